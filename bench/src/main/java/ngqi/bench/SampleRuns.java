package ngqi.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ngqi.gas.Fluxes;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawSolution;
import ngqi.law.LawSolver;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.solver.Discretization;
import ngqi.solver.DivergenceException;
import ngqi.solver.Progress;
import ngqi.solver.Residuals;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/** Short runs that reach every part of the solver, and what each yields. Public API only. */
public final class SampleRuns implements Supplier<Map<String, List<double[]>>> {
  private static final List<Scheme> SCHEMES =
      List.of(
          Scheme.FANG1,
          Scheme.NGQI2_FC,
          Scheme.NGQI2_FC_COMPACT,
          Scheme.NGQI2_FC_LIMITED,
          Scheme.NGQI2_FC.withLimiter(Limiter.R3).withFlux(Fluxes.HLLC).withDissipation(0.5),
          Scheme.NGQI2_FC.withFallBack(true).withDistanceWeighting(1),
          Scheme.NGQI2_FC_COMPACT.withFlux(Fluxes.ROE_LOW_MACH),
          Scheme.FANG1.withInterpolation(Interpolation.CONSTANT).withFlux(Fluxes.RUSANOV));

  private final Map<String, List<double[]>> results = new LinkedHashMap<>();

  @Override
  public Map<String, List<double[]>> get() {
    addSmoothFlows();
    addShocks();
    addViscousFlows();
    addLaws();
    return results;
  }

  private void addSmoothFlows() {
    add("steady cube", Problems.steadyCube(), Grids.cube(6));
    add("curved wall", Problems.curvedWall(), Grids.curvedWall(6));
    add("unsteady cube", Problems.unsteadyCube(), Grids.cube(6));
    add("vortex", Problems.vortex(), Grids.centeredCube(7));
    add("bump", Problems.bump(), Grids.bump(14, 3, 5));
    add(
        "periodic wave",
        Problems.startingFrom(Flow.of("rho = 1 + 0.2*sin(2*pi*(x+z)); u = 1; v = 0; w = 1; p = 1"))
            .withGamma(1.2)
            .withEndTime(1),
        Grids.periodicCube(7));
    Problem gravity =
        Problems.startingFrom(Flow.of("rho = exp(-y); u = 0.1; v = 0; w = 0; p = rho"))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withSource((p, t) -> new double[] {0, 0.01 * Math.sin(p.y() + t), 0, 0, 0})
            .withStateSource(
                (s, p, t) -> new double[] {0, 0, -s.density(), 0, -s.density() * s.v()});
    add("gravity", gravity.withEndTime(1), square(8));
    add(
        "gravity, steady",
        gravity
            .withBoundary("left", BoundaryConditions.dirichlet(gravity.initial()))
            .withBoundary("right", (inside, p, n, t) -> gravity.initial().at(p, t)),
        square(8));
    add(
        "inlet",
        Problems.freeStream(State.freeStream(0.3, 0))
            .withOtherBoundaries(BoundaryConditions.symmetry())
            .withBoundary("left", BoundaryConditions.inlet(0.8, 1, 1 / 1.4))
            .withBoundary("right", BoundaryConditions.backPressure(0.7)),
        square(8));
  }

  private void addShocks() {
    Grid tube = Grids.tube(30, 3);
    State still = new State(1, 0, 0, 0, 1);
    add("Sod", Problems.shockTube(still, new State(0.125, 0, 0, 0, 0.1), 0.2), tube);
    add("blast", Problems.shockTube(new State(1, 0, 0, 0, 1e5), still, 0.01), tube);
    add(
        "near vacuum",
        Problems.shockTube(new State(1, -3, 0, 0, 0.4), new State(1, 3, 0, 0, 0.4), 0.1),
        tube);
    for (double mach : new double[] {0.8, 4}) {
      State stream = State.freeStream(mach, 0, 0);
      add(
          "cylinder at Mach " + mach,
          Problems.freeStream(stream)
              .withBoundary("wall", BoundaryConditions.curvedSlip())
              .withBoundary("far", BoundaryConditions.farField(stream)),
          Grids.curvedWall(6));
    }
  }

