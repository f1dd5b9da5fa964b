package ngqi.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import ngqi.grid.internal.GridBuilder;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.NamedMesh;
import ngqi.internal.checks.Require;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/** An irregular cut of the unit cube into tetrahedra, which a map bends into a domain. */
final class Lattice {
  /** Random's first draws are alike for small seeds unless the bits are spread. */
  static final long SPREAD = 0x9E3779B97F4A7C15L;

  private static final double JITTER = 0.15;
  // Each tetrahedron walks from one corner of its hexahedron to the opposite one, an axis a step.
  private static final int[][] WALKS = {
    {0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}
  };

  private final int[] layers;
  private final Random random;
  private final String what;

  Lattice(int nx, int ny, int nz, long seed) {
    this(nx, ny, nz, seed, GridBuilder.BYTES_PER_CELL);
  }

  /** {@code bytesPerCell} is the least heap that its grid takes to build. */
  Lattice(int nx, int ny, int nz, long seed, int bytesPerCell) {
    layers =
        new int[] {
          Require.atLeast("nx", nx, 1), Require.atLeast("ny", ny, 1), Require.atLeast("nz", nz, 1)
        };
    double cells = 6.0 * nx * ny * nz;
    what = "A grid of " + Math.round(cells) + " cells";
    Require.heap(what, cells * bytesPerCell);
    if (cells > GridBuilder.MOST_CELLS) {
      throw new IllegalArgumentException(what + " is over the limit of " + GridBuilder.MOST_CELLS);
    }
    random = new Random(seed * SPREAD);
  }

  /** Runs a generator that uses this lattice. */
  Grid withinHeap(Supplier<Grid> generator) {
    return Require.withinHeap(what, generator);
  }

  /** {@code sides} names the low and the high side in x, then in y, then in z. */
  Grid grid(UnaryOperator<Vec3> map, String... sides) {
    return withinHeap(() -> cutUp(mappedNodes(map), sides));
  }

  private GridBuilder mappedNodes(UnaryOperator<Vec3> map) {
    GridBuilder builder = new GridBuilder("The generated grid");
    for (double[] unit : nodes()) {
      Vec3 p = map.apply(new Vec3(unit[0], unit[1], unit[2]));
      builder.addNode(p.x(), p.y(), p.z());
    }
    return builder;
  }

  /** The unit cube, joined to itself in all three directions. */
  Grid periodicGrid() {
    String[] sides = Collections.nCopies(6, NamedMesh.UNTAGGED).toArray(String[]::new);
    return withinHeap(() -> cutUp(joinedNodes(), sides));
  }

  private GridBuilder joinedNodes() {
    GridBuilder builder = new GridBuilder("The generated grid");
    Arrays.stream(periodicNodes()).forEach(unit -> builder.addNode(unit[0], unit[1], unit[2]));
    builder.join(List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)), -1);
    return builder;
  }

  /** In the unit cube, with z running fastest. */
  private double[][] nodes() {
    List<double[]> nodes = new ArrayList<>();
    for (int i = 0; i <= layers[0]; i++) {
      for (int j = 0; j <= layers[1]; j++) {
        Workers.checkStop();
        for (int k = 0; k <= layers[2]; k++) {
          nodes.add(new double[] {jittered(0, i), jittered(1, j), jittered(2, k)});
        }
      }
    }
    return nodes.toArray(double[][]::new);
  }

  /** The same, but each high side is a copy of the low one. */
  double[][] periodicNodes() {
    double[][] nodes = nodes();
    for (int axis = 0; axis < 3; axis++) {
      for (int node = 0; node < nodes.length; node++) {
        if (nodes[node][axis] == 1) {
          nodes[node] = nodes[node - layers[axis] * stride(axis)].clone();
          nodes[node][axis] = 1;
        }
      }
    }
    return nodes;
  }

  /** How far apart two neighbours along an axis are numbered. */
  int stride(int axis) {
    return axis == 2 ? 1 : (layers[axis + 1] + 1) * stride(axis + 1);
  }

  private Grid cutUp(GridBuilder builder, String[] sides) {
    int[][] mirrored = new int[3][];
    for (int axis = 0; axis < 3; axis++) {
      mirrored[axis] = new int[layers[axis]];
      for (int layer = 0; layer < layers[axis]; layer++) {
        mirrored[axis][layer] = random.nextBoolean() ? 1 : 0;
      }
    }
    for (int i = 0; i < layers[0]; i++) {
      for (int j = 0; j < layers[1]; j++) {
        Workers.checkStop();
        for (int k = 0; k < layers[2]; k++) {
          int[] mirror = {mirrored[0][i], mirrored[1][j], mirrored[2][k]};
          cut(builder, new int[] {i + mirror[0], j + mirror[1], k + mirror[2]}, mirror, sides);
        }
      }
    }
    return new GridView(builder.build());
  }

  private double jittered(int axis, int index) {
    double shift = JITTER * (2 * random.nextDouble() - 1);
    return (index + (index == 0 || index == layers[axis] ? 0 : shift)) / layers[axis];
  }

  private void cut(GridBuilder builder, int[] start, int[] mirror, String[] sides) {
    int[] stride = {stride(0), stride(1), stride(2)};
    int[] n = new int[4];
    n[0] = start[0] * stride[0] + start[1] * stride[1] + start[2];
    for (int[] walk : WALKS) {
      for (int step = 0; step < 3; step++) {
        n[step + 1] = n[step] + (1 - 2 * mirror[walk[step]]) * stride[walk[step]];
      }
      builder.addTetrahedron(builder.cellCount(), n[0], n[1], n[2], n[3]);
      // The first three nodes share the last axis's start, the last three the first axis's end.
      int before = side(walk[2], start[walk[2]]);
      int after = side(walk[0], start[walk[0]] + 1 - 2 * mirror[walk[0]]);
      if (before >= 0) {
        builder.addTriangle(n[0], n[1], n[2], sides[before]);
      }
      if (after >= 0) {
        builder.addTriangle(n[1], n[2], n[3], sides[after]);
      }
    }
  }

  private int side(int axis, int index) {
    return index == 0 ? 2 * axis : index == layers[axis] ? 2 * axis + 1 : -1;
  }
}
