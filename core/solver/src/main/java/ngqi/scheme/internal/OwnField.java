package ngqi.scheme.internal;

import static ngqi.scheme.internal.OwnGradients.EXACT;
import static ngqi.scheme.internal.OwnGradients.MOST_ERROR;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Field;
import ngqi.math.Vec3;
import ngqi.scheme.FieldGradient;
import ngqi.scheme.Scheme;

/** Runs a user's gradients of a whole field, after it has tried them on known functions. */
final class OwnField {
  /** A run with larger values has diverged, and the gradients are not to blame for an overflow. */
  private static final double HUGE = 1e100;

  private static final Vec3 SLOPE = new Vec3(0.5, -0.6, 0.7);

  /** With fewer cells in a period, a good gradient of a wave is far from the true one. */
  private static final int CELLS_PER_WAVE = 7;

  private final Grid grid;
  private final Mesh mesh;
  private final MidPlane plane;
  private final Scheme scheme;
  private final Function<double[], Vec3[]> function;

  private OwnField(Grid grid, Scheme scheme, FieldGradient rule) {
    this.grid = grid;
    this.scheme = scheme;
    mesh = GridView.meshOf(grid);
    plane = MidPlane.of(mesh);
    function = rule.on(grid);
    if (function == null) {
      throw OwnGradients.refusal(scheme, "are null, where a function of the values is needed.");
    }
  }

  static OwnGradients of(Grid grid, Scheme scheme, FieldGradient rule) {
    return new OwnField(grid, scheme, rule).checked();
  }

  private OwnGradients checked() {
    double[] ofConstant = errors(x -> 1, x -> Vec3.ZERO);
    if (median(ofConstant, node -> true) * grid.spacing() > 1e-3 * EXACT) {
      throw OwnGradients.refusal(scheme, "are not zero for a constant.");
    }
    // A polynomial is periodic only if it is constant along the periods.
    Vec3 slope = withoutPeriods(plane.vector(SLOPE));
    Vec3 origin = plane.point(mesh.node(0));
    ToDoubleFunction<Vec3> linear = x -> slope.dot(x.minus(origin));
    double[] ofLinear = errors(linear, x -> slope);
    double[] ofSquare =
        errors(
            x -> Math.pow(linear.applyAsDouble(x), 2) / 2,
            x -> slope.times(linear.applyAsDouble(x)));
    boolean varies = slope.length() > 1e-3;
    if (varies) {
      requireNear(median(ofLinear, node -> true) / slope.length());
    }
    for (Vec3 counter : mesh.seams.counters()) {
      checkWave(plane.vector(counter).times(2 * Math.PI), origin);
    }
    return new OwnGradients(
        (w, workers, kernels) -> () -> find(w),
        varies ? fractionAbove(ofLinear, EXACT * slope.length()) : 0,
        varies ? fractionAbove(ofSquare, EXACT * slope.dot(slope) * grid.spacing()) : 0);
  }

  private Vec3 withoutPeriods(Vec3 slope) {
    Vec3[] counters = mesh.seams.counters();
    Vec3 rest = slope;
    for (int i = 0; i < counters.length; i++) {
      rest = rest.minus(counters[i].times(slope.dot(mesh.seams.period(i))));
    }
    return rest;
  }

  private void checkWave(Vec3 number, Vec3 origin) {
    double wavelength = 2 * Math.PI / number.length();
    // A cube of six tetrahedra is about two spacings wide.
    if (number.length() == 0 || wavelength < 2 * CELLS_PER_WAVE * grid.spacing()) {
      return;
    }
    boolean[] onSeam = new boolean[mesh.nodeCount];
    for (int node = 0; node < mesh.nodeCount; node++) {
      onSeam[mesh.master(node)] |=
          Math.abs(number.dot(mesh.node(node).minus(mesh.node(mesh.master(node))))) > 1;
    }
    Vec3 seam =
        IntStream.range(0, mesh.nodeCount)
            .filter(node -> onSeam[node])
            .mapToObj(mesh::node)
            .findFirst()
            .orElse(origin);
    double[] errors =
        errors(
            x -> Math.sin(number.dot(x.minus(seam))),
            x -> number.times(Math.cos(number.dot(x.minus(seam)))));
    requireNear(median(errors, node -> true) / number.length());
    if (median(errors, node -> onSeam[node]) > MOST_ERROR * number.length()) {
      throw OwnGradients.wrongAtSeam(scheme);
    }
  }

  private void requireNear(double error) {
    if (error > MOST_ERROR) {
      throw OwnGradients.farOff(scheme, error);
    }
  }

  private static double median(double[] errors, IntPredicate among) {
    double[] sorted =
        IntStream.range(0, errors.length)
            .filter(among)
            .mapToDouble(i -> errors[i])
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private static double fractionAbove(double[] errors, double most) {
    return (double) Arrays.stream(errors).filter(error -> error > most).count() / errors.length;
  }

  /** At each node. */
  private double[] errors(ToDoubleFunction<Vec3> known, UnaryOperator<Vec3> gradient) {
    double[] values = new double[mesh.cellCount];
    Arrays.setAll(values, cell -> known.applyAsDouble(plane.point(mesh.centroid(cell))));
    Vec3[] found = call(values);
    double largest = Arrays.stream(found).mapToDouble(Vec3::length).max().orElseThrow();
    double[] errors = new double[mesh.nodeCount];
    for (int node = 0; node < errors.length; node++) {
      Vec3 inPlane = plane.vector(found[mesh.master(node)]);
      errors[node] = inPlane.minus(gradient.apply(plane.point(mesh.node(node)))).length();
      if (found[mesh.master(node)].minus(inPlane).length()
          > EXACT * (largest + 1 / grid.spacing())) {
        throw OwnGradients.acrossPlane(scheme, node);
      }
    }
    return errors;
  }

  private void find(Field w) {
    for (int v = 0; v < w.size; v++) {
      double[] values = new double[mesh.cellCount];
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] = w.values[w.size * cell + v];
      }
      if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < HUGE)) {
        Arrays.fill(w.gradients, Double.NaN);
        return;
      }
      Vec3[] found = call(values);
      for (int i = 0; i < 3 * mesh.nodeCount; i++) {
        // Nodes that a periodic join makes one must have one gradient.
        w.gradients[w.size * i + v] =
            i % 3 == mesh.slabAxis ? 0 : found[mesh.master(i / 3)].get(i % 3);
      }
    }
  }

  private synchronized Vec3[] call(double[] values) {
    Vec3[] found = function.apply(values);
    if (found == null || found.length != mesh.nodeCount) {
      throw OwnGradients.refusal(
          scheme,
          "must be one for each of the %s nodes, but are %s."
              .formatted(mesh.nodeCount, found == null ? "null" : found.length));
    }
    for (int node = 0; node < found.length; node++) {
      if (found[node] == null || !Double.isFinite(found[node].length())) {
        throw OwnGradients.refusal(
            scheme,
            "are %s at node %s, %s.".formatted(found[node], node, plane.point(mesh.node(node))));
      }
    }
    return found;
  }
}