  private void addViscousFlows() {
    Problem cavity =
        Problems.startingFrom(Flow.uniform(new State(1, 0, 0, 0, 1)))
            .withSutherland(0.01, 0.7, 1, 0.4, 1)
            .withOtherBoundaries(BoundaryConditions.noSlip().atTemperature(1, 1))
            .withBoundary("bottom", BoundaryConditions.slip())
            .withBoundary(
                "top", BoundaryConditions.noSlip().moving((p, t) -> new Vec3(0.2 + t, 0, 0)));
    add("cavity", cavity, square(8));
    add("cavity in time", cavity.withEndTime(1), square(8));
    add("viscous cube", Problems.steadyCube().withViscosity(0.1, 0.7), Grids.cube(5));
  }

  private void addLaws() {
    Law burgers =
        Law.of(
            """
            variables u;  flux u = u^2 / 2 * (nx + ny);  speed = u * (nx + ny)
            source u = -u^2;  diffusion u = 0.01
            """);
    add("Burgers", burgers.manufactured("u = 2 + sin(2*x + y)").withInitial("u = 0"));
    add("Burgers in time", burgers.manufactured("u = 2 + sin(x - t)").withEndTime(0.05));
    Law water =
        Law.of(
            """
            variables h, hu, hv;  un = (hu*nx + hv*ny) / h;  speed = abs(un) + sqrt(h)
            flux h = h * un;  flux hu = hu * un + h^2 / 2 * nx;  flux hv = hv * un + h^2 / 2 * ny
            """);
    LawProblem river = water.manufactured("h = 2 + 0.1 * sin(3*x); hu = 1 + y^2; hv = 0.3 * x");
    add("shallow water", river);
    add("shallow water in time", river.withEndTime(0.05));
  }

  private static Grid square(int n) {
    return Grids.rectangle(0, 1, 0, 1, n, n);
  }

  /** Each run pauses once, so that going on is compared too. */
  private void add(String name, Problem problem, Grid grid) {
    for (Scheme scheme : SCHEMES) {
      Solver solver = Solver.of(problem, grid, scheme).progress(Progress.SILENT);
      add(name + ", " + scheme, solver);
      if (problem.isSteady() && scheme.fallBack()) {
        add(name + ", " + scheme + ", not accelerated", solver.accelerated(false));
      }
    }
  }

  private void add(String name, Solver solver) {
    Solution end;
    try {
      end = solver.startFrom(solver.maxSteps(4).solve()).maxSteps(12).solve();
    } catch (DivergenceException failure) {
      end = failure.lastGood();
    }
    results.put(name, yields(end));
  }

  private static List<double[]> yields(Solution end) {
    Grid grid = end.grid();
    int face = grid.faceCount() - 1;
    Discretization discrete = Discretization.of(end);
    List<double[]> arrays = new ArrayList<>();
    arrays.add(new double[] {end.steps(), end.time(), end.warnings().size()});
    arrays.add(end.values(Variable.DENSITY));
    arrays.add(end.values(Variable.PRESSURE));
    arrays.add(end.nodeValues(Variable.U));
    arrays.add(end.limiterFactors());
    arrays.add(Arrays.stream(end.fallenBackCells()).asDoubleStream().toArray());
    arrays.add(end.residualHistory().stream().mapToDouble(Residuals::momentum).toArray());
    arrays.add(end.totals());
    arrays.add(new double[] {end.integral((state, p) -> state.pressure() * p.x())});
    arrays.add(discrete.source(3));
    arrays.add(discrete.fluxBalance(3));
    arrays.add(discrete.numericalFlux(face));
    arrays.add(discrete.fluxCorrection(face));
    arrays.add(discrete.viscousFlux(face));
    arrays.add(discrete.jacobian(3, 3).data);
    grid.boundaryNames().forEach(boundary -> arrays.add(end.flowThrough(boundary)));
    return arrays;
  }

  private void add(String name, LawProblem problem) {
    String variable = problem.law().variables().get(0);
    for (Scheme scheme : SCHEMES.subList(0, 3)) {
      LawSolver solver = LawSolver.of(problem, square(10), scheme).progress(Progress.SILENT);
      LawSolution end = (problem.isSteady() ? solver.tolerance(1e-10) : solver).solve();
      results.put(
          "own law, " + name + ", " + scheme,
          List.of(
              end.values(variable),
              end.nodeValues(variable),
              new double[] {end.total(variable), end.time(), end.converged() ? 1 : 0}));
    }
  }
}
