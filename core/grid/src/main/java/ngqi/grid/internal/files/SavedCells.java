package ngqi.grid.internal.files;

import java.nio.file.Path;
import java.util.Arrays;
import ngqi.grid.GridFormatException;
import ngqi.grid.internal.Slabs;
import ngqi.internal.algebra.Vectors;
import ngqi.math.Vec3;

/** The tetrahedra of a file that {@link VtuWriter} wrote, in 2D or 3D, and the numbers at them. */
public final class SavedCells {
  private final Path file;
  private final VtuNumbers numbers;
  private final boolean flat;
  private final int count;
  private final double[] xyz;
  private final double[] nodes;
  private final double[] slabCorners;
  private final double[] sides;
  private final int axis;

  /** {@code numbers} has the points, the cells, and the arrays whose names start with "ngqi_". */
  public SavedCells(Path file, VtuNumbers numbers) {
    this.file = file;
    this.numbers = numbers;
    long elements = numbers.cellCount();
    String corners = "CellData/" + VtkLayout.CORNERS;
    flat = numbers.has(corners);
    int type = flat ? 5 : 10;
    long cells =
        Arrays.stream(numbers.read("Cells/types", elements)).filter(t -> t == type).count();
    count = (int) (flat ? 3 * cells : cells);
    xyz = numbers.read("Points/", 3 * numbers.pointCount());
    nodes = numbers.read("Cells/connectivity", 3 * elements + (flat ? 0 : cells));
    slabCorners = flat ? numbers.read(corners, VtkLayout.CORNERS_WIDTH * elements) : new double[0];
    sides = flat ? numbers.read("FieldData/" + VtkLayout.SIDES, 2) : new double[0];
    double[] joins = flat ? numbers.read("FieldData/" + Joins.VTU_ARRAY) : new double[0];
    axis = joins.length > 0 ? (int) joins[0] : -1;
  }

  public int count() {
    return count;
  }

  public Vec3[] corners(int cell) {
    Vec3[] corners = new Vec3[4];
    Arrays.setAll(corners, i -> flat ? onSlab(cell, i) : point(cell, nodes[4 * cell + i]));
    return corners;
  }

  /** What {@link VtuWriter#addAtCells} was given, in this file's order of cells. */
  public double[] read(String name, int components) {
    return numbers.read("CellData/" + name, components * numbers.cellCount() * (flat ? 3 : 1));
  }

  private Vec3 onSlab(int cell, int corner) {
    int code = (int) slabCorners[4 * cell + corner];
    if (code < 0 || code >= 2 * VtkLayout.HIGH) {
      throw damaged(cell);
    }
    Vec3 point = point(cell, nodes[cell - cell % 3 + code % VtkLayout.HIGH]);
    return Slabs.with(point, axis, sides[code / VtkLayout.HIGH]);
  }

  private Vec3 point(int cell, double node) {
    if (!(node >= 0 && 3 * node + 3 <= xyz.length)) {
      throw damaged(cell);
    }
    return Vectors.at(xyz, 3 * (int) node);
  }

  private GridFormatException damaged(int cell) {
    return new GridFormatException(file + " is damaged: cell " + cell + " has no such node.");
  }
}
