package ngqi.kernel.internal.shell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;
import ngqi.kernel.internal.source.Piece;
import ngqi.kernel.internal.source.Syntax;

/**
 * Says what goes on using an old declaration. Compiled code cannot follow one that changes its
 * type, so a lambda from before keeps the old one. A method's name ends in "()".
 */
public final class StaleCode {
  /** {@code after} is the number of pieces that had run before it. */
  private record Change(String name, String what, int after) {}

  private final Origins origins;
  private final List<Piece> done = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<MethodSnippet> newMethods = new ArrayList<>();

  StaleCode(Origins origins) {
    this.origins = origins;
  }

  /** Takes a piece that has run to its end. */
  void note(Piece piece, List<SnippetEvent> events) {
    for (SnippetEvent event : events) {
      Snippet snippet = event.snippet();
      if (snippet instanceof TypeDeclSnippet type) {
        if (event.isSignatureChange()
            && event.previousStatus().isDefined()
            && event.status() != Snippet.Status.OVERWRITTEN) {
          add(type.name(), "has changed");
        }
      } else if (event.status() == Snippet.Status.OVERWRITTEN) {
        compare(snippet, event.causeSnippet());
      } else if (snippet instanceof MethodSnippet method) {
        if (event.causeSnippet() == null && !event.previousStatus().isActive()) {
          newMethods.add(method);
        } else if (event.previousStatus().isDefined() && !event.status().isDefined()) {
          add(method.name() + "()", "no longer compiles");
        }
      }
    }
    done.add(piece);
  }

  private void compare(Snippet earlier, Snippet now) {
    if (earlier instanceof VarSnippet old
        && now instanceof VarSnippet variable
        && !shortType(old).equals(shortType(variable))) {
      add(old.name(), "has changed its type from " + shortType(old) + " to " + shortType(variable));
    } else if (earlier instanceof MethodSnippet old
        && now instanceof MethodSnippet method
        && !old.signature().equals(method.signature())) {
      add(old.name() + "()", "returns another type now");
    }
  }

  private static String shortType(VarSnippet variable) {
    return variable.typeName().replaceAll("\\b[a-z]\\w*\\.", "");
  }

  private void add(String name, String what) {
    changes.add(new Change(name, what, done.size()));
  }

  /** Those for the pieces since the last call. */
  public List<String> takeWarnings() {
    List<String> warnings = new ArrayList<>();
    for (Change change : changes) {
      Map<String, Piece> holders = holdersOf(change);
      if (!holders.isEmpty()) {
        warnings.add(
            "`%s` %s, and the lambdas in %s still use the old one. Run cell %s again."
                .formatted(
                    change.name(),
                    change.what(),
                    holders.keySet().stream().collect(Collectors.joining("`, `", "`", "`")),
                    holders.values().stream()
                        .map(piece -> piece.cell().toString())
                        .distinct()
                        .collect(Collectors.joining(" and "))));
      }
    }
    newMethods.forEach(method -> warnings.addAll(overloadsOf(method)));
    changes.clear();
    newMethods.clear();
    return warnings;
  }

  /** In Python, the new function would have replaced them. */
  private List<String> overloadsOf(MethodSnippet method) {
    Piece piece = origins.pieceOf(method).orElseThrow();
    return origins
        .declarations()
        .filter(other -> other instanceof MethodSnippet && other.name().equals(method.name()))
        .map(MethodSnippet.class::cast)
        .flatMap(
            other ->
                origins
                    .pieceOf(other)
                    .filter(where -> !where.cell().equals(piece.cell()))
                    .map(
                        where ->
                            "`%s(%s)` from cell %s has other parameters, so it is not replaced. The calls that fit it still use it."
                                .formatted(other.name(), other.parameterTypes(), where.cell()))
                    .stream())
        .toList();
  }

  /**
   * The variables that may hold a lambda from before the change, each with the piece that made it.
   */
  private Map<String, Piece> holdersOf(Change change) {
    Map<String, Piece> holders = new LinkedHashMap<>();
    for (int i = 0; i < done.size(); i++) {
      Piece piece = done.get(i);
      Syntax syntax = Syntax.of(piece.source()).orElse(null);
      if (syntax == null || syntax.onlyDefines()) {
        continue;
      }
      boolean isBefore = i < change.after();
      Set<String> targets = new HashSet<>(syntax.declared());
      targets.addAll(syntax.filled());
      holders.keySet().removeAll(syntax.declared());
      holders.keySet().removeAll(syntax.assigned());
      if (isBefore && defers(syntax, change.name(), new HashSet<>())) {
        targets.forEach(name -> holders.put(name, piece));
      } else if (isBefore && syntax.used().stream().anyMatch(holders::containsKey)) {
        // What is made from a stale lambda holds it too.
        targets.forEach(name -> holders.putIfAbsent(name, piece));
      }
      holders.keySet().removeIf(name -> !mayHoldCode(name));
    }
    holders.remove(change.name());
    return holders;
  }

  /** Whether code makes a lambda that uses a name, itself or through the reader's methods. */
  private boolean defers(Syntax syntax, String name, Set<String> seen) {
    return syntax.usedLater().contains(name)
        || syntax.used().stream()
            .filter(used -> used.endsWith("()") && seen.add(used))
            .flatMap(method -> origins.declaring(method).stream())
            .flatMap(method -> Syntax.of(method.source()).stream())
            .anyMatch(method -> defers(method, name, seen));
  }

  private boolean mayHoldCode(String variable) {
    return origins
        .variable(variable)
        .filter(
            snippet ->
                !shortType(snippet)
                    .matches("([a-z]+|String|Double|Integer|Vec3|State|Table)(\\[])*"))
        .isPresent();
  }
}
