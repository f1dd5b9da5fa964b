package ngqi.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.formula.Graph;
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
import ngqi.internal.shocks.VariableScales;
import ngqi.internal.sources.PointSource;
import ngqi.internal.sources.TimeData;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.driver.Equations;
import org.jspecify.annotations.Nullable;

/** A user's problem on a grid, for the driver. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record LawEquations(
    LawProblem problem,
    Grid grid,
    Mesh mesh,
    LawTapes tapes,
    LawBoundaries boundaries,
    Domain domain,
    double[] start)
    implements Equations {
  /** Where nothing moves yet, the speeds would allow the whole run in one step. */
  private static final int FEWEST_STEPS = 20;

  /** {@code start} stands for the problem's initial state, so that no user's function is called. */
  static LawEquations of(LawProblem problem, Grid grid, Scheme scheme, double[] start) {
    LawTapes tapes = problem.law().tapes;
    Mesh mesh = GridView.meshOf(grid);
    Domain domain =
        scheme.fallBack()
            ? Domain.ofStatesWithSpeed(tapes, mesh, start)
            : Domain.ofFiniteStates(tapes.terms.size);
    return new LawEquations(
        problem, grid, mesh, tapes, new LawBoundaries(problem, grid), domain, start);
  }

  @Override
  public double endTime() {
    return problem.endTime();
  }

  @Override
  public ConservationLaw newLaw(@Nullable LimiterState limiter) {
    return new FormulaLaw(tapes, mesh, boundaries, limiter, domain);
  }

  @Override
  public Optional<VariableScales> limiterScales(Workspace work) {
    return Optional.of(new LawScales(work, tapes, domain));
  }

  @Override
  public double[] initialState() {
    return start.clone();
  }

  @Override
  public Optional<Supplier<FaceTerm>> diffusiveFlux(
      Workspace work, @Nullable LimiterState limiter) {
    return tapes.hasDiffusion
        ? Optional.of(() -> new LawDiffusion(work, limiter, tapes, boundaries))
        : Optional.empty();
  }

  @Override
  public Optional<Supplier<PointSource>> stateSource() {
    return tapes.hasSource ? Optional.of(() -> new FormulaSource(tapes, mesh)) : Optional.empty();
  }

  /** The one that makes a manufactured solution exact. */
  @Override
  public Optional<Supplier<Sampler>> source() {
    if (!problem.manufactured || problem.solution == null) {
      return Optional.empty();
    }
    Terms terms = new Terms(problem.law().text);
    int[] sums =
        Arrays.stream(terms.imbalance(terms.profile(problem.solution)))
            .mapToInt(parts -> Arrays.stream(parts).reduce(terms.graph::add).orElseThrow())
            .toArray();
    return Optional.of(new Tape(terms.graph, sums)::sampler);
  }

  @Override
  public Safeguards safeguards(DefectCorrection solver, double[] initial) {
    return new Safeguards(new MeasuredScaling(solver), UpdateBounds.NONE);
  }

  @Override
  public double longestTimeStep() {
    return problem.endTime() / FEWEST_STEPS;
  }

  @Override
  public double cflMargin() {
    return 1.1;
  }

  /** Waves that start from rest give no sign of how fast a flux or a boundary changes. */
  @Override
  public List<TimeData> otherTimeData(Workspace work) {
    List<TimeData> data = new ArrayList<>();
    if (tapes.flux.uses(Graph.TIME)) {
      data.add(TimeData.ofState(work, () -> inCells(tapes.flux), cell -> true, start));
    }
    if (tapes.diffusion.uses(Graph.TIME)) {
      data.add(TimeData.ofState(work, () -> inCells(tapes.diffusion), cell -> true, start));
    }
    if (boundaries.usesTime) {
      data.add(
          TimeData.ofState(
              work,
              () -> (points, cell, w, at, time, out) -> boundaries.sumData(cell, time, w, out),
              boundaries::touches,
              start));
    }
    return data;
  }

  /** A tape's first results, one for each variable. */
  private PointSource inCells(Tape tape) {
    Inputs inputs = new Inputs(tapes.terms, mesh);
    inputs.setNormal(Inputs.oblique());
    Supplier<double[]> formulas = tape.evaluator(inputs.values);
    return (points, cell, w, at, time, out) -> {
      inputs.moveTo(points, cell, time);
      inputs.setState(Terms.STATE, w, at);
      System.arraycopy(formulas.get(), 0, out, 0, out.length);
    };
  }

  @Override
  public String describeResidual(int v) {
    return "the flux, the speed or the source of "
        + tapes.terms.variables.get(v)
        + " is not finite";
  }

  @Override
  public String describeState(double[] w, int at) {
    for (int v = 0; v < tapes.terms.size; v++) {
      if (domain.isPositive(v) && w[at + v] < 0) {
        return tapes.terms.variables.get(v) + " lost positivity";
      }
    }
    return Arrays.stream(w, at, at + tapes.terms.size).allMatch(Double::isFinite)
        ? "the state has no finite wave speed"
        : "the state is not finite";
  }
}
