package ngqi.grid;

import java.util.Arrays;
import java.util.Random;
import ngqi.grid.internal.Extrusion;
import ngqi.grid.internal.GridBuilder;
import ngqi.grid.internal.GridView;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/** An irregular cut of a rectangle into triangles, as a slab. Opposite sides match. */
final class PlaneLattice {
  /** More than in 3D, because joining the slab's two sides makes a second mesh. */
  private static final int BYTES_PER_CELL = 400;

  private PlaneLattice() {}

  /** {@code layers} is 1 along the axis, across which the slab reaches from low to high. */
  static Grid grid(Vec3 low, Vec3 high, int[] layers, int axis, long seed) {
    Lattice lattice = new Lattice(layers[0], layers[1], layers[2], seed, BYTES_PER_CELL);
    return lattice.withinHeap(() -> cut(lattice, low, high, layers, axis, seed));
  }

  private static Grid cut(Lattice lattice, Vec3 low, Vec3 high, int[] layers, int axis, long seed) {
    int first = axis == 0 ? 1 : 0;
    int second = axis == 2 ? 1 : 2;
    double[][] units = lattice.periodicNodes();
    Random random = new Random(~seed * Lattice.SPREAD);
    GridBuilder builder = new GridBuilder("The generated grid");
    int across = layers[first];
    int up = layers[second];
    double[] point = new double[3];
    for (int i = 0; i <= across; i++) {
      for (int j = 0; j <= up; j++) {
        double[] unit = units[i * lattice.stride(first) + j * lattice.stride(second)];
        Arrays.setAll(point, k -> low.get(k) + unit[k] * (high.get(k) - low.get(k)));
        builder.addNode(point[0], point[1], point[2]);
      }
    }
    Extrusion slab = new Extrusion(builder, axis, low.get(axis), high.get(axis));
    for (int i = 0; i < across; i++) {
      Workers.checkStop();
      for (int j = 0; j < up; j++) {
        int corner = i * (up + 1) + j;
        int[] quad = {corner, corner + up + 1, corner + up + 2, corner + 1};
        int from = random.nextInt(2);
        slab.addCell(corner, quad[from], quad[from + 1], quad[from + 2]);
        slab.addCell(corner, quad[from + 2], quad[(from + 3) % 4], quad[from]);
      }
      slab.addEdge("bottom", i * (up + 1), (i + 1) * (up + 1));
      slab.addEdge("top", i * (up + 1) + up, (i + 1) * (up + 1) + up);
    }
    for (int j = 0; j < up; j++) {
      slab.addEdge("left", j, j + 1);
      slab.addEdge("right", across * (up + 1) + j, across * (up + 1) + j + 1);
    }
    return new GridView(builder.build());
  }
}
