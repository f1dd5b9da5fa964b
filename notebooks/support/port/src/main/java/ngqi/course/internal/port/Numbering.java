package ngqi.course.internal.port;

import static ngqi.course.internal.port.Reference.GRID;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ngqi.grid.Face;
import ngqi.math.Vec3;

/**
 * Turns a reader's numbers of nodes, cells and faces into the library's. A node is known by its
 * position, and a cell or a face by its nodes. Without its file, a kind is taken to be numbered as
 * exported, from 0 or from 1.
 */
final class Numbering {
  static final List<String> NODES = List.of("node", "x", "y", "z");
  static final List<String> CELLS = List.of("cell", "node1", "node2", "node3", "node4");
  static final List<String> FACES = List.of("face", "node1", "node2", "node3", "left", "right");

  private final Map<Kind, Map<Long, Integer>> known = new EnumMap<>(Kind.class);
  private final Set<Integer> turned = new HashSet<>();

  /** The function gives the reader's file of a name, if there is one. */
  Numbering(Function<String, Optional<Path>> files) {
    files.apply("nodes").map(file -> new Csv(file, NODES)).ifPresent(this::readNodes);
    files
        .apply("cells")
        .map(file -> new Csv(file, CELLS))
        .ifPresent(csv -> readByNodes(csv, Kind.CELL, j -> GRID.cell(j).nodes()));
    files.apply("faces").map(file -> new Csv(file, FACES)).ifPresent(this::readFaces);
  }

  private void readNodes(Csv csv) {
    read(
        csv,
        Kind.NODE,
        line -> {
          Vec3 point = new Vec3(line.values()[1], line.values()[2], line.values()[3]);
          int node = Double.isFinite(point.length()) ? GRID.nearestNode(point) : 0;
          if (!(GRID.node(node).minus(point).length() < 0.02 * GRID.spacing())) {
            throw csv.refusal(
                line.number(),
                "the exported grid has no node at " + point + ". Run your code on that grid.");
          }
          return node;
        });
  }

  private void readByNodes(Csv csv, Kind kind, IntFunction<int[]> nodesOf) {
    Map<Set<Integer>, Integer> byNodes = new HashMap<>();
    for (int index = 0; index < kind.count(); index++) {
      byNodes.put(Arrays.stream(nodesOf.apply(index)).boxed().collect(Collectors.toSet()), index);
    }
    int[] columns = IntStream.rangeClosed(1, nodesOf.apply(0).length).toArray();
    Map<Long, Integer> nodes = of(Kind.NODE, csv, columns);
    read(
        csv,
        kind,
        line -> {
          Integer index =
              byNodes.get(
                  Arrays.stream(columns)
                      .mapToObj(k -> find(nodes, Kind.NODE, csv, line, k))
                      .collect(Collectors.toSet()));
          if (index == null) {
            throw csv.refusal(
                line.number(),
                "the exported grid has no "
                    + kind
                    + " with these nodes. If you number the nodes in your own way, add your nodes.csv, and count from the same number in every file.");
          }
          return index;
        });
  }

  private void readFaces(Csv csv) {
    readByNodes(csv, Kind.FACE, f -> GRID.face(f).nodes());
    Map<Long, Integer> faces = of(Kind.FACE, csv, 0);
    Map<Long, Integer> cells = of(Kind.CELL, csv, 4, 5);
    for (Csv.Line line : csv.lines) {
      Face face = GRID.face(find(faces, Kind.FACE, csv, line, 0));
      // Outside a boundary, any number that is no cell's will do.
      List<Integer> sides =
          List.of(
              cells.getOrDefault(csv.whole(line, 4), -1),
              cells.getOrDefault(csv.whole(line, 5), -1));
      if (sides.equals(List.of(face.right(), face.left()))) {
        turned.add(face.index());
      } else if (!sides.equals(List.of(face.left(), face.right()))) {
        throw csv.refusal(
            line.number(),
            "left and right are not the cells on the two sides of this face. Outside a boundary write -1, and if you number the cells in your own way, add your cells.csv.");
      }
    }
  }

  private void read(Csv csv, Kind kind, ToIntFunction<Csv.Line> identify) {
    Map<Long, Integer> numbers = new HashMap<>();
    Set<Integer> seen = new HashSet<>();
    for (Csv.Line line : csv.lines) {
      int index = identify.applyAsInt(line);
      if (numbers.put(csv.whole(line, 0), index) != null || !seen.add(index)) {
        throw csv.refusal(
            line.number(),
            "this " + kind + ", or its number, has come before. List each " + kind + " once.");
      }
    }
    if (numbers.size() < kind.count()) {
      throw new IllegalArgumentException(
          "%s lists %d %ss, but the grid has %d, those on the boundary included."
              .formatted(csv.name, numbers.size(), kind, kind.count()));
    }
    known.put(kind, numbers);
  }

  /** For these columns of a file, which decide whether it counts from 1. */
  Map<Long, Integer> of(Kind kind, Csv csv, int... columns) {
    Map<Long, Integer> own = known.get(kind);
    if (own != null) {
      return own;
    }
    boolean hasCount =
        csv.lines.stream()
            .anyMatch(
                line -> Arrays.stream(columns).anyMatch(k -> line.values()[k] == kind.count()));
    long first =
        hasCount && csv.lines.stream().noneMatch(line -> line.values()[columns[0]] == 0) ? 1 : 0;
    return IntStream.range(0, kind.count())
        .boxed()
        .collect(Collectors.toMap(index -> first + index, index -> index));
  }

  static int find(Map<Long, Integer> numbers, Kind kind, Csv csv, Csv.Line line, int column) {
    Integer index = numbers.get(csv.whole(line, column));
    if (index == null) {
      throw csv.refusal(
          line.number(),
          "there is no %s %d. If the numbering is your own, add your %ss.csv, and count from the same number in every file."
              .formatted(kind, csv.whole(line, column), kind));
    }
    return index;
  }

  /** The cell that the reader's index −1 would give in Python. */
  int lastCell() {
    Map<Long, Integer> own = known.getOrDefault(Kind.CELL, Map.of(0L, GRID.cellCount() - 1));
    return Collections.max(own.entrySet(), Map.Entry.comparingByKey()).getValue();
  }

  /** Whether the reader's left is the library's right. */
  boolean isTurned(int face) {
    return turned.contains(face);
  }
}
