package ngqi.grid.internal;

import java.util.Arrays;
import ngqi.grid.GridFormatException;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.mesh.Seams;

/** Closes a seam whose two sides lie on each other, as that of a ring, by merging their nodes. */
final class Welding {
  private Welding() {}

  /**
   * Cells keep their numbers.
   *
   * @param merged for each node, the lowest of those that it is merged with
   * @param masters the same, with its periodic images too
   */
  static Mesh of(Mesh mesh, int[] merged, int[] masters) {
    int[] numbers = new int[mesh.nodeCount];
    int[] newMasters = new int[mesh.nodeCount];
    Arrays.fill(numbers, -1);
    Arrays.fill(newMasters, mesh.nodeCount);
    int count = 0;
    for (int node : mesh.cellNodes) {
      if (numbers[merged[node]] < 0) {
        numbers[merged[node]] = count++;
      }
      newMasters[masters[node]] = Math.min(newMasters[masters[node]], numbers[merged[node]]);
    }
    double[] xyz = new double[3 * count];
    Arrays.fill(xyz, Double.POSITIVE_INFINITY);
    int[] kept = new int[count];
    for (int node = 0; node < mesh.nodeCount; node++) {
      int number = numbers[merged[node]];
      kept[number] = newMasters[masters[node]];
      for (int axis = 0; axis < 3; axis++) {
        // A rule of places alone moves both sides of a slab alike.
        xyz[3 * number + axis] = Math.min(xyz[3 * number + axis], mesh.xyz[3 * node + axis]);
      }
    }
    return new Mesh(
        xyz,
        Arrays.stream(mesh.cellNodes).map(node -> numbers[merged[node]]).toArray(),
        new Seams(mesh.shifts(), mesh.seams.sides, kept, mesh.slabAxis),
        (cells, fault) -> new GridFormatException("The welded grid's cells " + fault));
  }
}
