package ngqi.law;

import java.util.Arrays;
import java.util.function.Supplier;
import ngqi.internal.formula.Graph;
import ngqi.internal.sources.PointSource;

/** A law's own source, with its derivatives. For one thread. */
final class FormulaSource implements PointSource {
  private final int size;
  private final boolean usesState;
  private final double[] inputs;
  private final Supplier<double[]> source;
  private final Supplier<double[]> jacobian;

  FormulaSource(LawTapes tapes) {
    Terms terms = tapes.terms;
    size = terms.size;
    usesState = Arrays.stream(terms.source).anyMatch(terms::usesState);
    inputs = terms.newInputs();
    source = tapes.source.evaluator(inputs);
    jacobian = tapes.sourceJacobian.evaluator(inputs);
  }

  @Override
  public void evaluate(double[] points, int point, double[] w, int at, double time, double[] out) {
    moveTo(points, point, w, at, time);
    System.arraycopy(source.get(), 0, out, 0, size);
  }

  @Override
  public boolean hasJacobian() {
    return usesState;
  }

  @Override
  public void differentiate(
      double[] points, int point, double[] w, int at, double time, double[] columns) {
    moveTo(points, point, w, at, time);
    System.arraycopy(jacobian.get(), 0, columns, 0, size * size);
  }

  private void moveTo(double[] points, int point, double[] w, int at, double time) {
    System.arraycopy(points, 3 * point, inputs, 0, 3);
    inputs[Graph.TIME] = time;
    System.arraycopy(w, at, inputs, Terms.STATE, size);
  }
}
