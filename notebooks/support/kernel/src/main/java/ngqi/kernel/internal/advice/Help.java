package ngqi.kernel.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.SourceCodeAnalysis;
import ngqi.kernel.internal.shell.Shell;
import ngqi.kernel.internal.shell.ValueText;
import ngqi.kernel.internal.source.CellRun;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Syntax;

/** What Tab and Shift+Tab show. */
public final class Help {
  // JShell writes "Grid Grids.cube(int arg0)", "Vec3(double x, …)", "Scheme.FANG1:Scheme",
  // "Variable.U",
  // "grid:Grid" or "ngqi.grid.Grid".
  private static final Pattern METHOD = Pattern.compile("(\\w+)(?:<.*>)?\\.(\\w+)\\(");
  private static final Pattern CONSTRUCTOR = Pattern.compile("^(?:[\\w.]+\\.)?(([A-Z]\\w*))\\(");
  private static final Pattern FIELD = Pattern.compile("([A-Z]\\w*)\\.(\\w+)(:.*)?$");
  private static final Pattern TYPE = Pattern.compile("([A-Z]\\w*)()$");

  private final Shell shell;
  private final Javadocs javadocs;

  public Help(Shell shell, List<String> packages) {
    this.shell = shell;
    javadocs = new Javadocs(packages);
  }

  /** The call or class under the cursor, else the call that the cursor is in, else a variable. */
  public Optional<String> at(String code, int cursor) {
    String masked = Masked.of(code);
    int end = cursor;
    while (end < code.length() && Character.isJavaIdentifierPart(masked.charAt(end))) {
      end++;
    }
    String toWord = code.substring(0, end);
    List<String> candidates = new ArrayList<>();
    boolean onWord = end > 0 && Character.isJavaIdentifierPart(masked.charAt(end - 1));
    if (onWord) {
      candidates.addAll(
          masked.substring(end).stripLeading().startsWith("(")
              ? List.of(toWord + "(")
              : List.of(toWord, toWord + "("));
    } else if (end > 0 && masked.charAt(end - 1) == ')') {
      candidates.addAll(openCalls(code.substring(0, end - 1)).limit(1).toList());
    }
    // While arguments are being typed, the call matters more than its last argument.
    boolean typing = masked.substring(cursor).matches("(?s)[ \t]*([),;\n].*)?");
    List<String> calls = openCalls(code.substring(0, cursor)).toList();
    candidates.addAll(typing ? 0 : candidates.size(), calls);
    return candidates.stream().map(this::describe).filter(text -> !text.isEmpty()).findFirst();
  }

  /** The code up to each bracket that is still open, from the innermost to the nearest brace. */
  private static Stream<String> openCalls(String code) {
    return Masked.openBrackets(code).stream()
        .takeWhile(
            at -> code.charAt(at) != '{' || code.substring(0, at).stripTrailing().endsWith("]"))
        .filter(at -> code.charAt(at) == '(')
        .map(at -> code.substring(0, at + 1));
  }

  private String describe(String code) {
    String context = inContext(code);
    return String.join(
        "\n\n",
        shell.analysis().documentation(context, context.length(), false).stream()
            .map(SourceCodeAnalysis.Documentation::signature)
            .map(ValueText::plain)
            .map(this::documented)
            .distinct()
            .toList());
  }

  private String documented(String signature) {
    for (Pattern form : List.of(CONSTRUCTOR, METHOD, FIELD, TYPE)) {
      Matcher parts = form.matcher(signature);
      if (parts.find()) {
        String variable = signature.matches("\\w+:.*") ? signature.replace(":", ": ") + "\n\n" : "";
        return javadocs
            .of(parts.group(1), parts.group(2))
            .map(text -> variable + text)
            .orElse(signature);
      }
    }
    return signature;
  }

  /** The names that could stand at the cursor, best first. {@code start} gets where they begin. */
  public List<String> completions(String code, int cursor, int[] start) {
    String context = inContext(code.substring(0, cursor));
    List<String> names =
        shell.analysis().completionSuggestions(context, context.length(), start).stream()
            .sorted((first, second) -> Boolean.compare(second.matchesType(), first.matchesType()))
            .map(SourceCodeAnalysis.Suggestion::continuation)
            .distinct()
            .toList();
    start[0] += cursor - context.length();
    return names;
  }

  /**
   * JShell looks at one piece at a time. A block with the cell's earlier variables in it makes them
   * known before the cell has run.
   */
  private String inContext(String code) {
    List<Piece> pieces = shell.split(new CellRun(0, code + "x"));
    if (pieces.isEmpty()) {
      return code;
    }
    StringBuilder variables = new StringBuilder();
    for (Piece piece : pieces.subList(0, pieces.size() - 1)) {
      Syntax.of(piece.source())
          .filter(syntax -> !syntax.onlyDefines() && !syntax.declared().isEmpty())
          .ifPresent(syntax -> variables.append(piece.source()));
    }
    String last = code.substring(pieces.get(pieces.size() - 1).start());
    boolean definition =
        Masked.of(last)
            .matches(
                "(?s)\\s*(import\\b|class\\b|record\\b|(?!new\\b)[\\w.<>\\[\\]]+\\s+\\w+\\s*\\().*");
    return variables.isEmpty() || definition ? last : "{" + variables + last;
  }
}
