package ngqi.internal.multigrid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;

/**
 * Cells or agglomerates of them, with the areas that they share. Cell i has the neighbours from
 * {@code neighbors[starts[i]]} to the next cell's start. Across a boundary face it has itself.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record CellGraph(int[] starts, int[] neighbors, double[] areas, double[] surfaces) {
  /** A cell pairs only over a link that has this fraction of its strongest one's strength. */
  private static final double WEAK = 0.3;

  static CellGraph of(Mesh mesh) {
    double[] normal = new double[3];
    double[] ofFaces = new double[mesh.faceCount];
    Arrays.setAll(ofFaces, face -> mesh.normal(face, normal));
    double[] areas = Arrays.stream(mesh.cellSides).mapToDouble(side -> ofFaces[side / 2]).toArray();
    double[] surfaces = new double[mesh.cellCount];
    Arrays.setAll(
        surfaces, i -> areas[4 * i] + areas[4 * i + 1] + areas[4 * i + 2] + areas[4 * i + 3]);
    return new CellGraph(
        IntStream.rangeClosed(0, mesh.cellCount).map(cell -> 4 * cell).toArray(),
        Arrays.stream(mesh.cellSides).map(side -> mesh.faceCells[side ^ 1]).toArray(),
        areas,
        surfaces);
  }

  int count() {
    return surfaces.length;
  }

  /**
   * Pairs each cell with the free neighbour that it is most strongly linked to. If only weak links
   * are free, it joins its strongest neighbour's group, so thin cells merge across their layers.
   */
  Groups pairs() {
    int[] groupOf = new int[count()];
    Arrays.fill(groupOf, -1);
    int groups = 0;
    for (int cell = 0; cell < count(); cell++) {
      if (groupOf[cell] >= 0) {
        continue;
      }
      int best = cell;
      int free = cell;
      double most = 0;
      double mostFree = 0;
      for (int k = starts[cell]; k < starts[cell + 1]; k++) {
        int other = neighbors[k];
        double strength = other == cell ? 0 : areas[k] / Math.sqrt(surfaces[other]);
        if (strength > most) {
          most = strength;
          best = other;
        }
        if (strength > mostFree && groupOf[other] < 0) {
          mostFree = strength;
          free = other;
        }
      }
      if (mostFree >= WEAK * most) {
        groupOf[free] = groups;
        groupOf[cell] = groups++;
      } else {
        groupOf[cell] = groupOf[best];
      }
    }
    return new Groups(groupOf);
  }

  /** A greedy colouring, in which no two neighbours are alike. */
  Groups colors() {
    int[] colors = new int[count()];
    BitSet taken = new BitSet();
    for (int cell = 0; cell < count(); cell++) {
      taken.clear();
      for (int k = starts[cell]; k < starts[cell + 1]; k++) {
        if (neighbors[k] < cell) {
          taken.set(colors[neighbors[k]]);
        }
      }
      colors[cell] = taken.nextClearBit(0);
    }
    return new Groups(colors);
  }

  /** With each group as one cell. It lists each neighbour once, and no boundary. */
  CellGraph merged(Groups groups) {
    int[] newStarts = new int[groups.count + 1];
    int[] newNeighbors = new int[neighbors.length];
    double[] newAreas = new double[neighbors.length];
    double[] newSurfaces = new double[groups.count];
    int[] lastPlace = new int[groups.count];
    Arrays.fill(lastPlace, -1);
    int end = 0;
    for (int group = 0; group < groups.count; group++) {
      for (int i = groups.starts[group]; i < groups.starts[group + 1]; i++) {
        int cell = groups.members[i];
        newSurfaces[group] += surfaces[cell];
        for (int k = starts[cell]; k < starts[cell + 1]; k++) {
          int other = groups.groupOf[neighbors[k]];
          if (other == group) {
            newSurfaces[group] -= neighbors[k] == cell ? 0 : areas[k];
            continue;
          }
          if (lastPlace[other] < newStarts[group]) {
            lastPlace[other] = end;
            newNeighbors[end++] = other;
          }
          newAreas[lastPlace[other]] += areas[k];
        }
      }
      newStarts[group + 1] = end;
    }
    return new CellGraph(
        newStarts, Arrays.copyOf(newNeighbors, end), Arrays.copyOf(newAreas, end), newSurfaces);
  }
}
