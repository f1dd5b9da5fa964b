package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawSolution;
import ngqi.law.LawSolver;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** dU/dt, as a user's own time integrator takes it. */
class RatesTest {
  private static final Grid CUBE = Grids.cube(5);
  private static final Problem UNSTEADY = Problems.unsteadyCube().withEndTime(0.1);

  private static double[] plus(double[] u, double dt, double[] rate) {
    return IntStream.range(0, u.length).mapToDouble(i -> u[i] + dt * rate[i]).toArray();
  }

  private static double[] rk4(
      BiFunction<Double, double[], double[]> rate, double[] start, double end, int steps) {
    double dt = end / steps;
    double[] u = start;
    for (int step = 0; step < steps; step++) {
      double[] k1 = rate.apply(step * dt, u);
      double[] k2 = rate.apply((step + 0.5) * dt, plus(u, dt / 2, k1));
      double[] k3 = rate.apply((step + 0.5) * dt, plus(u, dt / 2, k2));
      double[] k4 = rate.apply((step + 1) * dt, plus(u, dt, k3));
      u = plus(plus(plus(plus(u, dt / 6, k1), dt / 3, k2), dt / 3, k3), dt / 6, k4);
    }
    return u;
  }

  static List<Scheme> schemes() {
    return List.of(Scheme.FANG1, Scheme.NGQI2_FC, Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void classicRungeKuttaHasTheLibrarysError(Scheme scheme) {
    Discretization equations = Discretization.of(UNSTEADY, CUBE, scheme);
    Solution own = equations.solution(0.1, rk4(equations::rate, equations.conserved(), 0.1, 20));
    double error = Solver.of(UNSTEADY, CUBE, scheme).cfl(0.2).solve().error(Variable.U).l1();
    assertEquals(error, own.error(Variable.U).l1(), 2e-3 * error);
    assertTrue(own.converged());
  }

  @Test
  void aLawKeepsItsTotalThroughAShock() {
    Grid ring =
        Grids.rectangle(0, 1, 0, 0.1, 30, 3)
            .withPeriodic("left", "right")
            .withPeriodic("bottom", "top");
    LawProblem problem =
        Law.of("variables u; flux u = u^2 / 2 * nx; speed = u * nx")
            .startingFrom("u = 1 + sin(2*pi*x)")
            .withEndTime(0.3);
    LawSolver solver = LawSolver.of(problem, ring, Scheme.NGQI2_FC_LIMITED);
    LawSolution start = solver.maxSteps(0).solve();
    LawSolution own = start.solution(0.3, rk4(start::rate, start.conserved(), 0.3, 200));
    assertEquals(start.total("u"), own.total("u"), 1e-14);
    assertArrayEquals(solver.cfl(0.3).solve().values("u"), own.values("u"), 0.02);
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void itVanishesAtASteadyState(Scheme scheme) {
    Discretization end =
        Discretization.of(Solver.of(Problems.steadyCube(), CUBE, scheme).orders(9).solve());
    Discretization start = Discretization.of(Problems.steadyCube(), CUBE, scheme);
    assertTrue(
        largest(end.rate(0, end.conserved())) < 1e-6 * largest(start.rate(0, start.conserved())));
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  @Test
  void itDependsOnItsArgumentsAloneAndRefusesBadOnes() {
    Discretization equations = Discretization.of(UNSTEADY, CUBE, Scheme.NGQI2_FC_LIMITED);
    double[] u = equations.conserved();
    double[] residual = equations.residual(0);
    double[] first = equations.rate(0, u);
    equations.rate(0.05, plus(u, 0.01, first));
    assertArrayEquals(first, equations.rate(0, u));
    assertArrayEquals(residual, equations.residual(0));
    assertRefused(() -> equations.rate(0, new double[3]), "conserved");
    assertRefused(() -> equations.solution(Double.NaN, u), "time");
    u[5 * 7] = -1;
    assertRefused(() -> equations.rate(0, u), "density", "cell 7");
  }
}
