package ngqi.law;

import static ngqi.Refusals.assertRefused;

import ngqi.gas.Fluxes;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawRefusalTest {
  private static final Grid SQUARE = Grids.rectangle(0, 1, 0, 1, 4, 4);
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final Law ADVECTION = Law.of("variables u; flux u = u * nx; speed = nx");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flux u = u*nx; speed = 1                                            | names its variables
          variables u, u; flux u = u*nx; speed = 1                            | "u" is named twice
          variables t; flux t = t*nx; speed = 1                               | "t" has a meaning
          variables 2u; speed = 1                                             | "2u" is no name
          variables u, v; flux u = u*nx; speed = 1                            | "flux v = ..."
          variables u; flux u = u*nx                                          | "speed = ..."
          variables u; flux u = u*nx; flux w = 0; speed = 1                   | "flux w" names no variable
          variables u; flx u = u*nx; speed = 1                                | "flx" cannot stand
          variables u; flux u = a*u*nx; speed = 1                             | "a" is not
          variables u; u = 1; flux u = u*nx; speed = 1                        | "u" has a meaning
          variables u; flux u = u*nx; + u*ny; speed = 2                       | cannot go on
          variables u; flux u = u^2/2; speed = u                              | "flux u" needs the normal
          variables u; flux u = u*abs(nx); speed = 1                          | "flux u" must have the form
          variables u; flux u = left(u)*nx; speed = 1                         | "flux u" has one state
          variables u; flux u = u*nx; speed = 1; source u = nx                | "source u" belongs to no face
          variables u; flux u = u*nx; speed = 1; diffusion u = -1             | "diffusion u" must not be negative
          variables u; flux u = u*nx; speed = 1; numerical u = u*nx           | "numerical u" has two states
          variables u; flux u = u*nx; speed = 1; numerical u = mean(jump(u))  | cannot hold one another
          variables u; flux u = u*nx; speed = 1; numerical u = 2*mean(u)*nx   | "numerical u" must equal
          variables u; flux u = u*nx; speed = 1; numerical u = left(u)*nx     | must only change its sign
          variables u; flux u = u*nx; speed = 1; source = -u                  | write "source u = ..."
          variables u; flux u = u*nx; speed = 1; diffusion_u = 1              | write "diffusion u = ..."
          variables u; flux u = u*nx; speed = 1; u_source = 1                 | write "source u = ..."
          variables u; flux u = u*nx; speed = nx + 3                          | lack an abs
          variables u; flux u = 3*u*nx; speed = 1                             | the fastest wave
          variables u; flux u = u*nx; speed = sqrt(-u)                        | "speed" is NaN
          variables u, v; flux u = v*nx; flux v = -u*nx; speed = 1            | not hyperbolic
          variables u; flux u = u*nx; speed = 1; source u = t                 | withEndTime
          variables u; flux u = u*nx; speed = 1; source u = z                 | use z
          """)
  void aWrongLawIsRefusedByName(String text, String words) {
    assertRefused(
        () -> LawSolver.of(Law.of(text).manufactured("u = 1; v = 1"), SQUARE, SCHEME), words);
  }

  @Test
  void soIsAWrongProblem() {
    LawProblem problem = ADVECTION.startingFrom("u = 1");
    assertRefused(() -> ADVECTION.startingFrom("v = 1"), "\"u\" is missing");
    assertRefused(() -> problem.withOtherBoundaries("u = 1"), "outside u = ...");
    assertRefused(() -> problem.withOtherBoundaries("w = 1"), "sets nothing");
    assertRefused(() -> problem.withOtherBoundaries("outside w = 1"), "\"outside w\"");
    assertRefused(() -> LawSolver.of(problem, SQUARE, SCHEME), "no condition on [bottom");
    LawProblem closed = problem.withOtherBoundaries("outside u = 1");
    assertRefused(() -> LawSolver.of(closed, SQUARE, SCHEME.withFlux(Fluxes.HLLC)), "numerical u");
    assertRefused(
        () -> LawSolver.of(closed.withInitial("u = log(x - 0.5)"), SQUARE, SCHEME),
        "initial state");
    assertRefused(
        () -> LawSolver.of(closed.withBoundary("top", "outside u = 1 / 0"), SQUARE, SCHEME).solve(),
        "\"top\"");
    assertRefused(
        () -> LawSolver.of(ADVECTION.solvedBy("u = sin(x + t)").withEndTime(1), SQUARE, SCHEME),
        "equation of u");
    LawProblem faint = ADVECTION.solvedBy("u = 1e-20 * sin(x + t)").withEndTime(1);
    assertRefused(() -> LawSolver.of(faint, SQUARE, SCHEME), "equation of u");
    assertRefused(() -> LawStudy.run(closed, SCHEME, SQUARE), "two or more sizes");
    LawSolution run =
        LawSolver.of(closed.withExact((point, time) -> new double[2]), SQUARE, SCHEME).solve();
    assertRefused(() -> run.error("u"), "each of [u]");
    assertRefused(() -> run.values("rho"), "\"rho\" is not");
    assertRefused(() -> run.values("sqrt(-u)"), "sqrt(-u)", "NaN");
    assertRefused(() -> run.total("2 * u"), "[u]");
    assertRefused(() -> run.write("a.txt"), ".vtu");
  }
}
