package ngqi.solver.internal.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import ngqi.internal.implicit.ResidualScaling;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.CellTerm;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.FaceFlux;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Finds the sums of totals that no boundary and no source changes, such as the mass between walls.
 * It tries perturbed states, so it needs to know nothing of the conditions.
 */
final class Invariants {
  /** As a fraction of a residual's scale. */
  private static final double ROUNDING = 1e-13;

  /** Gains and losses that cancel to this fraction are meant to, as a manufactured source's are. */
  private static final double BALANCED = 0.02;

  /** For each invariant, a weight for each variable's total. */
  final List<double[]> weights;

  /** For each variable, its net gain if that is the same at every state. Otherwise 0. */
  private final double[] fixedGains;

  private final ResidualScaling scaling;
  private final DefectCorrection solver;
  private final Workspace work;
  private final int size;
  private final Loop.Body boundary;
  private final List<CellTerm> sources;

  /** It overwrites the workspace. {@code initial} holds the primitive variables. */
  Invariants(Model model, DefectCorrection solver, ResidualScaling scaling, double[] initial) {
    this.scaling = scaling;
    this.solver = solver;
    work = model.work;
    size = work.w.size;
    List<FaceTerm> terms = new ArrayList<>(model.residual.parts.newFaceTerms());
    terms.add(0, model.equations.exactWalls(work));
    boundary = Loop.inTurn(new FaceFlux(work, SlopeLimiter.NONE), terms);
    sources = model.residual.parts.newCellTerms();
    fixedGains = new double[size];
    model.equations.boundaries().moveTo(0);
    weights = model.equations.mayBeClosed() ? find(initial) : List.of();
  }

  private List<double[]> find(double[] initial) {
    // For each variable, its gain at the initial state, and how each perturbation changes that.
    double[][] gains = new double[size][size + 3];
    double[] gross = new double[size];
    double[] first;
    try {
      first = gain(initial, gross);
      Random random = new Random(1);
      for (int trial = 1; trial < size + 3; trial++) {
        double[] other = gain(perturbed(initial, random), new double[size]);
        for (int v = 0; v < size; v++) {
          gains[v][trial] = other[v] - first[v];
        }
      }
    } catch (IllegalArgumentException outOfRange) {
      // A user's function may refuse a state that the run never meets.
      return List.of();
    }
    double[] rounding = IntStream.range(0, size).mapToDouble(v -> ROUNDING * unit(v)).toArray();
    for (int v = 0; v < size; v++) {
      fixedGains[v] = largest(gains[v]) <= rounding[v] ? first[v] : 0;
      gains[v][0] = Math.abs(first[v]) > BALANCED * gross[v] ? first[v] : 0;
    }
    return nullSpace(gains, rounding);
  }

  /** The net gain of a variable that makes its scaled residual 1 in every cell. */
  private double unit(int v) {
    return IntStream.range(0, work.mesh.cellCount).mapToDouble(j -> 1 / scaling.scale(j, v)).sum();
  }

  /** About the least scaled residual that any state can have. */
  double leastResidual() {
    return IntStream.range(0, size)
        .mapToDouble(v -> fixedGains[v] == 0 ? 0 : Math.abs(fixedGains[v]) / unit(v))
        .sum();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  private double[] perturbed(double[] initial, Random random) {
    double[] most = random.doubles(size, 0, 0.05).toArray();
    double[] state = initial.clone();
    double[] w = new double[size];
    for (int at = 0; at < state.length; at += size) {
      System.arraycopy(initial, at, w, 0, size);
      for (int v = 0; v < size; v++) {
        state[at + v] += most[v] * random.nextDouble() * work.law.scale(w, v);
      }
    }
    return state;
  }

  /** At first order, where no correction leaks. It adds the size of each part to {@code gross}. */
  private double[] gain(double[] state, double[] gross) {
    Mesh mesh = work.mesh;
    System.arraycopy(state, 0, work.w.values, 0, state.length);
    Arrays.fill(work.w.gradients, 0);
    Arrays.fill(work.outflow, 0);
    boundary.run(mesh.interiorFaceCount, mesh.faceCount);
    sources.forEach(source -> source.run(0, mesh.cellCount));
    double[] net = new double[size];
    for (int i = size * mesh.interiorFaceCount; i < size * mesh.faceCount; i++) {
      net[i % size] -= work.fluxes[i];
      gross[i % size] += Math.abs(work.fluxes[i]);
    }
    for (int i = 0; i < state.length; i++) {
      double gain = -solver.steadyResidual(i / size, i % size);
      net[i % size] += gain;
      gross[i % size] += Math.abs(gain);
    }
    return net;
  }

  /** The weights with which the variables' gains add up to zero in every trial. */
  private static List<double[]> nullSpace(double[][] gains, double[] rounding) {
    double[] largest = Arrays.stream(gains).mapToDouble(Invariants::largest).toArray();
    if (!Double.isFinite(Arrays.stream(largest).sum())) {
      return List.of();
    }
    List<double[]> found = new ArrayList<>();
    List<Integer> changing = new ArrayList<>();
    for (int v = 0; v < gains.length; v++) {
      if (largest[v] > rounding[v]) {
        changing.add(v);
      } else {
        found.add(new double[gains.length]);
        found.get(found.size() - 1)[v] = 1;
      }
    }
    if (changing.size() > 1) {
      found.addAll(cancelling(gains, largest, changing));
    }
    return found;
  }

  /** Totals that change can still have a sum that does not, as in a reaction. */
  private static List<double[]> cancelling(
      double[][] gains, double[] largest, List<Integer> changing) {
    int count = changing.size();
    DMatrixRMaj matrix = new DMatrixRMaj(gains[0].length, count);
    Arrays.setAll(
        matrix.data,
        i -> gains[changing.get(i % count)][i / count] / largest[changing.get(i % count)]);
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, count, false, true, false);
    if (!svd.decompose(matrix)) {
      return List.of();
    }
    DMatrixRMaj vectors = SingularOps_DDRM.nullSpace(svd, null, 1e-10);
    double[][] found = new double[vectors.numCols][gains.length];
    for (int i = 0; i < vectors.getNumElements(); i++) {
      int v = changing.get(i / found.length);
      found[i % found.length][v] =
          Math.abs(vectors.data[i]) > 1e-7 ? vectors.data[i] / largest[v] : 0;
    }
    return List.of(found);
  }
}
