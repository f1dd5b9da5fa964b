package ngqi.scheme.internal;

import static ngqi.scheme.internal.OwnGradients.EXACT;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Fit;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import ngqi.scheme.NodalGradient;
import ngqi.scheme.Scheme;

/** Checks a user's coefficients node by node, and stores them as the paper's fit stores its own. */
final class OwnRows {
  private final Grid grid;
  private final Mesh mesh;
  private final MidPlane plane;
  private final Scheme scheme;

  // The current node and its row.
  private int node;
  private int[] cells = {};
  private double[] row = {};

  private OwnRows(Grid grid, Scheme scheme) {
    this.grid = grid;
    this.scheme = scheme;
    mesh = GridView.meshOf(grid);
    plane = MidPlane.of(mesh);
  }

  static OwnGradients of(Grid grid, Scheme scheme, NodalGradient rule) {
    return new OwnRows(grid, scheme).find(rule);
  }

  private OwnGradients find(NodalGradient rule) {
    SparseRows rows = new SparseRows(mesh.nodeCount);
    SparseRows.Writer writer = rows.writer();
    int[] masters = IntStream.range(0, mesh.nodeCount).map(mesh::master).distinct().toArray();
    double[] errors = new double[masters.length];
    int notQuadratic = 0;
    int checked = 0;
    for (node = 0; node < mesh.nodeCount; node++) {
      Workers.checkStop();
      int master = mesh.master(node);
      if (master == node) {
        read(rule.coefficients(grid, node));
        errors[checked++] = checkedLinearError();
        notQuadratic += isExactForQuadratics() ? 0 : 1;
      } else if (master / SparseRows.BLOCK < node / SparseRows.BLOCK) {
        // Nodes that a periodic join makes one must have one gradient.
        cells = Arrays.copyOfRange(rows.columns(master), rows.start(master), rows.end(master));
        row =
            Arrays.copyOfRange(rows.entries(master), 3 * rows.start(master), 3 * rows.end(master));
      } else {
        // The master's block of rows is not stored yet.
        read(rule.coefficients(grid, master));
      }
      writer.write(node, cells, row, cells.length);
    }
    Arrays.sort(errors);
    if (errors[checked / 2] > OwnGradients.MOST_ERROR) {
      throw OwnGradients.farOff(scheme, errors[checked / 2]);
    }
    long notLinear = Arrays.stream(errors).filter(error -> error > EXACT).count();
    return new OwnGradients(
        new Fit(rows), (double) notLinear / checked, (double) notQuadratic / checked);
  }

  private void read(Map<Integer, Vec3> given) {
    if (given == null || given.isEmpty()) {
      throw refusal("have no coefficients");
    }
    for (Map.Entry<Integer, Vec3> entry : given.entrySet()) {
      Integer cell = entry.getKey();
      if (cell == null || cell < 0 || cell >= mesh.cellCount) {
        throw refusal("use cell " + cell + ", which the grid does not have,");
      }
      if (entry.getValue() == null || !Double.isFinite(entry.getValue().length())) {
        throw refusal("have the coefficient " + entry.getValue() + " for cell " + cell);
      }
    }
    // In order, so that the sums do not depend on the kind of map.
    cells = given.keySet().stream().mapToInt(cell -> cell).sorted().toArray();
    row = new double[3 * cells.length];
    double size = given.values().stream().mapToDouble(Vec3::length).sum();
    for (int k = 0; k < cells.length; k++) {
      Vec3 coefficient = given.getOrDefault(cells[k], Vec3.ZERO);
      if (coefficient.minus(plane.vector(coefficient)).length() > EXACT * size) {
        throw OwnGradients.acrossPlane(scheme, node);
      }
      Vectors.put(plane.vector(coefficient), row, 3 * k);
    }
    if (gradientOf(k -> 1.0).length() > 1e-3 * EXACT * size) {
      throw refusal("are not zero for a constant, because the coefficients do not add up to zero");
    }
  }

  private double checkedLinearError() {
    double error = linearError(k -> grid.offset(node, cells[k]));
    if (error > EXACT
        && !grid.periods().isEmpty()
        && linearError(k -> plane.vector(mesh.centroid(cells[k]).minus(mesh.node(node)))) < EXACT) {
      throw OwnGradients.wrongAtSeam(scheme);
    }
    return error;
  }

  /** The mean error in the gradients of x, y and z, with these offsets to the cells. */
  private double linearError(IntFunction<Vec3> offset) {
    Vec3[] offsets = new Vec3[cells.length];
    Arrays.setAll(offsets, offset);
    return IntStream.range(0, 3)
        .filter(axis -> axis != mesh.slabAxis)
        .mapToDouble(
            axis ->
                gradientOf(k -> offsets[k].get(axis))
                    .minus(new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0))
                    .length())
        .average()
        .orElseThrow();
  }

  /** A product of two offsets has no gradient at the node. */
  private boolean isExactForQuadratics() {
    Vec3[] d = Arrays.stream(cells).mapToObj(cell -> grid.offset(node, cell)).toArray(Vec3[]::new);
    double size =
        IntStream.range(0, d.length)
            .mapToDouble(k -> Vectors.at(row, 3 * k).length() * d[k].dot(d[k]))
            .sum();
    return IntStream.range(0, 9)
        .filter(pair -> pair / 3 <= pair % 3)
        .allMatch(
            pair ->
                gradientOf(k -> d[k].get(pair / 3) * d[k].get(pair % 3)).length() <= EXACT * size);
  }

  private Vec3 gradientOf(IntToDoubleFunction valueAt) {
    double[] sum = new double[3];
    for (int k = 0; k < cells.length; k++) {
      double value = valueAt.applyAsDouble(k);
      for (int axis = 0; axis < 3; axis++) {
        sum[axis] += row[3 * k + axis] * value;
      }
    }
    return Vectors.at(sum, 0);
  }

  private IllegalArgumentException refusal(String fault) {
    return OwnGradients.refusal(
        scheme, fault + " at node " + node + ", " + plane.point(mesh.node(node)) + ".");
  }
}
