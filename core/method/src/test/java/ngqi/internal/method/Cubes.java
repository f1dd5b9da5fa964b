package ngqi.internal.method;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;

/** Irregular grids of a unit cube, for tests of the method alone. */
final class Cubes {
  // Each tetrahedron walks from a hexahedron's corner to the opposite one, an axis a step.
  private static final int[][] WALKS = {
    {0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {1, 0, 2}, {2, 1, 0}, {0, 2, 1}
  };

  private Cubes() {}

  /** With n³ nodes, from {@code low} to {@code low + 1}. Whole layers are mirrored at random. */
  static Mesh of(int n, double low) {
    Random random = new Random(1);
    int[] stride = {n * n, n, 1};
    double[] xyz = new double[3 * n * n * n];
    for (int i = 0; i < xyz.length; i++) {
      int index = i / 3 / stride[i % 3] % n;
      double shift = index == 0 || index == n - 1 ? 0 : 0.3 * random.nextDouble() - 0.15;
      xyz[i] = low + (index + shift) / (n - 1);
    }
    int[][] mirrored = new int[3][];
    Arrays.setAll(mirrored, axis -> random.ints(n - 1, 0, 2).toArray());
    IntStream.Builder cells = IntStream.builder();
    for (int hexahedron = 0; hexahedron < (n - 1) * (n - 1) * (n - 1); hexahedron++) {
      int corner = 0;
      int mirrors = 0;
      int[] step = new int[3];
      for (int axis = 0, rest = hexahedron; axis < 3; axis++, rest /= n - 1) {
        int mirror = mirrored[axis][rest % (n - 1)];
        corner += (rest % (n - 1) + mirror) * stride[axis];
        step[axis] = (1 - 2 * mirror) * stride[axis];
        mirrors += mirror;
      }
      for (int k = 0; k < WALKS.length; k++) {
        int second = corner + step[WALKS[k][0]];
        int third = second + step[WALKS[k][1]];
        // Each mirror turns a cell inside out, as the last three walks do. Two nodes then swap.
        boolean swap = (mirrors + k / 3) % 2 == 1;
        cells.add(corner).add(swap ? third : second).add(swap ? second : third);
        cells.add(third + step[WALKS[k][2]]);
      }
    }
    return Mesh.of(xyz, cells.build().toArray());
  }
}
