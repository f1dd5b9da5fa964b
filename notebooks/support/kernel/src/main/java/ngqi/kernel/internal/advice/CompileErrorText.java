package ngqi.kernel.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.Diag;
import ngqi.kernel.internal.shell.Origins;
import ngqi.kernel.internal.shell.Outcome;
import ngqi.kernel.internal.shell.ValueText;
import ngqi.kernel.internal.source.CellRun;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Place;
import ngqi.kernel.internal.source.Syntax;

/** Tells of the first error in a piece, since the others often follow from it. */
public final class CompileErrorText {
  private static final int MESSAGE_LINES = 7;
  private static final Pattern SYMBOL =
      Pattern.compile("symbol: +\\w+ (\\w+)(\\()?|package (\\w+) does not exist");
  private static final Pattern PACKAGE =
      Pattern.compile("\\b(java|ngqi|org|tech)(\\.[a-z]\\w*)*\\.(?=[A-Z])");

  private final MissingNames missing;
  private final Origins origins;

  public CompileErrorText(MissingNames missing, Origins origins) {
    this.origins = origins;
    this.missing = missing;
  }

  public List<String> of(Piece piece, Diag error) {
    String message = PACKAGE.matcher(ValueText.plain(error.getMessage(Locale.ROOT))).replaceAll("");
    Place place = piece.at(error.getPosition());
    Optional<String> advice = Optional.empty();
    Matcher symbol = SYMBOL.matcher(message);
    boolean parses = Syntax.of(piece.source()).isPresent();
    Optional<String> habit = Habits.inCall(piece.source());
    if (!parses) {
      advice =
          LayoutTraps.floorDivisions(piece, origins).stream()
              .findFirst()
              .map(Traps.Warning::text)
              .or(() -> Habits.inCode(place.text()))
              .or(() -> Habits.inCode(piece.source()));
      Optional<Integer> open = Masked.openBrackets(piece.source()).stream().findFirst();
      if (advice.isEmpty() && open.isPresent()) {
        return report(
            "this " + piece.source().charAt(open.get()) + " is never closed",
            piece.at(open.get()),
            piece.cell(),
            advice);
      }
      boolean endsLine =
          Masked.of(piece.cell().source()).substring(place.offset()).matches("(?s)[ \\t\\r]*\\n.*");
      if (message.equals("';' expected") && endsLine) {
        advice =
            advice.or(
                () ->
                    Optional.of(
                        "Each statement ends with a semicolon. Only a cell's last line needs"
                            + " none."));
      }
    } else if (habit.isPresent()) {
      advice = habit;
    } else if (symbol.find()) {
      String name =
          symbol.group(1) == null
              ? symbol.group(3)
              : symbol.group(1) + (symbol.group(2) == null ? "" : "()");
      int from =
          symbol.group(1) == null ? (int) error.getStartPosition() : (int) error.getPosition();
      return undefined(name, piece, from, piece.cell());
    }
    advice = advice.or(() -> Habits.inMessage(message));
    boolean listsForms = message.startsWith("no suitable method") && advice.isPresent();
    // The compiler lists every form of a method, which says less than the advice.
    String shown =
        message
            .lines()
            .filter(line -> !line.strip().startsWith("location:"))
            .limit(listsForms ? 1 : MESSAGE_LINES)
            .collect(Collectors.joining("\n"));
    return report(shown, place, piece.cell(), advice);
  }

  public List<String> of(Outcome.Unresolved unresolved, CellRun current) {
    Piece piece = unresolved.declaration();
    return unresolved.names().isEmpty()
        ? report(
            "this no longer fits what it uses",
            piece.beginning(),
            current,
            Optional.of("Run cell " + piece.cell() + " again to see why."))
        : undefined(unresolved.names().get(0), piece, 0, current);
  }

  private List<String> undefined(String name, Piece piece, int from, CellRun current) {
    Matcher use =
        Pattern.compile(
                "\\b"
                    + Pattern.quote(name.replace("()", ""))
                    + (name.endsWith("()") ? "\\s*\\(" : "\\b"))
            .matcher(Masked.of(piece.source()));
    int offset =
        use.find(Math.max(0, Math.min(from, piece.source().length()))) || use.find(0)
            ? use.start()
            : 0;
    return report(
        "cannot find symbol `" + name + "`",
        piece.at(offset),
        current,
        missing.advice(name, piece, offset));
  }

  private static List<String> report(
      String message, Place place, CellRun current, Optional<String> advice) {
    String label = "  " + place.nameFrom(current) + ": ";
    String line = place.text().replace('\t', ' ');
    List<String> lines = new ArrayList<>(List.of(message, label + line.strip()));
    lines.add(" ".repeat(label.length() + Math.max(0, place.column() - place.indent())) + "^");
    advice.ifPresent(lines::add);
    return lines;
  }
}
