package ngqi.law;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The wave speeds of a state along a normal, which are the eigenvalues of ∂f/∂u.
 *
 * @param slack how far rounding may have moved them: a multiple eigenvalue moves by a root of it
 */
record Waves(List<Complex_F64> speeds, double slack) {
  /** None if the flux has no finite derivative there. */
  static Waves of(LawTapes tapes, Inputs at) {
    int size = tapes.terms.size;
    DMatrixRMaj jacobian = new DMatrixRMaj(size, size);
    System.arraycopy(
        tapes.fluxJacobian.evaluator(at.values).get(), 0, jacobian.data, 0, size * size);
    if (!Double.isFinite(CommonOps_DDRM.elementSum(jacobian))) {
      return new Waves(List.of(), 0);
    }
    balance(jacobian);
    double slack = 0.003 * CommonOps_DDRM.elementMaxAbs(jacobian);
    if (slack == 0) {
      return new Waves(Collections.nCopies(size, new Complex_F64()), 0);
    }
    var eigen = DecompositionFactory_DDRM.eig(size, false, false);
    int found = eigen.decompose(jacobian) ? size : 0;
    return new Waves(IntStream.range(0, found).mapToObj(eigen::getEigenvalue).toList(), slack);
  }

  /** Rescales the variables, which moves no eigenvalue. In SI units entries can be 1e17 apart. */
  private static void balance(DMatrixRMaj a) {
    for (int turn = 0; turn < 20 * a.numRows; turn++) {
      int i = turn % a.numRows;
      int[] others = IntStream.range(0, a.numRows).filter(k -> k != i).toArray();
      double row = Arrays.stream(others).mapToDouble(k -> Math.abs(a.get(i, k))).sum();
      double column = Arrays.stream(others).mapToDouble(k -> Math.abs(a.get(k, i))).sum();
      // With an empty row or column, the other one has no say in the eigenvalues.
      double factor = row > 0 && column > 0 ? Math.sqrt(column / row) : 0;
      for (int k : others) {
        a.set(i, k, a.get(i, k) * factor);
        a.set(k, i, factor > 0 ? a.get(k, i) / factor : 0);
      }
    }
  }

  double fastest() {
    return speeds.stream().mapToDouble(Complex_F64::getMagnitude).max().orElse(0);
  }

  boolean areReal() {
    return speeds.stream().allMatch(speed -> Math.abs(speed.imaginary) <= slack);
  }

  /**
   * Lax's condition for a shock of this speed: the waves of one family run into it from behind, and
   * it runs into those of the state ahead.
   */
  boolean meetAt(double shockSpeed, Waves ahead) {
    double[] own = sorted();
    double[] others = ahead.sorted();
    double margin = 0.02 * Math.max(fastest(), ahead.fastest());
    return IntStream.range(0, Math.min(own.length, others.length))
        .anyMatch(k -> own[k] > shockSpeed + margin && others[k] < shockSpeed - margin);
  }

  private double[] sorted() {
    return speeds.stream().mapToDouble(speed -> speed.real).sorted().toArray();
  }

  /** The speed of the fastest one against the normal, or 0. */
  double incoming() {
    return speeds.stream().mapToDouble(speed -> -speed.real).reduce(0, Math::max);
  }
}
