package ngqi.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import ngqi.study.Orders;

/** Closed domains, whose mass and energy must not change. */
final class Conservation {
  private static final Flow CELLULAR =
      Flow.of(
          """
          rho = 1;  u = 0.3 * sin(pi*x) * cos(pi*y);  v = -0.3 * cos(pi*x) * sin(pi*y);  w = 0
          p = 1 / gamma + 0.0225 * (cos(2*pi*x) + cos(2*pi*y))
          """);

  private Conservation() {}

  static Topic topic() {
    return new Topic(
        "conservation",
        "Conservation",
        "The change of `solution.totals()`, as a fraction of its start. Between curved walls a little gas"
            + " crosses the flat faces, as third order needs, so there the change falls with the spacing.",
        List.of(
            box(Scheme.NGQI2_FC_COMPACT),
            box(Scheme.NGQI2_FC_LIMITED),
            new Case(
                "A pulse between curved walls, compact, to t = 1", true, Conservation::curved)));
  }

  /** Rows for a run between flat walls. */
  static List<Row> kept(Solver solver, Solution end) {
    double[] change = change(solver, end);
    return List.of(
        Row.atMost("change of mass", change[0], 1e-12),
        Row.atMost("change of energy", change[4], 1e-12));
  }

  private static double[] change(Solver solver, Solution end) {
    double[] start = solver.maxSteps(0).solve().totals();
    double[] totals = end.totals();
    Arrays.setAll(totals, v -> Math.abs(totals[v] / start[v] - 1));
    return totals;
  }

  private static Case box(Scheme scheme) {
    Problem problem =
        Problems.startingFrom(CELLULAR)
            .withOtherBoundaries(BoundaryConditions.slip())
            .withEndTime(20);
    return new Case(
        "A vortex in a box, " + Case.nameOf(scheme) + ", to t = 20",
        !scheme.fallBack(),
        () -> {
          Solver solver = Case.solver(problem, Grids.cube(6), scheme);
          return kept(solver, solver.solve());
        });
  }

  private static List<Row> curved() {
    Problem problem =
        Problems.startingFrom(
                Flow.of(
                    "p = 1 + 0.2 * exp(-4 * (x^2 + y^2 + (z - 0.8)^2)); rho = p^(1 / gamma); u = 0; v = 0; w = 0"))
            .withOtherBoundaries(BoundaryConditions.curvedSlip())
            .withEndTime(1);
    List<Grid> grids = IntStream.of(7, 10, 14).mapToObj(Grids::curvedWall).toList();
    List<Row> rows = new ArrayList<>();
    for (Grid grid : grids) {
      Solver solver = Case.solver(problem, grid, Scheme.NGQI2_FC_COMPACT);
      String cells = String.format(Locale.ROOT, "change of mass on %,d cells", grid.cellCount());
      rows.add(Row.shown(cells, change(solver, solver.solve())[0], ""));
    }
    double[] spacings = grids.stream().mapToDouble(Grid::spacing).toArray();
    double order = Orders.fitted(spacings, rows.stream().mapToDouble(Row::result).toArray());
    rows.add(Row.atLeast("its order", order, 1.7));
    return rows;
  }
}
