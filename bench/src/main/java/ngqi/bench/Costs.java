package ngqi.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.Fluxes;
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
    try (Rig small = Rig.vortex(Grids.centeredCube(9), Rig.SCHEME, 1)) {
      Timing.warmUp(small::step);
    }
    Report.table("Costs", "Measure", "ns a cell", "Ratio");
    compareThreadsAndSetUp(grid);
    try (Rig rig = Rig.steadyCube(grid)) {
      double[] nanos =
          perCell(grid, Timing.inTurn(() -> rig.model.residual.evaluate(0), rig::step));
      Report.row("A residual evaluation", nanos[0], "");
      Report.row(
          "A steady iteration with five sweeps",
          nanos[1],
          Report.text(nanos[1] / nanos[0]) + " residuals");
    }
    compareSizes(Grids.centeredCube(28), Grids.centeredCube(60));
    Scheme compact = Scheme.NGQI2_FC_COMPACT;
    compare(
        grid,
        "A time step of each scheme",
        Scheme.FANG1,
        Scheme.NGQI2_FC,
        Scheme.NGQI2_FC.withCellAverages(true),
        compact,
        Scheme.NGQI2_FC_LIMITED);
    compare(
        grid,
        "A time step with each flux",
        Stream.of(Fluxes.ROE, Fluxes.ROE_HARTEN, Fluxes.ROE_LOW_MACH, Fluxes.HLLC, Fluxes.RUSANOV)
            .map(compact::withFlux)
            .toArray(Scheme[]::new));
  }

  private static void compareThreadsAndSetUp(Grid grid) {
    try (Rig one = Rig.vortex(grid, Rig.SCHEME, 1);
        Rig two = Rig.vortex(grid, Rig.SCHEME, 2)) {
      double[] step = perCell(grid, Timing.inTurn(one::step, two::step));
      Report.row("A time step on 82,944 cells, one thread", step[0], "");
      Report.row("Two threads", step[1], Report.times(step[0] / step[1]) + " as fast");
      double[] setUp =
          perCell(
              grid,
              Timing.inTurn(
                  one::step,
                  () -> Rig.vortex(Grids.centeredCube(25), Rig.SCHEME, 1).close(),
                  () -> Rig.vortex(grid, Scheme.FANG2, 1).close()));
      Report.row(
          "Set-up: grid, stencils and fits",
          setUp[1],
          Report.text(setUp[1] / setUp[0]) + " time steps");
      Report.row(
          "Set-up of another scheme on that grid",
          setUp[2],
          Report.text(setUp[2] / setUp[0]) + " time steps");
    }
  }

  private static void compareSizes(Grid small, Grid large) {
    try (Rig first = Rig.vortex(small, Rig.SCHEME, 1);
        Rig second = Rig.vortex(large, Rig.SCHEME, 1)) {
      // Five steps, so that the small grid gets back whatever cache it would have by itself.
      double[] seconds =
          Timing.inTurn(() -> IntStream.range(0, 5).forEach(i -> first.step()), second::step);
      double low = perCell(small, seconds)[0] / 5;
      double high = perCell(large, seconds)[1];
      Report.row("A time step on " + Report.text(small.cellCount()) + " cells", low, "");
      Report.row(
          "A time step on " + Report.text(large.cellCount()) + " cells",
          high,
          Report.times(high / low));
    }
  }

  /** The first scheme is the one that the others are set against. */
  private static void compare(Grid grid, String title, Scheme... schemes) {
    List<Rig> rigs = Stream.of(schemes).map(scheme -> Rig.vortex(grid, scheme, 1)).toList();
    rigs.forEach(rig -> Timing.medianOf(5, rig::step));
    double[] nanos =
        perCell(
            grid,
            Timing.inTurn(rigs.stream().<Runnable>map(rig -> rig::step).toArray(Runnable[]::new)));
    Report.table(title + " on 82,944 cells", "Scheme", "ns a cell", "Against the first");
    for (int i = 0; i < nanos.length; i++) {
      Report.row(schemes[i], nanos[i], Report.times(nanos[i] / nanos[0]));
    }
  }

  static void compareViscous() {
    Grid grid = Grids.centeredCube(25);
    Report.table(
        "A viscous time step on 82,944 cells", "Scheme", "Inviscid, ns a cell", "Viscous", "Ratio");
    for (Scheme scheme : List.of(Scheme.NGQI2_FC_COMPACT, Rig.SCHEME, Scheme.NGQI2_FC_LIMITED)) {
      try (Rig inviscid = Rig.vortex(grid, scheme, 1);
          Rig viscous = Rig.viscousVortex(grid, scheme)) {
        double[] nanos = perCell(grid, Timing.inTurn(inviscid::step, viscous::step));
        Report.row(scheme, nanos[0], nanos[1], Report.times(nanos[1] / nanos[0]));
      }
    }
  }

  static void compareWalls() {
    Grid grid = Grids.read(Processes.ROOT.resolve("grids/sphere.msh"));
    Report.table(
        "A time step on the sphere",
        "Scheme",
        "The paper's wall, ns a cell",
        "Curved wall cells",
        "Ratio");
    for (Scheme scheme : List.of(Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED)) {
      try (Rig mirror = Rig.sphere(grid, scheme.withCurvedWalls(false));
          Rig curved = Rig.sphere(grid, scheme)) {
        double[] nanos = perCell(grid, Timing.inTurn(mirror::step, curved::step));
        Report.row(scheme, nanos[0], nanos[1], Report.times(nanos[1] / nanos[0]));
      }
    }
  }

  private static double[] perCell(Grid grid, double[] seconds) {
    return Arrays.stream(seconds).map(time -> 1e9 * time / grid.cellCount()).toArray();
  }

  static void compareSteadySolvers() {
    Solver warmUp = Solver.of(Problems.bump(), Grids.bump(50, 3, 10), Scheme.NGQI2_FC).threads(1);
    Timing.warmUp(warmUp::solve);
    Timing.warmUp(warmUp.accelerated(true)::solve);
    Solver solver = Solver.of(Problems.bump(), Grids.bump(82, 6, 20), Scheme.NGQI2_FC).threads(1);
    solver.maxSteps(0).solve();
    Report.table(
        "The finest bump, five orders", "Solver", "Iterations", "L1(entropy)", "Seconds", "Faster");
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
