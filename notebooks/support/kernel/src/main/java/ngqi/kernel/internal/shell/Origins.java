package ngqi.kernel.internal.shell;

import java.util.ArrayList;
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
import jdk.jshell.VarSnippet;
import ngqi.kernel.internal.source.Javac;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Place;
import org.jspecify.annotations.Nullable;

/** Knows which piece of which cell each declaration and each line of running code came from. */
public final class Origins {
  /** A snippet in a loaded class, with its own line for each of the class's that holds its code. */
  private record Lines(String source, Map<Integer, Integer> ofClass) {}

  private final JShell jshell;
  private final CellClasses classes;
  private final Map<Snippet, Piece> pieces = new HashMap<>();
  private final Map<String, List<Lines>> linesOfClass = new HashMap<>();

  /** Code that is run again unchanged keeps its class, but belongs to the later cell. */
  private final Map<String, Piece> latestOfSource = new HashMap<>();

  private @Nullable Piece running;

  Origins(JShell jshell, CellClasses classes) {
    this.jshell = jshell;
    this.classes = classes;
  }

  /** Its snippet is not known until it ends, but an exercise asks for its lines before that. */
  void start(Piece piece) {
    running = piece;
  }

  void add(Snippet snippet, Piece piece) {
    pieces.put(snippet, piece);
    latestOfSource.put(snippet.source(), piece);
  }

  /**
   * JShell forgets how it wrapped a snippet when it compiles that again, but the class lives on.
   */
  synchronized void noteLoadedClasses() {
    Map<String, String> loaded = classes.takeLoaded();
    for (Snippet snippet : loaded.isEmpty() ? List.<Snippet>of() : jshell.snippets().toList()) {
      if (jshell.status(snippet).isDefined() && snippet.kind() != Snippet.Kind.IMPORT) {
        SnippetWrapper wrapper = jshell.sourceCodeAnalysis().wrapper(snippet);
        String version = loaded.get(wrapper.fullClassName());
        if (version != null) {
          linesOfClass.computeIfAbsent(version, key -> new ArrayList<>()).add(linesOf(wrapper));
        }
      }
    }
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

  Optional<VarSnippet> variable(String name) {
    return jshell
        .variables()
        .filter(snippet -> snippet.name().equals(name) && jshell.status(snippet).isDefined())
        .findFirst();
  }

  /** The class that a declaration is in now. */
  String wrapperOf(Snippet snippet) {
    return jshell.sourceCodeAnalysis().wrapper(snippet).fullClassName();
  }

  /** Equal for the declarations of a variable that share their value. */
  Optional<String> keyOf(VarSnippet variable) {
    return classes.linker.keyOf(wrapperOf(variable), variable.name());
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
  public synchronized Optional<Place> placeOf(StackTraceElement frame) {
    noteLoadedClasses();
    for (Lines lines :
        linesOfClass.getOrDefault(CellClasses.wrapperOf(frame.getClassName()), List.of())) {
      Piece piece = latestOfSource.getOrDefault(lines.source(), running);
      Integer line = lines.ofClass().get(frame.getLineNumber());
      if (piece != null && line != null) {
        return Optional.of(piece.line(line));
      }
    }
    return Optional.empty();
  }

  private static Lines linesOf(SnippetWrapper wrapper) {
    Map<Integer, Integer> table = new HashMap<>();
    String wrapped = wrapper.wrapped();
    String[] lines = wrapped.split("\n", -1);
    // Imports come first.
    int body = wrapped.indexOf("class $JShell$");
    for (int i = 0, start = 0; i < lines.length; start += lines[i].length() + 1, i++) {
      int line = start + lines[i].length() < body ? -1 : sourceLine(wrapper, lines[i], start);
      if (line >= 0) {
        table.put(i + 1, line);
      }
    }
    return new Lines(wrapper.source(), table);
  }

  /**
   * JShell wraps a snippet in a class with code of its own, and with other methods of its name. So
   * a line counts only if some of it is found at its place in the snippet.
   */
  private static int sourceLine(SnippetWrapper wrapper, String line, int start) {
    String source = wrapper.source();
    int best = 0;
    int bestAt = -1;
    int column = 0;
    while (column < line.length()) {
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
      column += Math.max(1, length);
    }
    return bestAt < 0 ? -1 : Masked.lineBreaks(source.substring(0, bestAt));
  }
}
