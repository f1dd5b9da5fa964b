package ngqi.law;

import java.util.function.Supplier;
import ngqi.internal.formula.Graph;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.sources.PointSource;

/** A law's own source, with its derivatives. For one thread. */
final class FormulaSource implements PointSource {
  private final int size;
  private final LawTapes tapes;
  private final Inputs inputs;
  private final Supplier<double[]> source;
  private final Supplier<double[]> jacobian;

  FormulaSource(LawTapes tapes, Mesh mesh) {
    this.tapes = tapes;
    size = tapes.terms.size;
    inputs = new Inputs(tapes.terms, mesh);
    source = tapes.source.evaluator(inputs.values);
    jacobian = tapes.sourceJacobian.evaluator(inputs.values);
  }

  @Override
  public void evaluate(double[] points, int point, double[] w, int at, double time, double[] out) {
    moveTo(points, point, w, at, time);
    System.arraycopy(source.get(), 0, out, 0, size);
  }

  @Override
  public boolean mayUseTime() {
    return tapes.source.uses(Graph.TIME);
  }

  @Override
  public boolean mayUseState() {
    return tapes.sourceUsesState;
  }

  @Override
  public boolean hasJacobian() {
    return tapes.sourceUsesState;
  }

  @Override
  public void differentiate(
      double[] points, int point, double[] w, int at, double time, double[] columns) {
    moveTo(points, point, w, at, time);
    System.arraycopy(jacobian.get(), 0, columns, 0, size * size);
  }

  private void moveTo(double[] points, int point, double[] w, int at, double time) {
    inputs.moveTo(points, point, time);
    inputs.setState(Terms.STATE, w, at);
  }
}
