package ngqi.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawSolver;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;

/** Time steps and steady iterations, taking turns with another release. Public API only. */
public final class StepTimes implements Supplier<Map<String, Runnable>> {
  private static final int STEPS = 10;

  /** A CFL number at which every release takes three stages. */
  private static final double THREE_STAGES = 0.95;

  @Override
  public Map<String, Runnable> get() {
    Grid cube = Grids.centeredCube(15);
    Grid bump = Grids.bump(40, 4, 12);
    Problem vortex = Problems.vortex().withEndTime(1e6);
    Map<String, Runnable> jobs = new LinkedHashMap<>();
    jobs.put("Time step, paper's", job(vortex, cube, Scheme.NGQI2_FC));
    jobs.put("Time step, compact", job(vortex, cube, Scheme.NGQI2_FC_COMPACT));
    jobs.put("Time step, limited", job(vortex, cube, Scheme.NGQI2_FC_LIMITED));
    jobs.put(
        "Time step, viscous", job(vortex.withViscosity(1e-4, 0.72), cube, Scheme.NGQI2_FC_COMPACT));
    jobs.put("Iteration, paper's", job(Problems.bump(), bump, Scheme.NGQI2_FC));
    jobs.put("Iteration, compact", job(Problems.bump(), bump, Scheme.NGQI2_FC_COMPACT));
    jobs.put("Iteration, limited", job(Problems.bump(), bump, Scheme.NGQI2_FC_LIMITED));
    LawProblem burgers =
        Law.of("variables u; flux u = u^2 / 2 * (nx + ny); speed = u * (nx + ny); source u = -u")
            .manufactured("u = 2 + sin(2*x + y)")
            .withInitial("u = 2");
    jobs.put("Time step, own law", job(burgers.withEndTime(1e6)));
    jobs.put("Iteration, own law", job(burgers));
    return jobs;
  }

  private static Runnable job(Problem problem, Grid grid, Scheme scheme) {
    Solver usual = Solver.of(problem, grid, scheme);
    Solver solver = problem.isSteady() ? usual : usual.cfl(THREE_STAGES);
    return solver.maxSteps(STEPS).threads(1).progress(Progress.SILENT)::solve;
  }

  private static Runnable job(LawProblem problem) {
    LawSolver usual = LawSolver.of(problem, Grids.cube(9), Scheme.NGQI2_FC_COMPACT);
    LawSolver solver = problem.endTime() == 0 ? usual : usual.cfl(THREE_STAGES);
    return solver.maxSteps(STEPS).threads(1).progress(Progress.SILENT)::solve;
  }

  static void run(List<Path> jars) {
    if (!Release.isGiven(jars, "steps")) {
      return;
    }
    Map<String, Runnable> ours = new StepTimes().get();
    for (Path jar : jars) {
      Map<String, Runnable> theirs = Release.get(jar, StepTimes.class);
      Report.table(
          "Runs of up to " + STEPS + " steps, beside " + jar.getFileName(),
          "Run",
          "This one, s",
          "Against the other's");
      ours.forEach(
          (name, job) -> {
            double[] times = Timing.inTurn(job, Objects.requireNonNull(theirs.get(name)));
            Report.row(name, times[0], Report.times(times[0] / times[1]));
          });
    }
  }
}
