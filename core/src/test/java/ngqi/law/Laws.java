package ngqi.law;

import java.util.Arrays;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;

/** Laws and grids that several tests share. */
final class Laws {
  static final Law BURGERS = Law.of("variables u; flux u = u^2 / 2 * nx; speed = abs(u * nx)");
  static final Law HEAT = Law.of("variables T; flux T = 0; speed = 0; diffusion T = 1");
  static final String WALL = "outside hu = hu - 2*h*un*nx; outside hv = hv - 2*h*un*ny";

  private Laws() {}

  static Law water(double g, String more) {
    return Law.of(
        "variables h, hu, hv; g = "
            + g
            + """
            ; un = (hu*nx + hv*ny) / h
            flux h = h * un
            flux hu = hu * un + g * h^2 / 2 * nx
            flux hv = hv * un + g * h^2 / 2 * ny
            speed = abs(un) + sqrt(g * h)
            """
            + more);
  }

  static Grid square(int n) {
    return Grids.rectangle(0, 1, 0, 1, n, n);
  }

  /** Periodic both ways, and so many cells wide. */
  static Grid ring(int n, int width) {
    return Grids.rectangle(0, 1, 0, (double) width / n, n, width)
        .withPeriodic("left", "right")
        .withPeriodic("bottom", "top");
  }

  static LawSolver solver(LawProblem problem, Grid grid, Scheme scheme) {
    return LawSolver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
  }

  static LawSolver solver(LawProblem problem, Grid grid) {
    return solver(problem, grid, Scheme.NGQI2_FC_COMPACT);
  }

  static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  static double min(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }
}
