package ngqi.bench;

import java.util.List;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/** The solver's costs against each other. */
final class Costs {
  private Costs() {}

  static void run() {
    Grid grid = Grids.centeredCube(25);
    Rig.stageNanos(Grids.centeredCube(9), Rig.SCHEME, 1);
    double stage = Rig.stageNanos(grid, Rig.SCHEME, 1);
    Report.table("Costs", "Measure", "ns a cell", "Ratio", "Target");
    Report.row("A stage on 82,944 cells, one thread", stage, "", "");
    double shared = Rig.stageNanos(grid, Rig.SCHEME, 2);
    Report.row("Two threads", shared, Report.times(stage / shared) + " as fast", "1.7×");

    double perCell = 1e9 / grid.cellCount();
    double setUp =
        perCell * Timing.median(() -> Rig.vortex(Grids.centeredCube(25), Rig.SCHEME, 1).close());
    Report.row(
        "Set-up: grid, stencils and fits",
        setUp,
        Report.text(setUp / (3 * stage)) + " time steps",
        "under 30");
    double again = perCell * Timing.median(() -> Rig.vortex(grid, Scheme.FANG2, 1).close());
    Report.row(
        "Set-up of another scheme on that grid",
        again,
        Report.text(again / (3 * stage)) + " time steps",
        "reused");

    try (Rig rig = Rig.steadyCube(grid)) {
      double iteration = perCell * Timing.median(rig::step);
      double residual = perCell * Timing.median(() -> rig.equations.evaluate(0));
      Report.row("A residual evaluation", residual, "", "");
      Report.row(
          "A steady iteration with five sweeps",
          iteration,
          Report.text(iteration / residual) + " residuals",
          "at most 4");
    }
    double small = Rig.stageNanos(Grids.centeredCube(28), Rig.SCHEME, 1);
    double large = Rig.stageNanos(Grids.centeredCube(60), Rig.SCHEME, 1);
    Report.row("A stage on 118,098 cells", small, "", "");
    Report.row("A stage on 1,232,274 cells", large, Report.times(large / small), "at most 1.5×");

    Report.table("A stage of each preset on 82,944 cells", "Scheme", "ns a cell", "Against FANG1");
    double baseline = Rig.stageNanos(grid, Scheme.FANG1, 1);
    Report.row(Scheme.FANG1, baseline, "");
    for (Scheme scheme :
        List.of(Scheme.NGQI2_FC, Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED)) {
      double nanos = Rig.stageNanos(grid, scheme, 1);
      Report.row(scheme, nanos, Report.times(nanos / baseline));
    }
  }

  static void compareSteadySolvers() {
    Solver warmUp = Solver.of(Problems.bump(), Grids.bump(50, 3, 10), Scheme.NGQI2_FC).threads(1);
    Timing.median(warmUp::solve);
    Timing.median(warmUp.accelerated(true)::solve);
    Solver solver = Solver.of(Problems.bump(), Grids.bump(82, 6, 20), Scheme.NGQI2_FC).threads(1);
    solver.maxSteps(0).solve();
    Report.table(
        "The finest bump, five orders",
        "Solver",
        "Iterations",
        "L1(entropy)",
        "Seconds",
        "Sooner (target 3×)");
    Solution paper = solver.solve();
    Solution fast = solver.accelerated(true).solve();
    Report.row(
        "The paper's", paper.steps(), paper.error(Variable.ENTROPY).l1(), paper.seconds(), "");
    Report.row(
        "Accelerated",
        fast.steps(),
        fast.error(Variable.ENTROPY).l1(),
        fast.seconds(),
        Report.times(paper.seconds() / fast.seconds()));
  }
}
