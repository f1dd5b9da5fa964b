package ngqi.kernel.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ngqi.kernel.internal.shell.LostVariables.Loss;
import ngqi.kernel.internal.shell.Shell;
import ngqi.kernel.internal.source.CellRun;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Syntax;

/** Says why a name is not there, and what to do. A method's name ends in "()". */
public final class MissingNames {
  private static final Pattern TYPE_AND_DOT = Pattern.compile("\\b([A-Z]\\w*)\\s*\\.\\s*$");

  private final Shell shell;
  private final List<CellRun> runs = new ArrayList<>();
  private final List<Piece> unreached = new ArrayList<>();

  public MissingNames(Shell shell) {
    this.shell = shell;
  }

  public void noteRun(CellRun cell) {
    runs.add(cell);
  }

  /** Notes the pieces that a failure kept from running. The latest come first. */
  public void noteUnreached(List<Piece> pieces) {
    unreached.addAll(0, pieces);
  }

  public static String explain(List<Loss> losses) {
    return losses.stream().map(MissingNames::explain).distinct().collect(Collectors.joining("\n"));
  }

  private static String explain(Loss loss) {
    CellRun maker = loss.declaration().cell();
    return loss.byFailure()
        ? unfinished(loss.name(), maker)
        : "`%s` is lost, because cell %s made its class anew. Run cell %s again: %s"
            .formatted(
                loss.name(), loss.cause(), maker, loss.declaration().beginning().text().strip());
  }

  private static String unfinished(String name, CellRun maker) {
    return "`%s` has no value, because cell %s did not finish. Run that cell again."
        .formatted(name, maker);
  }

  /** The name starts at this offset in the piece. */
  Optional<String> advice(String name, Piece piece, int offset) {
    String before = piece.source().substring(0, offset);
    if (Masked.of(before).stripTrailing().endsWith(".")) {
      Set<String> members = namesAfter(before);
      return Spelling.nearest(name, members)
          .filter(nearest -> !nearest.equals("length"))
          .map(nearest -> "Did you mean `" + nearest + "`?")
          .or(() -> Habits.inName("." + name))
          .or(() -> inFactory(name, before));
    }
    return shell
        .lost
        .named(name)
        .map(MissingNames::explain)
        .or(() -> unreachedMaker(name, piece).map(maker -> unfinished(name, maker)))
        .or(() -> SkippedCells.advice(name, runs, shell))
        .or(() -> Habits.inName(name + memberAfter(name, piece, offset)))
        .or(() -> undeclared(name, piece, offset))
        .or(
            () ->
                Spelling.nearest(name, namesAfter(before))
                    .map(nearest -> "Did you mean `" + nearest + "`?"));
  }

  private static String memberAfter(String name, Piece piece, int offset) {
    Matcher member =
        Pattern.compile(Pattern.quote(name) + "(\\.\\w+)")
            .matcher(piece.source().substring(offset));
    return member.lookingAt() ? member.group(1) : "";
  }

  /** Grids makes a Grid, Plots a Plot, and so on. */
  private Optional<String> inFactory(String member, String before) {
    Matcher type = TYPE_AND_DOT.matcher(before);
    return type.find() && namesAfter(type.group(1) + "s.").contains(member)
        ? Optional.of("Did you mean `%ss.%s`?".formatted(type.group(1), member))
        : Optional.empty();
  }

  private Optional<CellRun> unreachedMaker(String name, Piece user) {
    return unreached.stream()
        .filter(
            piece ->
                !piece.cell().source().equals(user.cell().source())
                    && piece.source().contains(name.replace("()", "")))
        .filter(
            piece ->
                Syntax.of(piece.source())
                    .filter(syntax -> syntax.declared().contains(name))
                    .isPresent())
        .map(Piece::cell)
        .findFirst();
  }

  private Optional<String> undeclared(String name, Piece piece, int offset) {
    String bare = name.replace("()", "");
    if (!bare.equals(name)
        && Character.isUpperCase(bare.charAt(0))
        && namesAfter("new ").contains(name)) {
      return Optional.of("An object is made with `new %s(…)`.".formatted(bare));
    }
    if (!piece.source().substring(offset).matches("(?s)\\w+\\s*=[^=].*")) {
      return Optional.empty();
    }
    String before = Masked.of(piece.source()).substring(0, offset);
    boolean isArgument =
        before.matches("(?s).*[(,]\\s*")
            && Masked.openBrackets(before).stream()
                .findFirst()
                .filter(
                    at ->
                        before
                            .substring(0, at + 1)
                            .matches("(?s).*\\b(?!(for|if|while)\\b)\\w+\\s*\\("))
                .isPresent();
    return Optional.of(
        isArgument
            ? "Java has no keyword arguments. Give the values alone, in order. Shift+Tab shows that"
                + " order."
            : "A new variable is declared: `var %s = …;`.".formatted(name));
  }

  private Set<String> namesAfter(String code) {
    return shell.analysis().completionSuggestions(code, code.length(), new int[1]).stream()
        .map(suggestion -> suggestion.continuation().replaceFirst("\\(.*", "()"))
        .filter(name -> !name.endsWith("."))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
