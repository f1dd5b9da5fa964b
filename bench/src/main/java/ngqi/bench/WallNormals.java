package ngqi.bench;

import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.study.Convergence;
import ngqi.study.Study;

/** The curved wall's errors with exact, estimated and flat normals. */
final class WallNormals {
  private static final Scheme SCHEME = Scheme.NGQI2_FC;

  private WallNormals() {}

  static void run() {
    Grid[] grids =
        IntStream.of(9, 13, 17, 21, 25, 28).mapToObj(Grids::curvedWall).toArray(Grid[]::new);
    Report.table(
        "The curved wall",
        "Wall normals",
        "Error in u",
        "Order",
        "Error in density",
        "Order",
        "All converged");
    Problem exact = Problems.curvedWall();
    report("Exact", exact, grids);
    report("Estimated", exact.withBoundary("wall", BoundaryConditions.curvedSlip()), grids);
    report("The faces'", exact.withBoundary("wall", BoundaryConditions.slip()), grids);
  }

  private static void report(String normals, Problem problem, Grid[] grids) {
    Convergence study =
        Study.of(problem).grids(grids).schemes(SCHEME).solver(s -> s.orders(5)).run();
    Report.row(
        normals,
        study.errors(SCHEME, Variable.U)[grids.length - 1],
        study.fittedOrder(SCHEME, Variable.U),
        study.errors(SCHEME, Variable.DENSITY)[grids.length - 1],
        study.fittedOrder(SCHEME, Variable.DENSITY),
        study.converged() ? "yes" : "NO");
  }
}
