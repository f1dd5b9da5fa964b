package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.gas.internal.BuiltInFlux;
import ngqi.gas.internal.States;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.internal.Extrapolation;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.Samplers;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.internal.driver.Reconstruction;

/**
 * What a solution finds from its state only when it is asked. A user's lambda may read a variable
 * that changes later, so all that depends on one is found at once.
 */
public final class Outputs {
  private final FlowResult flow;
  private final Kept<Reconstruction> reconstruction;
  private final Kept<Walls> walls;
  private final Kept<BoundaryLoads> loads;
  private final Kept<double[]> totals;
  private final Kept<double[]> exact;
  private final Kept<List<String>> warnings;

  public Outputs(FlowResult flow) {
    this.flow = flow;
    reconstruction = new Kept<>(() -> flow.newReconstruction(flow.scheme()));
    walls = new Kept<>(flow::newWalls);
    loads = new Kept<>(() -> new BoundaryLoads(flow));
    totals =
        new Kept<>(
            () ->
                flow.plane()
                    .flatten(
                        flow.result()
                            .totals(
                                flow.mesh(),
                                walls().slivers.controlVolumes.volumes(),
                                flow.scheme(),
                                flow::newEquations)));
    exact = new Kept<>(() -> sampleExact(flow));
    warnings = new Kept<>(() -> Warnings.of(flow, this::loads, walls()));
    if (flow.problem().exact().filter(Samplers::isLambda).isPresent()) {
      exact.settle();
    }
    if (Schemes.hasOwnGradients(flow.scheme())) {
      reconstruction.settle();
    }
    if (equationsCallLambda(flow)) {
      List.of(walls, loads, totals, warnings).forEach(Kept::settle);
    }
  }

  private static boolean equationsCallLambda(FlowResult flow) {
    Problem problem = flow.problem();
    Predicate<BoundaryCondition> callsOne =
        condition ->
            !(condition instanceof GhostRule rule)
                || rule.callsLambda()
                // Their warnings look at the initial state.
                || ((rule instanceof Extrapolation || rule.mayChange())
                    && Samplers.isLambda(problem.initial()));
    return !(flow.scheme().flux() instanceof BuiltInFlux)
        || Schemes.hasOwnParts(flow.scheme())
        || problem.stateSource().isPresent()
        || problem.source().filter(source -> !(source instanceof ManufacturedSource)).isPresent()
        || InputChecks.conditionsIfMatched(problem, flow.grid()).values().stream()
            .anyMatch(callsOne);
  }

  private static double[] sampleExact(FlowResult flow) {
    int count = flow.mesh().cellCount;
    double[] points = MidPlane.of(flow.mesh()).centroids;
    double[] states = new double[SIZE * count];
    Flow exact = flow.problem().exact().orElseThrow();
    for (int cell = 0; cell < count; cell++) {
      State state = exact.at(Vectors.at(points, 3 * cell), flow.checkpoint().time());
      System.arraycopy(
          States.requirePhysical("The exact solution", state).primitive(),
          0,
          states,
          SIZE * cell,
          SIZE);
    }
    return states;
  }

  public Reconstruction reconstruction() {
    return reconstruction.get();
  }

  public Walls walls() {
    return walls.get();
  }

  public BoundaryLoads loads() {
    return loads.get();
  }

  public double[] totals() {
    return totals.get().clone();
  }

  public List<String> warnings() {
    return warnings.get();
  }

  /** A variable less its exact value, at each centroid. */
  public double[] errors(Variable variable) {
    Problem problem = flow.problem();
    IntFunction<State> exactAt = reference(variable);
    double[] errors = new double[flow.mesh().cellCount];
    for (int cell = 0; cell < errors.length; cell++) {
      State state = flow.state(cell);
      State right = exactAt.apply(cell);
      // p / ρ^γ has units, and its ratio to the exact one has none.
      errors[cell] =
          variable == Variable.ENTROPY
              ? state.pressure()
                      / right.pressure()
                      * Math.pow(right.density() / state.density(), problem.gas().gamma())
                  - 1
              : problem.gas().value(variable, state) - problem.gas().value(variable, right);
    }
    return errors;
  }

  private IntFunction<State> reference(Variable variable) {
    Problem problem = flow.problem();
    if (problem.exact().isPresent()) {
      double[] states = exact.get();
      return cell -> States.at(states, SIZE * cell);
    }
    Optional<State> stream = problem.freeStream().filter(given -> problem.viscosity().isEmpty());
    if (stream.isEmpty() || variable != Variable.ENTROPY) {
      throw new IllegalArgumentException(
          "\"%s\" has no exact %s to compare with. %s"
              .formatted(
                  problem.name(),
                  variable.label(),
                  stream.isPresent()
                      ? "Use Variable.ENTROPY."
                      : "Give the problem withExact(...)."));
    }
    return cell -> stream.get();
  }
}
