package ngqi.kernel.internal.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jdk.jshell.VarSnippet;
import ngqi.kernel.internal.source.CellRun;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Syntax;

/**
 * The variables that have no value, although a cell has declared them. JShell would let them be
 * read, as null or zero.
 */
public final class LostVariables {
  /**
   * The cause is the declaration's own cell if that failed, and else one that changed its class.
   */
  public record Loss(String name, Piece declaration, CellRun cause) {
    public boolean byFailure() {
      return cause.equals(declaration.cell());
    }
  }

  private final Origins origins;
  private final Map<String, Loss> losses = new LinkedHashMap<>();

  /** For each variable, the {@link Origins#keyOf key} under which it was last given a value. */
  private final Map<String, String> valueKeys = new HashMap<>();

  LostVariables(Origins origins) {
    this.origins = origins;
  }

  void noteValue(String name) {
    origins.variable(name).flatMap(origins::keyOf).ifPresent(key -> valueKeys.put(name, key));
    losses.remove(name);
  }

  /** Whether the declaration that is in force sees the variable's last value. */
  boolean hasValue(String name) {
    return origins
        .variable(name)
        .flatMap(origins::keyOf)
        .filter(key -> key.equals(valueKeys.get(name)))
        .isPresent();
  }

  /** The key of the variable's last value, unless it has none or has lost it. */
  Optional<String> keyOfValue(String name) {
    return losses.containsKey(name) ? Optional.empty() : Optional.ofNullable(valueKeys.get(name));
  }

  /** Looks at a variable that running a piece has declared, or compiled again. */
  void update(VarSnippet variable, Piece piece) {
    if (hasValue(variable.name())) {
      losses.remove(variable.name());
    } else if (origins.variable(variable.name()).isPresent()
        || keyOfValue(variable.name()).isPresent()) {
      Loss loss = new Loss(variable.name(), origins.pieceOf(variable).orElse(piece), piece.cell());
      losses.merge(variable.name(), loss, (earlier, now) -> now.byFailure() ? now : earlier);
    }
  }

  /** Those that other cells had made, and that running this one has taken. */
  public List<Loss> takenBy(CellRun cell) {
    return losses.values().stream()
        .filter(loss -> loss.cause().equals(cell) && !loss.byFailure())
        .toList();
  }

  public Optional<Loss> named(String name) {
    return Optional.ofNullable(losses.get(name));
  }

  /**
   * Those that a piece would read, itself or through the reader's methods. One that it gives a new
   * value is no longer lost.
   */
  public List<Loss> readBy(Piece piece) {
    Optional<Syntax> syntax = losses.isEmpty() ? Optional.empty() : Syntax.of(piece.source());
    if (syntax.isEmpty() || syntax.get().onlyDefines()) {
      return List.of();
    }
    Set<String> reached = new HashSet<>();
    Deque<Syntax> open = new ArrayDeque<>(List.of(syntax.get()));
    while (!open.isEmpty()) {
      Syntax next = open.pop();
      next.assigned().stream().filter(losses::containsKey).forEach(this::noteValue);
      next.used().stream()
          .filter(reached::add)
          .flatMap(name -> origins.declaring(name).stream())
          .flatMap(declaration -> Syntax.of(declaration.source()).stream())
          .filter(Syntax::onlyDefines)
          .forEach(open::add);
    }
    return losses.values().stream().filter(loss -> reached.contains(loss.name())).toList();
  }
}
