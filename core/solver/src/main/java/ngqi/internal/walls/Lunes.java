package ngqi.internal.walls;

import java.util.List;
import ngqi.internal.algebra.Vectors;
import ngqi.math.Vec3;

/**
 * The lunes that gas crosses, in flat arrays. A lune's two cells each list it, with the same
 * numbers but for the sign of the area, so what leaves one enters the other.
 */
final class Lunes {
  /**
   * @param beyond the cell on its other side. In an open boundary it is this cell again
   * @param area S, out of this sliver
   * @param offset from the mean of the two cells' centroids to the edge's midpoint
   * @param dampedArea the mean of A (V_s / V)² over its two faces
   * @param openFace the face of the open boundary that it borders, or -1
   */
  record Lune(
      int nodeA, int nodeB, int beyond, Vec3 area, Vec3 offset, double dampedArea, int openFace) {}

  final int[] nodesA;
  final int[] nodesB;
  final int[] beyond;
  final int[] openFaces;
  final double[] dampedAreas;

  // Three for each.
  final double[] areas;
  final double[] offsets;

  Lunes(List<Lune> lunes) {
    nodesA = lunes.stream().mapToInt(Lune::nodeA).toArray();
    nodesB = lunes.stream().mapToInt(Lune::nodeB).toArray();
    beyond = lunes.stream().mapToInt(Lune::beyond).toArray();
    openFaces = lunes.stream().mapToInt(Lune::openFace).toArray();
    dampedAreas = lunes.stream().mapToDouble(Lune::dampedArea).toArray();
    areas = new double[3 * lunes.size()];
    offsets = new double[3 * lunes.size()];
    for (int i = 0; i < lunes.size(); i++) {
      Vectors.put(lunes.get(i).area(), areas, 3 * i);
      Vectors.put(lunes.get(i).offset(), offsets, 3 * i);
    }
  }
}
