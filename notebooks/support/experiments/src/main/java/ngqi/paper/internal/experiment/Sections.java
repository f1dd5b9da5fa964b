package ngqi.paper.internal.experiment;

import ngqi.grid.Grid;
import ngqi.math.Vec3;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Values at nodes, sampled where a plane y = constant cuts the grid's cells. */
final class Sections {
  private Sections() {}

  /** A row for each cell that the plane cuts, at the mean of the points where it cuts the edges. */
  static Table onPlane(Grid grid, double y, String name, double[] atNodes) {
    DoubleColumn xs = DoubleColumn.create("x");
    DoubleColumn zs = DoubleColumn.create("z");
    DoubleColumn values = DoubleColumn.create(name);
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      int[] nodes = grid.cell(cell).nodes();
      Vec3 sum = Vec3.ZERO;
      int cuts = 0;
      for (int below : nodes) {
        for (int above : nodes) {
          Vec3 a = grid.node(below);
          Vec3 b = grid.node(above);
          if (a.y() <= y && y < b.y()) {
            double share = (y - a.y()) / (b.y() - a.y());
            Vec3 from = new Vec3(a.x(), atNodes[below], a.z());
            Vec3 to = new Vec3(b.x(), atNodes[above], b.z());
            sum = sum.plus(from.times(1 - share)).plus(to.times(share));
            cuts++;
          }
        }
      }
      if (cuts > 0) {
        xs.append(sum.x() / cuts);
        values.append(sum.y() / cuts);
        zs.append(sum.z() / cuts);
      }
    }
    return Table.create(name, xs, zs, values);
  }
}
