package ngqi.internal.method;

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

  /** With n³ nodes, from {@code low} to {@code low + 1} along each axis. */
  static Mesh of(int n, double low) {
    Random random = new Random(n);
    int[] stride = {n * n, n, 1};
    double[] xyz = new double[3 * n * n * n];
    for (int i = 0; i < xyz.length; i++) {
      int index = i / 3 / stride[i % 3] % n;
      double shift = index == 0 || index == n - 1 ? 0 : 0.3 * random.nextDouble() - 0.15;
      xyz[i] = low + (index + shift) / (n - 1);
    }
    IntStream.Builder cells = IntStream.builder();
    for (int corner = 0; corner < n * n * n; corner++) {
      boolean last = corner / n / n == n - 1 || corner / n % n == n - 1 || corner % n == n - 1;
      for (int k = 0; k < WALKS.length && !last; k++) {
        int second = corner + stride[WALKS[k][0]];
        int third = second + stride[WALKS[k][1]];
        // The last three walks are mirror images, so two of their nodes swap.
        cells.add(corner).add(k < 3 ? second : third).add(k < 3 ? third : second);
        cells.add(third + stride[WALKS[k][2]]);
      }
    }
    return Mesh.of(xyz, cells.build().toArray());
  }
}
