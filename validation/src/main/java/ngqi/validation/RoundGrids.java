package ngqi.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;

/** Grids in and around a sphere, with layers of prisms that are cut into tetrahedra. */
final class RoundGrids {
  private RoundGrids() {}

  /** An irregular ball of radius 1: an octahedron of 8 n³ cells, blown up. */
  static Grid ball(int n, long seed) {
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    List<int[]> cells = new ArrayList<>();
    for (int octant = 0; octant < 8; octant++) {
      for (int[][] cell : cellsOfOctant(n)) {
        int[] corners = new int[4];
        for (int i = 0; i < 4; i++) {
          corners[i] = numbers.computeIfAbsent(place(cell[i], octant), key -> numbers.size());
        }
        cells.add(corners);
      }
    }
    Random random = new Random(seed);
    Vec3[] nodes =
        numbers.keySet().stream()
            .map(place -> onShell(place, random).times(1.0 / n))
            .toArray(Vec3[]::new);
    return Grids.of(nodes, cells.toArray(int[][]::new));
  }

  /** Cubes cut into six cells each, of which those are kept whose corners have a ≥ b ≥ c. */
  private static List<int[][]> cellsOfOctant(int n) {
    List<int[][]> cells = new ArrayList<>();
    for (int cube = 0; cube < n * n * n; cube++) {
      for (int order = 0; order < 6; order++) {
        int[][] cell = new int[4][];
        cell[0] = new int[] {cube % n, cube / n % n, cube / n / n};
        for (int i = 1; i < 4; i++) {
          cell[i] = cell[i - 1].clone();
          cell[i][(order + i * (1 + order / 3)) % 3]++;
        }
        if (Stream.of(cell).allMatch(corner -> corner[0] >= corner[1] && corner[1] >= corner[2])) {
          cells.add(cell);
        }
      }
    }
    return cells;
  }

  private static List<Integer> place(int[] corner, int octant) {
    int[] sizes = {corner[0] - corner[1], corner[1] - corner[2], corner[2]};
    return IntStream.range(0, 3)
        .mapToObj(axis -> (octant >> axis & 1) == 0 ? sizes[axis] : -sizes[axis])
        .toList();
  }

  /** The sine spaces the nodes evenly on their sphere, on which they then move at random. */
  private static Vec3 onShell(List<Integer> place, Random random) {
    int shell = place.stream().mapToInt(Math::abs).sum();
    double[] way =
        place.stream()
            .mapToDouble(x -> Math.sin(Math.PI / 2 * (x + random.nextDouble(-0.15, 0.15)) / shell))
            .toArray();
    return shell == 0 ? Vec3.ZERO : new Vec3(way[0], way[1], way[2]).unit().times(shell);
  }

  /** Layers between these radii, on a ball's surface. The inner boundary is "body". */
  static Grid shell(Grid ball, double... radii) {
    return layers(ball, false, radii)
        .withBoundary("far", (p, normal) -> p.dot(normal) > 0)
        .withBoundary("body", (p, normal) -> p.dot(normal) < 0);
  }

  /** A ball with layers on top of it, between radii that start at 1. */
  static Grid lined(Grid ball, double... radii) {
    return layers(ball, true, radii);
  }

  /** From 1 on, with steps that grow by a ratio. */
  static double[] radii(int layers, double first, double ratio) {
    return IntStream.rangeClosed(0, layers)
        .mapToDouble(k -> 1 + first * (Math.pow(ratio, k) - 1) / (ratio - 1))
        .toArray();
  }

  private static Grid layers(Grid ball, boolean filled, double[] radii) {
    int count = ball.nodeCount();
    // Nodes that no cell uses are left out of the grid.
    Vec3[] nodes = new Vec3[count * radii.length];
    Arrays.setAll(nodes, i -> ball.node(i % count).times(radii[i / count]));
    List<int[]> cells = new ArrayList<>();
    IntStream.range(0, filled ? ball.cellCount() : 0)
        .forEach(cell -> cells.add(ball.cell(cell).nodes()));
    for (int face : ball.boundaryFaces("untagged")) {
      // With its nodes in order, a prism's diagonals match its neighbours'.
      int[] sorted = Arrays.stream(ball.face(face).nodes()).sorted().toArray();
      for (int below = 0; below + count < nodes.length; below += count) {
        int base = below;
        int[] prism =
            IntStream.range(0, 6).map(i -> base + sorted[i % 3] + count * (i / 3)).toArray();
        IntStream.range(0, 3).forEach(i -> cells.add(Arrays.copyOfRange(prism, i, i + 4)));
      }
    }
    return Grids.of(nodes, cells.toArray(int[][]::new));
  }
}
