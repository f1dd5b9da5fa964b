package ngqi.kernel.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.UnresolvedReferenceException;
import ngqi.kernel.internal.source.CellRun;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Syntax;
import ngqi.kernel.internal.source.TypedCell;
import org.jspecify.annotations.Nullable;

/** A JShell that takes the pieces of cells. */
public final class Shell {
  private static final Set<Snippet.SubKind> EXPRESSIONS =
      Set.of(
          Snippet.SubKind.VAR_VALUE_SUBKIND,
          Snippet.SubKind.OTHER_EXPRESSION_SUBKIND,
          Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND);

  /** JShell would take "not x" for a declaration, and put it in the place of the reader's x. */
  private static final Pattern PYTHON_STATEMENT =
      Pattern.compile("\\s*(not|del|print|raise)\\s+\\w+[\\s;]*");

  private final Execution execution = new Execution(IJavaSettings.timeoutNanos());
  private final JShell jshell =
      JShell.builder()
          .executionEngine(execution, Map.of())
          .compilerOptions(IJavaSettings.compilerOptions())
          .build();
  public final Origins origins = new Origins(jshell, execution.classes);
  public final LostVariables lost = new LostVariables(origins);
  public final StaleCode stale = new StaleCode(origins);
  public final Survivors survivors = new Survivors(jshell, execution, origins, lost);

  /** JShell compiles once for each snippet, so all the imports go in as one. */
  public Shell(String imports) throws IOException {
    IJavaSettings.classPath().forEach(path -> addToClassPath(path.toAbsolutePath().toString()));
    if (!jshell.eval(imports).get(0).status().isDefined()) {
      throw new IllegalStateException("The kernel cannot start with these imports:\n" + imports);
    }
  }

  public SourceCodeAnalysis analysis() {
    return jshell.sourceCodeAnalysis();
  }

  public void addToClassPath(String path) {
    jshell.addToClasspath(path);
  }

  /** What is left over at the end, being unfinished or no Java, is the last piece. */
  public List<Piece> split(CellRun cell) {
    List<Piece> pieces = new ArrayList<>();
    for (int start = 0; !Masked.of(cell.source().substring(start)).isBlank(); ) {
      String rest = cell.source().substring(start);
      CompletionInfo first = analysis().analyzeCompletion(rest);
      // JShell gives up on some sound code, and would then drop all that follows it.
      int length =
          switch (first.completeness()) {
            case COMPLETE, COMPLETE_WITH_SEMI -> rest.length() - first.remaining().length();
            default -> Syntax.firstLength(rest);
          };
      pieces.add(new Piece(cell, start, start + length));
      start += length;
    }
    return pieces;
  }

  public Outcome run(Piece piece) {
    if (StopChecks.isStopping()) {
      return new Outcome.Stopped(false);
    }
    Matcher python = PYTHON_STATEMENT.matcher(Masked.of(piece.source()));
    if (python.matches()) {
      return new Outcome.Unresolved(piece, List.of(python.group(1)));
    }
    String rewritten = AssertRewriter.rewrite(piece.source());
    Outcome outcome = evaluate(piece, rewritten);
    // An error must be shown in the reader's own text.
    return outcome instanceof Outcome.Rejected && !rewritten.equals(piece.source())
        ? evaluate(piece, piece.source())
        : outcome;
  }

  private Outcome evaluate(Piece piece, String code) {
    execution.forgetOutcome();
    origins.start(piece);
    CompletionInfo whole = analysis().analyzeCompletion(code);
    boolean lacksSemicolon = whole.completeness() == Completeness.COMPLETE_WITH_SEMI;
    List<SnippetEvent> events = jshell.eval(lacksSemicolon ? whole.source() : code);
    origins.noteLoadedClasses();
    Outcome outcome = new Outcome.Done(null);
    for (SnippetEvent event : events) {
      if (event.causeSnippet() == null) {
        origins.add(event.snippet(), piece);
        outcome = outcome instanceof Outcome.Done ? outcomeOf(event) : outcome;
      }
    }
    survivors.keep(piece, events);
    if (outcome instanceof Outcome.Done) {
      stale.note(piece, events);
    }
    return outcome;
  }

  /** Runs a job of the kernel's own, such as drawing a plot, so that Stop can end it. */
  public Outcome run(Callable<@Nullable Object> job) {
    execution.run(job);
    if (execution.stillRunning || StopChecks.isStopping()) {
      return new Outcome.Stopped(execution.stillRunning);
    }
    return execution.thrown == null
        ? new Outcome.Done(execution.value)
        : new Outcome.Threw(execution.thrown);
  }

  private Outcome outcomeOf(SnippetEvent event) {
    if (execution.stillRunning || StopChecks.isStopping()) {
      return new Outcome.Stopped(execution.stillRunning);
    }
    if (event.exception() instanceof UnresolvedReferenceException unresolved) {
      return unresolved(unresolved.getSnippet());
    }
    if (event.exception() != null) {
      return new Outcome.Threw(execution.thrown == null ? event.exception() : execution.thrown);
    }
    if (event.status().isDefined()) {
      return new Outcome.Done(
          EXPRESSIONS.contains(event.snippet().subKind()) ? execution.value : null);
    }
    List<Diag> errors = jshell.diagnostics(event.snippet()).filter(Diag::isError).toList();
    return errors.isEmpty() && event.snippet() instanceof DeclarationSnippet declaration
        ? unresolved(declaration)
        : new Outcome.Rejected(errors);
  }

  private Outcome.Unresolved unresolved(DeclarationSnippet declaration) {
    // JShell writes "method f(int)", "variable x" or "class C".
    List<String> names =
        jshell
            .unresolvedDependencies(declaration)
            .map(name -> name.replaceFirst("^\\w+ ", "").replaceFirst("\\(.*", "()"))
            .toList();
    return new Outcome.Unresolved(origins.pieceOf(declaration).orElseThrow(), names);
  }

  /** The methods and classes of a cell that were accepted although they use undefined names. */
  public List<Outcome.Unresolved> unresolvedIn(CellRun cell) {
    return origins
        .declarations()
        .filter(snippet -> jshell.status(snippet) == Snippet.Status.RECOVERABLE_DEFINED)
        .filter(snippet -> origins.pieceOf(snippet).map(Piece::cell).equals(Optional.of(cell)))
        .map(this::unresolved)
        .toList();
  }

  public TypedCell typed(Map<Piece, Syntax> pieces) {
    String imports =
        jshell.imports().map(snippet -> snippet.source() + "\n").collect(Collectors.joining())
            + origins
                .declarations()
                .map(
                    snippet ->
                        "import static %s.%s;\n"
                            .formatted(origins.wrapperOf(snippet), snippet.name()))
                .collect(Collectors.joining());
    return new TypedCell(pieces, imports, execution.classes.compiled);
  }

  /** While it is on, the piece that is running ends, and no other starts. */
  public void setStopping(boolean on) {
    StopChecks.setStopping(on);
  }

  public boolean isStopping() {
    return StopChecks.isStopping();
  }
}
