package ngqi.scheme;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Field;
import ngqi.internal.method.Interpolator;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.method.Quadrature;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import ngqi.scheme.internal.Gradients;
import ngqi.scheme.internal.Schemes;

/**
 * One number at each cell's centroid, and every step that the scheme takes with it. The steps are
 * the solver's own code, run for one node, face or cell. Immutable.
 */
public final class ScalarField {
  private final Grid grid;
  private final Mesh mesh;
  private final Scheme scheme;
  private final Field field;

  private ScalarField(Grid grid, Scheme scheme, double[] values) {
    this.grid = grid;
    this.scheme = Require.given("scheme", scheme);
    mesh = GridView.meshOf(grid);
    field = new Field(mesh, 1);
    System.arraycopy(
        Require.values("values", values, mesh.cellCount), 0, field.values, 0, mesh.cellCount);
  }

  /** A field from one value for each cell, with the scheme's nodal gradients. */
  public static ScalarField of(Grid grid, Scheme scheme, double[] values) {
    ScalarField scalar = new ScalarField(grid, scheme, values);
    Gradients.renew(grid, scheme);
    Gradients.find(grid, scheme, scalar.field);
    return scalar;
  }

  /** A field from a function's values at the centroids. */
  public static ScalarField sample(Grid grid, Scheme scheme, ToDoubleFunction<Vec3> function) {
    Mesh mesh = GridView.meshOf(grid);
    Require.given("function", function);
    double[] values = new double[mesh.cellCount];
    MidPlane plane = MidPlane.of(mesh);
    Arrays.setAll(values, cell -> function.applyAsDouble(plane.point(mesh.centroid(cell))));
    return of(grid, scheme, values);
  }

  /** The same values with other gradients at the nodes: the exact ones, say. */
  public ScalarField withGradients(UnaryOperator<Vec3> gradientAt) {
    Require.given("gradientAt", gradientAt);
    ScalarField copy = new ScalarField(grid, scheme, values());
    MidPlane plane = MidPlane.of(mesh);
    for (int node = 0; node < mesh.nodeCount; node++) {
      Vec3 gradient =
          Require.finite("gradientAt's result", gradientAt.apply(plane.point(mesh.node(node))));
      System.arraycopy(Vectors.array(plane.vector(gradient)), 0, copy.field.gradients, 3 * node, 3);
    }
    return copy;
  }

  public Grid grid() {
    return grid;
  }

  public double value(int cell) {
    return field.values[checked(cell)];
  }

  public double[] values() {
    return Arrays.copyOf(field.values, mesh.cellCount);
  }

  /** g_i, the gradient at a node. */
  public Vec3 gradient(int node) {
    return Vectors.at(field.gradients, 3 * Require.index("node", node, mesh.nodeCount));
  }

  /** ḡ_j, the mean of a cell's four nodal gradients. */
  public Vec3 cellGradient(int cell) {
    return field.meanGradient(0, grid.cell(cell).nodes());
  }

  /** ḡ_T, the mean of a face's three nodal gradients. */
  public Vec3 faceGradient(int face) {
    return field.meanGradient(0, grid.face(face).nodes());
  }

  /** w_L, the value extrapolated from the left cell to the face's centroid. */
  public double left(int face) {
    return sides(face)[0][0];
  }

  /** w_R, the same from the right cell. A boundary face has none, and gives w_L. */
  public double right(int face) {
    return sides(face)[1][0];
  }

  /** The value extrapolated from a cell to any point. */
  public double at(int cell, Vec3 point) {
    double[] value = new double[1];
    interpolator().toPoint(checked(cell), Require.finite("point", point), value);
    return value[0];
  }

  /** The value recovered at a node: the mean of what the cells around it extrapolate there. */
  public double nodeValue(int node) {
    double[] value = new double[1];
    interpolator().recover(Require.index("node", node, mesh.nodeCount), value);
    return value[0];
  }

  /** (1/24) Σ g_i · (x_i − x_T): a face's mean value less the value at its centroid. */
  public double faceCorrection(int face) {
    double[] term = new double[1];
    double sum = 0;
    for (int node : grid.face(face).nodes()) {
      Quadrature.faceTerm(field, face, node, term);
      sum += term[0];
    }
    return Quadrature.FACE_WEIGHT * sum;
  }

  /** (1/40) Σ g_i · (x_i − x_j): a cell's mean value less the value at its centroid. */
  public double cellCorrection(int cell) {
    double[] correction = new double[1];
    Quadrature.cellCorrection(field, field.mesh.centroids, checked(cell), correction);
    return correction[0];
  }

  /**
   * Takes this field as cell averages b, and finds the point values z that have them, by passes of
   * the mass iteration z ← b − C z. C is {@link #cellCorrection}.
   */
  public ScalarField massIterated(int passes) {
    Require.between("passes", passes, 0, 1000);
    try (Workers workers = new Workers(1)) {
      MassMatrix mass = new MassMatrix(Gradients.rule(grid, scheme), field, passes, workers);
      return of(grid, scheme, Arrays.copyOf(mass.solve(), mesh.cellCount));
    }
  }

  private int checked(int cell) {
    return Require.index("cell", cell, mesh.cellCount);
  }

  private double[][] sides(int face) {
    double[][] sides = new double[2][1];
    interpolator().toFace(Require.index("face", face, mesh.faceCount), sides[0], sides[1]);
    return sides;
  }

  private Interpolator interpolator() {
    return new Interpolator(field, Schemes.rule(scheme.interpolation()));
  }

  @Override
  public String toString() {
    return "Scalar field on " + mesh.cellCount + " cells, with " + scheme;
  }
}
