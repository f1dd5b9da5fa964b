package ngqi.problem.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import ngqi.gas.internal.States;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Sampler;
import ngqi.internal.sources.PointSource;
import ngqi.problem.Flow;
import ngqi.problem.Source;
import ngqi.problem.StateSource;

/** Flows and sources at many points at once. Each sampler is for one thread. */
public final class Samplers {
  private Samplers() {}

  public static Sampler of(Flow flow) {
    if (flow instanceof FormulaFlow formulas) {
      return formulas.tape.sampler();
    }
    return Sampler.of(
        SIZE, (point, time) -> Require.given("the flow's state", flow.at(point, time)).primitive());
  }

  public static Sampler ofSource(Source source, PlaneFlow plane) {
    Sampler sampler =
        source instanceof ManufacturedSource manufactured && manufactured.isOfFormulas()
            ? manufactured.tape.sampler()
            : Sampler.of(
                SIZE, (point, time) -> States.requireFive("The source", source.at(point, time)));
    return (points, from, to, time, out) -> {
      sampler.sample(points, from, to, time, out);
      plane.requireSources("The source", out, from, to);
    };
  }

  /** Both sources together. */
  public static StateSource sum(StateSource one, StateSource other) {
    return (state, point, time) -> {
      double[] sum = States.requireFive("The state source", one.at(state, point, time)).clone();
      double[] more = States.requireFive("The state source", other.at(state, point, time));
      Arrays.setAll(sum, v -> sum[v] + more[v]);
      return sum;
    };
  }

  /** Whether it may give other states later, because a variable that it reads has changed. */
  public static boolean isLambda(Flow flow) {
    return !(flow instanceof UniformFlow || flow instanceof OfGas);
  }

  /** True only if the flow is known to change with time. */
  public static boolean usesTime(Flow flow) {
    return flow instanceof FormulaFlow && mayChange(flow);
  }

  /** False only if the flow is known to be the same at all times. */
  public static boolean mayChange(Flow flow) {
    return flow instanceof FormulaFlow formulas
        ? formulas.tape.uses(Graph.TIME)
        : !(flow instanceof UniformFlow);
  }

  /** Refuses sampled states that no gas can have. {@code what} names them in the message. */
  public static void requirePhysical(
      String what, double[] points, int from, int to, double[] states) {
    for (int i = from; i < to; i++) {
      if (!Euler.isPhysical(states, SIZE * i)) {
        States.requirePhysical(
            what + " at " + Vectors.at(points, 3 * i), States.at(states, SIZE * i));
      }
    }
  }

  /**
   * A user's source that depends on the state. It has no derivatives, so it is taken explicitly.
   */
  public static PointSource ofStateSource(StateSource source, PlaneFlow plane) {
    return new PointSource() {
      @Override
      public void evaluate(
          double[] points, int point, double[] w, int at, double time, double[] out) {
        double[] values = source.at(plane.state(w, at), Vectors.at(points, 3 * point), time);
        System.arraycopy(States.requireFive("The state source", values), 0, out, 0, SIZE);
      }

      @Override
      public void check(double[] points, int point, double[] value) {
        double[] place = Arrays.copyOfRange(points, 3 * point, 3 * point + 3);
        Sampler.requireFinite("The state source", place, 0, 1, value, SIZE);
        plane.requireSources("The state source", value, 0, 1);
      }
    };
  }
}
