package ngqi.kernel.internal.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis.SnippetWrapper;
import ngqi.kernel.internal.source.Javac;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Place;
import org.jspecify.annotations.Nullable;

/** Knows which piece of which cell each declaration and each line of running code came from. */
public final class Origins {
  private final JShell jshell;
  private final Map<Snippet, Piece> pieces = new HashMap<>();
  private @Nullable Piece running;

  Origins(JShell jshell) {
    this.jshell = jshell;
  }

  /** Its snippet is not known until it ends, but an exercise asks for its lines before that. */
  void start(Piece piece) {
    running = piece;
  }

  void add(Snippet snippet, Piece piece) {
    pieces.put(snippet, piece);
  }

  Optional<Piece> pieceOf(Snippet snippet) {
    return Optional.ofNullable(pieces.get(snippet));
  }

  /** Those in force, less the variables in which JShell keeps the values of expressions. */
  Stream<DeclarationSnippet> declarations() {
    return jshell
        .snippets()
        .filter(snippet -> snippet instanceof DeclarationSnippet && isNamed(snippet))
        .filter(snippet -> jshell.status(snippet).isDefined())
        .map(DeclarationSnippet.class::cast);
  }

  static boolean isNamed(Snippet snippet) {
    return snippet.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
  }

  /** The pieces that declare a name now. A method's ends in "()". */
  public List<Piece> declaring(String name) {
    return declarations()
        .filter(
            snippet -> name.equals(snippet.name() + (snippet instanceof MethodSnippet ? "()" : "")))
        .flatMap(snippet -> pieceOf(snippet).stream())
        .toList();
  }

  public static boolean isInCell(StackTraceElement frame) {
    return frame.getClassName().startsWith(Javac.CELLS_PACKAGE + ".");
  }

  /** Empty unless the frame is in a cell. */
  public Optional<Place> placeOf(StackTraceElement frame) {
    for (Snippet snippet : isInCell(frame) ? jshell.snippets().toList() : List.<Snippet>of()) {
      Piece piece = pieces.getOrDefault(snippet, running);
      if (piece != null && jshell.status(snippet) != Snippet.Status.REJECTED) {
        SnippetWrapper wrapper = jshell.sourceCodeAnalysis().wrapper(snippet);
        int line =
            (frame.getClassName() + "$").startsWith(wrapper.fullClassName() + "$")
                ? sourceLine(wrapper, frame.getLineNumber())
                : -1;
        if (line >= 0) {
          return Optional.of(piece.line(line));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * JShell wraps a snippet in a class with code of its own, and with other methods of its name. So
   * a line counts only if some of it is found at its place in the snippet.
   */
  private static int sourceLine(SnippetWrapper wrapper, int wrappedLine) {
    String[] lines = wrapper.wrapped().split("\n", -1);
    if (wrappedLine < 1 || wrappedLine > lines.length) {
      return -1;
    }
    int start = Stream.of(lines).limit(wrappedLine - 1).mapToInt(line -> line.length() + 1).sum();
    String line = lines[wrappedLine - 1];
    String source = wrapper.source();
    int best = 0;
    int bestAt = -1;
    for (int column = 0; column < line.length(); column++) {
      int at = wrapper.wrappedToSourcePosition(start + column);
      int length = 0;
      while (at >= 0
          && column + length < line.length()
          && source.regionMatches(at + length, line, column + length, 1)) {
        length++;
      }
      if (length > best) {
        best = length;
        bestAt = at;
      }
    }
    return bestAt < 0 ? -1 : Masked.lineBreaks(source.substring(0, bestAt));
  }
}
