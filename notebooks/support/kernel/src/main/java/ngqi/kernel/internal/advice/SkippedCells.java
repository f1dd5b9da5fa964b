package ngqi.kernel.internal.advice;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import ngqi.kernel.internal.shell.Shell;
import ngqi.kernel.internal.source.CellRun;
import ngqi.kernel.internal.source.Masked;
import ngqi.kernel.internal.source.Syntax;
import ngqi.plot.internal.Json;

/**
 * Finds the cells that would have declared a missing name. A kernel is not told which notebook it
 * serves, so it takes the one in its folder that shares the most lines with what it has run.
 */
final class SkippedCells {
  private static final int TELLING_LINE = 12;

  private final Shell shell;
  private final List<String> cells;
  private final Map<Integer, List<Syntax>> parsed = new HashMap<>();

  private SkippedCells(Shell shell, List<String> cells) {
    this.shell = shell;
    this.cells = cells;
  }

  /** The last of the runs is the cell that misses the name. */
  static Optional<String> advice(String name, List<CellRun> runs, Shell shell) {
    SkippedCells notebook = new SkippedCells(shell, likeliestNotebook(runs));
    int current = notebook.positionOf(runs.get(runs.size() - 1));
    SortedSet<Integer> needed = new TreeSet<>();
    notebook.collect(name, current, needed);
    if (needed.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "`%s` is made by a cell above, which has not run. Run all cells above, or just %s:%s"
            .formatted(
                name,
                needed.size() == 1 ? "this one" : "these",
                needed.stream().map(notebook::describe).collect(Collectors.joining())));
  }

  private String describe(int index) {
    String start =
        cells.get(index).lines().filter(line -> !Masked.of(line).isBlank()).findFirst().orElse("");
    return "\n    code cell " + (index + 1) + ", which starts: " + start.strip();
  }

  private void collect(String name, int below, Set<Integer> needed) {
    for (int index = below - 1; index >= 0; index--) {
      if (cells.get(index).contains(name.replace("()", ""))
          && names(index, Syntax::declared).contains(name)) {
        if (needed.add(index)) {
          Set<String> used = names(index, Syntax::used);
          used.removeAll(names(index, Syntax::declared));
          used.removeIf(other -> !shell.origins.declaring(other).isEmpty());
          for (String other : used) {
            collect(other, index, needed);
          }
        }
        return;
      }
    }
  }

  private Set<String> names(int index, Function<Syntax, Set<String>> kind) {
    List<Syntax> pieces =
        parsed.computeIfAbsent(
            index,
            key ->
                shell.split(new CellRun(0, cells.get(key))).stream()
                    .flatMap(piece -> Syntax.of(piece.source()).stream())
                    .toList());
    return pieces.stream()
        .map(kind)
        .flatMap(Set::stream)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** A cell that is new, or was not saved, counts as the last. */
  private int positionOf(CellRun run) {
    Set<String> lines = linesOf(List.of(run.source()));
    int position = cells.size();
    double most = 0.5;
    for (int index = 0; index < cells.size(); index++) {
      Set<String> saved = linesOf(List.of(cells.get(index)));
      double share = count(saved, lines::contains) / (double) Math.max(saved.size(), lines.size());
      if (share >= most) {
        most = share;
        position = index;
      }
    }
    return position;
  }

  private static List<String> likeliestNotebook(List<CellRun> runs) {
    Set<String> run = linesOf(runs.stream().map(CellRun::source).toList());
    // Jupyter Server 2 does name the notebook, as it was called when the kernel started.
    String named = "/" + System.getenv().getOrDefault("JPY_SESSION_NAME", "").replace('\\', '/');
    List<String> best = List.of();
    long most = 0;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(""), "*.ipynb")) {
      for (Path file : files) {
        List<String> cells = codeCells(file);
        long shared =
            named.endsWith("/" + file.getFileName())
                ? Long.MAX_VALUE
                : count(linesOf(cells), run::contains);
        if (shared >= most) {
          // A tie could send the reader to cells of another notebook.
          best = shared > most ? cells : List.of();
          most = shared;
        }
      }
    } catch (IOException unreadableFolder) {
      return List.of();
    }
    return best;
  }

  private static List<String> codeCells(Path file) {
    List<String> cells = new ArrayList<>();
    try {
      for (JsonNode cell : Json.parse(Files.readString(file)).path("cells")) {
        JsonNode source = cell.path("source");
        if (cell.path("cell_type").asText().equals("code")) {
          cells.add(
              source.asText()
                  + source.valueStream().map(JsonNode::asText).collect(Collectors.joining()));
        }
      }
    } catch (IOException | RuntimeException notANotebook) {
      return List.of();
    }
    return cells;
  }

  private static Set<String> linesOf(List<String> sources) {
    return sources.stream()
        .flatMap(String::lines)
        .map(String::strip)
        .filter(line -> line.length() >= TELLING_LINE)
        .collect(Collectors.toSet());
  }

  private static long count(Set<String> lines, Predicate<String> test) {
    return lines.stream().filter(test).count();
  }
}
