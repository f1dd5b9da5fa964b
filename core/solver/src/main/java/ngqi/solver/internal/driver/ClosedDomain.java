package ngqi.solver.internal.driver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.internal.method.Workspace;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A closed domain has a steady state for every value of its {@link Invariants}, and steady
 * iterations do not keep them. This gives a state those of the problem's initial state again.
 */
final class ClosedDomain {
  /** Each pass leaves only the change that it makes to the cells' corrections δ. */
  private static final int MOST_PASSES = 8;

  private final Model model;
  private final Workspace work;
  private final int size;
  private final List<double[]> invariants;
  private final double[] wanted;

  /** For each invariant, the size against which its error counts. */
  private final double[] scales;

  /** {@code initial} holds the primitive variables. */
  ClosedDomain(Model model, List<double[]> invariants, double[] initial) {
    this.model = model;
    this.invariants = invariants;
    work = model.work;
    size = work.w.size;
    Result start = new Result(Checkpoint.atStart(model.equations.toConserved(initial)), false, 0);
    wanted = start.totals(work.mesh, work.volumes, model.scheme, () -> model.equations);
    double[] typical = new double[size];
    double[] du = new double[size];
    for (int i = 0; i < initial.length; i++) {
      int at = i - i % size;
      double[] dw = new double[size];
      dw[i % size] = work.law.scale(Arrays.copyOfRange(initial, at, at + size), i % size);
      work.law.conservedChange(initial, at, dw, du);
      typical[i % size] += weight(i / size) * du[i % size];
    }
    scales =
        invariants.stream()
            .mapToDouble(each -> dot(Arrays.stream(each).map(Math::abs).toArray(), typical))
            .toArray();
  }

  /**
   * Whether a state, at which the residual was evaluated, has the right totals to this fraction.
   */
  boolean holds(double[] state, double tolerance) {
    return largest(deficits(state)) < tolerance;
  }

  /** Changes such a state. {@code evaluate} finds the residual at the workspace's. */
  void restore(double[] state, Runnable evaluate) {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] deficits = deficits(state);
      if (largest(deficits) < 1e-13) {
        return;
      }
      add(amounts(state, deficits), state);
      work.load(state);
      evaluate.run();
    }
  }

  private double[] deficits(double[] state) {
    double[] averages =
        model.scheme.massIterations() == 0 ? state : model.newCellAverages(state).fromPoints();
    double[] missing = Result.sums(work.mesh, work.volumes, averages);
    Arrays.setAll(missing, v -> wanted[v] - missing[v]);
    return IntStream.range(0, scales.length)
        .mapToDouble(i -> dot(invariants.get(i), missing) / scales[i])
        .toArray();
  }

  /** How much of each variable's {@link Equations#changeOfTotal} makes up the deficits. */
  private double[] amounts(double[] state, double[] deficits) {
    double[][] effects = new double[size][size];
    for (int cell = 0; cell < work.mesh.cellCount; cell++) {
      for (int v = 0; v < size; v++) {
        addTo(effects[v], weight(cell), change(state, cell, v));
      }
    }
    int count = invariants.size();
    DMatrixRMaj system = new DMatrixRMaj(count, count);
    double[] units = new double[count];
    for (int j = 0; j < count; j++) {
      double[] effect = new double[size];
      for (int v = 0; v < size; v++) {
        addTo(effect, invariants.get(j)[v], effects[v]);
      }
      // With ones on its diagonal, the system does not depend on the variables' units.
      double own = dot(invariants.get(j), effect) / scales[j];
      units[j] = own > 0 ? 1 / own : 0;
      for (int i = 0; i < count; i++) {
        system.set(i, j, units[j] * dot(invariants.get(i), effect) / scales[i]);
      }
    }
    DMatrixRMaj inverse = new DMatrixRMaj(count, count);
    CommonOps_DDRM.pinv(system, inverse);
    double[] factors = CommonOps_DDRM.mult(inverse, new DMatrixRMaj(deficits), null).data;
    double[] amounts = new double[size];
    for (int j = 0; j < count; j++) {
      addTo(amounts, units[j] * factors[j], invariants.get(j));
    }
    return amounts;
  }

  /** A cell that would have no physical state stays as it is. */
  private void add(double[] amounts, double[] state) {
    double[] w = new double[size];
    for (int cell = 0; cell < work.mesh.cellCount; cell++) {
      double[] u = Arrays.copyOfRange(state, size * cell, size * (cell + 1));
      for (int v = 0; v < size; v++) {
        addTo(u, amounts[v], change(state, cell, v));
      }
      if (work.law.toPrimitive(u, w, 0)) {
        System.arraycopy(u, 0, state, size * cell, size);
      }
    }
  }

  private double[] change(double[] state, int cell, int v) {
    double[] change = new double[size];
    model.equations.changeOfTotal(
        v, Arrays.copyOfRange(state, size * cell, size * (cell + 1)), change);
    return change;
  }

  private double weight(int cell) {
    return work.volumes[cell] / work.mesh.depth();
  }

  private static void addTo(double[] sum, double factor, double[] values) {
    Arrays.setAll(sum, v -> sum[v] + factor * values[v]);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(v -> a[v] * b[v]).sum();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
