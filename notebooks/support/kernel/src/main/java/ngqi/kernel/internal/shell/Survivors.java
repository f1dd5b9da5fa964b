package ngqi.kernel.internal.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;
import ngqi.kernel.internal.source.Piece;

/**
 * Declares again what JShell drops and Python would keep: what a failed declaration was to replace,
 * and a variable whose initializer no longer compiles. The {@link Linker} still has their values.
 */
public final class Survivors {
  private final JShell jshell;
  private final Execution execution;
  private final Origins origins;
  private final LostVariables lost;
  private final List<String> kept = new ArrayList<>();

  Survivors(JShell jshell, Execution execution, Origins origins, LostVariables lost) {
    this.jshell = jshell;
    this.execution = execution;
    this.origins = origins;
    this.lost = lost;
  }

  /** Looks at what running a piece has changed. */
  void keep(Piece piece, List<SnippetEvent> events) {
    kept.clear();
    List<Snippet> failed = new ArrayList<>();
    for (SnippetEvent event :
        events.stream().filter(each -> each.causeSnippet() == null).toList()) {
      if (!event.status().isDefined() || event.exception() != null || execution.stillRunning) {
        failed.add(event.snippet());
      } else if (event.snippet() instanceof VarSnippet variable && Origins.isNamed(variable)) {
        lost.noteValue(variable.name());
      }
    }
    List<SnippetEvent> all = new ArrayList<>(events);
    for (SnippetEvent event : events) {
      if (event.status() == Snippet.Status.OVERWRITTEN
          && event.previousStatus().isDefined()
          && failed.contains(event.causeSnippet())) {
        all.addAll(declareAgain(event.snippet()));
      }
    }
    for (VarSnippet variable : variablesOf(events)) {
      if (origins.variable(variable.name()).isEmpty()) {
        all.addAll(declareAgain(variable));
      }
    }
    variablesOf(all).forEach(variable -> lost.update(variable, piece));
    for (Snippet snippet : failed) {
      if (snippet instanceof VarSnippet variable && lost.hasValue(variable.name())) {
        kept.add(variable.name());
      }
    }
  }

  /** For the variables that the last piece failed to declare again. Each is given once. */
  public List<String> takeWarnings() {
    List<String> warnings =
        kept.stream().map(name -> "`" + name + "` keeps its earlier value.").toList();
    kept.clear();
    return warnings;
  }

  private static List<VarSnippet> variablesOf(List<SnippetEvent> events) {
    return events.stream()
        .filter(event -> event.status() != Snippet.Status.OVERWRITTEN)
        .map(SnippetEvent::snippet)
        .filter(snippet -> snippet instanceof VarSnippet && Origins.isNamed(snippet))
        .map(VarSnippet.class::cast)
        .toList();
  }

  private List<SnippetEvent> declareAgain(Snippet earlier) {
    Optional<Piece> piece = origins.pieceOf(earlier);
    Optional<String> code =
        earlier instanceof VarSnippet variable
            ? lost.keyOfValue(variable.name())
                .map(key -> execution.typeOf(key, variable.name()) + " " + variable.name() + ";")
            : Optional.of(earlier.source());
    if (piece.isEmpty() || code.isEmpty()) {
      return List.of();
    }
    execution.declaresOnly = true;
    try {
      List<SnippetEvent> events = jshell.eval(code.get());
      origins.noteLoadedClasses();
      origins.add(events.get(0).snippet(), piece.get());
      return events;
    } finally {
      execution.declaresOnly = false;
    }
  }
}
