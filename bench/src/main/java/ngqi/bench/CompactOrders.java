package ngqi.bench;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solver;
import ngqi.study.Convergence;
import ngqi.study.Study;

/** The evidence for the compact preset: its order and error beside the paper's scheme's. */
final class CompactOrders {
  private CompactOrders() {}

  static void run() {
    Report.table(
        "The compact preset",
        "Problem",
        "Grids",
        "Cells",
        "Order, paper's",
        "Order, compact",
        "Error against paper's, finest",
        "All converged");
    Grid[] cubes = series(Grids::cube);
    compare(Problems.steadyCube(), "irregular", cubes);
    compare(Problems.curvedWall(), "irregular", series(Grids::curvedWall));
    compare(Problems.unsteadyCube(), "irregular", cubes);
    compare(Problems.vortex(), "irregular", series(Grids::centeredCube));
    compare(
        Problems.bump(),
        "the paper's sizes",
        Grids.bump(50, 3, 10),
        Grids.bump(66, 4, 15),
        Grids.bump(82, 6, 20));
    Grid[] stretched = series(CompactOrders::stretched);
    compare(Problems.steadyCube(), "stretched", stretched);
    compare(Problems.vortex(), "stretched", stretched);
    finer(Problems.curvedWall(), "irregular", Grids::curvedWall);
    finer(Problems.vortex(), "stretched", CompactOrders::stretched);
    if (Processes.tryOutput(List.of("gmsh", "--version")).isEmpty()) {
      System.out.println("\nDelaunay grids are left out: they need gmsh (apt-get install gmsh).");
      return;
    }
    Grid[] delaunay = series(n -> delaunay(12.0 / n));
    for (Problem problem : List.of(Problems.steadyCube(), Problems.vortex())) {
      compare(problem, "Delaunay", delaunay);
    }
  }

  /** Layers grow about fiftyfold in height from the floor to the top. */
  private static Grid stretched(int n) {
    return Grids.cube(n)
        .mapped(p -> new Vec3(p.x(), p.y(), Math.expm1(4.3 * p.z()) / Math.expm1(4.3)));
  }

  /** Where coarse grids leave the order in doubt, the compact preset goes on alone. */
  private static void finer(Problem problem, String family, IntFunction<Grid> grid) {
    Convergence study =
        Study.of(problem)
            .grids(grid.apply(17), grid.apply(21), grid.apply(25))
            .schemes(Scheme.NGQI2_FC_COMPACT)
            .solver(solver -> quickest(problem, solver))
            .run();
    Report.row(
        problem.name(),
        family,
        "24,576 to 82,944",
        "not run",
        study.fittedOrder(Scheme.NGQI2_FC_COMPACT, Variable.U),
        "",
        study.converged() ? "yes" : "no");
  }

  private static Grid[] series(IntFunction<Grid> grid) {
    return IntStream.of(9, 13, 17).mapToObj(grid).toArray(Grid[]::new);
  }

  private static void compare(Problem problem, String family, Grid... grids) {
    Variable variable = problem.exact().isPresent() ? Variable.U : Variable.ENTROPY;
    Convergence study =
        Study.of(problem)
            .grids(grids)
            .schemes(Scheme.NGQI2_FC, Scheme.NGQI2_FC_COMPACT)
            .solver(solver -> quickest(problem, solver))
            .run();
    int last = grids.length - 1;
    Report.row(
        problem.name(),
        family,
        Report.text(grids[0].cellCount()) + " to " + Report.text(grids[last].cellCount()),
        study.fittedOrder(Scheme.NGQI2_FC, variable),
        study.fittedOrder(Scheme.NGQI2_FC_COMPACT, variable),
        Report.times(
            study.errors(Scheme.NGQI2_FC_COMPACT, variable)[last]
                / study.errors(Scheme.NGQI2_FC, variable)[last]),
        study.converged() ? "yes" : "no");
  }

  private static Solver quickest(Problem problem, Solver solver) {
    if (!problem.isSteady()) {
      return solver.cfl(1.9);
    }
    boolean subsonic = !problem.name().equals(Problems.steadyCube().name());
    return solver.accelerated(subsonic);
  }

  private static Grid delaunay(double sizeFactor) {
    return Processes.withFile(
        ".msh",
        file -> {
          Processes.output(
              List.of(
                  "gmsh",
                  "-3",
                  Processes.ROOT.resolve("grids/cube.geo").toString(),
                  "-clscale",
                  "" + sizeFactor,
                  "-o",
                  file.toString()));
          return Grids.read(file);
        });
  }
}
