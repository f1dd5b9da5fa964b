package ngqi.law;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.formula.Sampler;
import ngqi.internal.formula.Tape;
import ngqi.internal.implicit.MeasuredScaling;
import ngqi.internal.implicit.UpdateBounds;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.ConservationLaw;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Workspace;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.sources.PointSource;
import ngqi.solver.internal.driver.Equations;
import org.jspecify.annotations.Nullable;

/** A user's problem on a grid, for the driver. */
record LawEquations(LawProblem problem, Mesh mesh, LawTapes tapes, LawBoundaries boundaries)
    implements Equations {
  /** Where nothing moves yet, the speeds would allow the whole run in one step. */
  private static final int FEWEST_STEPS = 20;

  static LawEquations of(LawProblem problem, Grid grid) {
    LawTapes tapes = new LawTapes(problem.law().text);
    return new LawEquations(
        problem, GridView.meshOf(grid), tapes, new LawBoundaries(problem, grid, tapes.terms));
  }

  @Override
  public double endTime() {
    return problem.endTime();
  }

  @Override
  public ConservationLaw newLaw(@Nullable LimiterState limiter) {
    return new FormulaLaw(tapes, mesh, boundaries);
  }

  @Override
  public double[] initialState() {
    return problem.initial.atCentroids("The initial state", mesh, 0);
  }

  @Override
  public Optional<Supplier<FaceTerm>> diffusiveFlux(
      Workspace work, @Nullable LimiterState limiter) {
    return tapes.hasDiffusion
        ? Optional.of(() -> new LawDiffusion(work, tapes, boundaries))
        : Optional.empty();
  }

  @Override
  public Optional<Supplier<PointSource>> stateSource() {
    return tapes.hasSource ? Optional.of(() -> new FormulaSource(tapes)) : Optional.empty();
  }

  /** The one that makes a manufactured solution exact. */
  @Override
  public Optional<Supplier<Sampler>> source() {
    if (!problem.manufactured || problem.solution == null) {
      return Optional.empty();
    }
    Terms terms = tapes.terms;
    int[] sums =
        Arrays.stream(terms.imbalance(terms.profile(problem.solution)))
            .mapToInt(parts -> Arrays.stream(parts).reduce(terms.graph::add).orElseThrow())
            .toArray();
    return Optional.of(new Tape(terms.graph, sums)::sampler);
  }

  @Override
  public Safeguards safeguards(DefectCorrection solver, double[] initial) {
    return new Safeguards(new MeasuredScaling(solver), UpdateBounds.NONE, false);
  }

  @Override
  public double longestTimeStep() {
    return problem.endTime() / FEWEST_STEPS;
  }

  @Override
  public String describeResidual(int v) {
    return "the flux, the speed or the source of "
        + tapes.terms.variables.get(v)
        + " is not finite";
  }

  @Override
  public String describeState(double[] w, int at) {
    return "the state is not finite";
  }
}
