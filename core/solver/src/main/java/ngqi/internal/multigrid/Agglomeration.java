package ngqi.internal.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ngqi.internal.mesh.Coloring;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;

/**
 * The coarse grids of a mesh, from the finest. Two rounds of pairing make each from the one before,
 * down to a single cell. In 2D the first is the triangles. They follow from the grid alone.
 */
record Agglomeration(List<Agglomeration.Pattern> levels) {
  /** A coarse matrix's pattern. Its rows are groups of the rows of the next finer matrix. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Pattern(Groups groups, int[] rowStarts, int[] neighbors, int[] colorStarts) {}

  static Agglomeration of(Mesh mesh) {
    return mesh.derived(Agglomeration.class, Agglomeration.class, () -> coarsen(mesh));
  }

  /** For each row of the mesh's own matrix. */
  static int[] cellOfRow(Mesh mesh) {
    return new Groups(Coloring.of(mesh).rank).members;
  }

  private static Agglomeration coarsen(Mesh mesh) {
    List<Pattern> levels = new ArrayList<>();
    CellGraph graph = CellGraph.of(mesh);
    // Pairing goes in the grid's order, which keeps neighbours near. A matrix goes by colours.
    Groups cellOfRow = new Groups(cellOfRow(mesh));
    do {
      Workers.checkStop();
      Groups groups = levels.isEmpty() && mesh.slabAxis >= 0 ? prisms(mesh) : fours(graph);
      graph = graph.merged(groups);
      Groups colors = graph.colors();
      Groups rowOfCell = colors.places();
      CellGraph rows = graph.merged(rowOfCell);
      levels.add(
          new Pattern(
              cellOfRow.then(groups).then(rowOfCell),
              rows.starts(),
              rows.neighbors(),
              colors.starts));
      cellOfRow = new Groups(colors.members);
    } while (graph.neighbors().length > 0);
    return new Agglomeration(List.copyOf(levels));
  }

  private static Groups fours(CellGraph graph) {
    Groups pairs = graph.pairs();
    return pairs.then(graph.merged(pairs).pairs());
  }

  /** A triangle's tetrahedra meet in the faces that do not stand upright on the plane. */
  private static Groups prisms(Mesh mesh) {
    int[] prismOf = new int[mesh.cellCount];
    Arrays.fill(prismOf, -1);
    double[] normal = new double[3];
    int prisms = 0;
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      prismOf[cell] = prismOf[cell] < 0 ? prisms++ : prismOf[cell];
      for (int corner = 0; corner < 4; corner++) {
        mesh.normal(mesh.cellSides[4 * cell + corner] / 2, normal);
        if (Math.abs(normal[mesh.slabAxis]) > 1e-12) {
          prismOf[mesh.across(cell, corner)] = prismOf[cell];
        }
      }
    }
    return new Groups(prismOf);
  }
}
