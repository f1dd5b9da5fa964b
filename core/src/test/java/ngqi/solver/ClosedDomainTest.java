package ngqi.solver;

import static ngqi.Warned.assertQuiet;
import static ngqi.Warned.assertWarns;
import static ngqi.problem.BoundaryConditions.noSlip;
import static ngqi.problem.BoundaryConditions.slip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import ngqi.Samples;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawSolution;
import ngqi.law.LawSolver;
import ngqi.math.Vec3;
import ngqi.output.Solutions;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A steady run ends in the state that a closed domain's own totals fix. */
class ClosedDomainTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final Grid BOX = Grids.rectangle(0, 1, 0, 1, 6, 6);
  private static final Problem ADIABATIC =
      Problems.startingFrom(Flow.of("rho = 1 + x; u = 0; v = 0; w = 0; p = 2 - x"))
          .withViscosity(0.05, 0.72)
          .withOtherBoundaries(noSlip());

  private static Solution solve(Problem problem, Grid grid) {
    return Solver.of(problem, grid, SCHEME).maxSteps(40).progress(Progress.SILENT).solve();
  }

  @Test
  void aBoxKeepsItsMassAndEnergy() {
    BoundaryCondition mirror =
        (s, x, n, t) ->
            State.of(
                s.density(), s.velocity().minus(n.times(2 * s.velocity().dot(n))), s.pressure());
    for (Grid grid : List.of(BOX, Grids.cube(4))) {
      State end = assertQuiet(solve(ADIABATIC, grid)).state(0);
      assertArrayEquals(new double[] {1.5, 0, 0, 0, 1.5}, end.primitive(), 1e-4);
    }
    Problem inviscid = Problems.startingFrom(ADIABATIC.initial());
    for (BoundaryCondition wall : List.of(slip(), mirror)) {
      double[] totals =
          Solver.of(inviscid.withOtherBoundaries(wall), BOX, SCHEME)
              .maxSteps(8)
              .progress(Progress.SILENT)
              .solve()
              .totals();
      assertEquals(1.5, totals[0], 1e-11);
      assertEquals(3.75, totals[4], 1e-11);
    }
  }

  @Test
  void aPeriodicChannelKeepsItsMomentumToo() {
    Vec3 axis = new Vec3(0, 0, 1);
    Grid tilted = BOX.withPeriodic("left", "right").mapped(x -> Samples.rotate(x, axis, 0.4));
    Vec3 along = Samples.rotate(new Vec3(1, 0, 0), axis, 0.4);
    Flow shear = (x, t) -> State.of(1, along.times(0.6 * x.dot(axis.cross(along))), 1);
    State end =
        assertQuiet(solve(ADIABATIC.withInitial(shear).withOtherBoundaries(slip()), tilted))
            .state(0);
    assertEquals(0.3, end.velocity().dot(along), 1e-4);
    assertEquals(1 + 0.4 * (0.06 - 0.045), end.pressure(), 1e-4);
  }

  @Test
  void aWallOrASourceThatFixesATotalOverridesTheStart() {
    State cold =
        assertQuiet(solve(ADIABATIC.withBoundary("top", noSlip().atTemperature(0.5, 1)), BOX))
            .state(0);
    assertArrayEquals(new double[] {1.5, 0, 0, 0, 0.75}, cold.primitive(), 1e-3);
    Problem relaxing =
        ADIABATIC.withStateSource(
            (s, x, t) -> new double[] {0.2 * (2 - s.density()), 0, 0, 0, 0.2 * (3 - s.pressure())});
    assertArrayEquals(
        new double[] {2, 0, 0, 0, 3}, assertQuiet(solve(relaxing, BOX)).state(0).primitive(), 1e-3);
  }

  @Test
  void aSteadyStateWithOtherTotalsIsNoSolution(@TempDir Path folder) {
    Solution other = solve(ADIABATIC.withInitial(Flow.uniform(new State(1, 0, 0, 0, 1))), BOX);
    Solution s = assertQuiet(Solver.of(ADIABATIC, BOX, SCHEME).startFrom(other).solve());
    assertArrayEquals(new double[] {1.5, 0, 0, 0, 1.5}, s.state(0).primitive(), 1e-6);
    Path file = folder.resolve("a.vtu");
    Solutions.write(s, file);
    assertQuiet(Solutions.read(file, ADIABATIC, BOX, SCHEME));
    assertFalse(Solutions.read(file, other.problem(), BOX, SCHEME).converged());
  }

  @Test
  void oneWithNoSteadyStateSaysWhy() {
    Solution cavity =
        solve(
            ADIABATIC
                .withViscosity(0.002, 0.72)
                .withBoundary("top", noSlip().moving(new Vec3(0.2, 0, 0))),
            BOX);
    assertFalse(cavity.converged());
    assertWarns(cavity, "heats without end", "atTemperature");
    assertWarns(
        solve(ADIABATIC.withSource((x, t) -> new double[] {0, 0, 0, 0, -1e-3}), BOX),
        "cools without end");
    assertWarns(
        solve(ADIABATIC.withSource((x, t) -> new double[] {1e-3, 0, 0, 0, 0}), BOX),
        "mass without end");

    Problem heavy =
        ADIABATIC.withStateSource(
            (s, x, t) -> new double[] {0, 0, -0.1 * s.density(), 0, -0.1 * s.density() * s.v()});
    assertWarns(solve(heavy, BOX), "nothing fixes the temperature");
  }

  /** Its density wanders from one iteration to the next, and can break the run in the end. */
  @Test
  void anInviscidOneSaysThatItHasManySteadyStates() {
    Problem inviscid = Problems.startingFrom(ADIABATIC.initial()).withOtherBoundaries(slip());
    assertWarns(solve(inviscid, BOX), "many steady states");
    // With no pseudo-time to hold it, it soon does so on this grid.
    Solver newton = Solver.of(inviscid, Grids.rectangle(0, 1, 0, 1, 6, 6, 3), SCHEME).cfl(1e6);
    String message = assertThrows(DivergenceException.class, newton::solve).getMessage();
    assertTrue(message.contains("many steady states"), message);
  }

  @Test
  void soDoesALawWhoseSourcesDoNotBalance() {
    Function<String, String> heated =
        source ->
            LawSolver.of(
                    Law.of(
                            "variables T; flux T = 0; speed = 0; diffusion T = 1; source T = "
                                + source)
                        .startingFrom("T = x")
                        .withBoundary("left", "flux T = 1")
                        .withOtherBoundaries("outside T = T"),
                    BOX,
                    SCHEME)
                .maxSteps(15)
                .progress(Progress.SILENT)
                .solve()
                .toString();
    assertTrue(heated.apply("2").contains("do not add up to zero"), heated.apply("2"));
    assertTrue(heated.apply("1").contains(": converged"), heated.apply("1"));
  }

  @Test
  void aBasinKeepsItsWaterAndAReactionItsAtoms() {
    LawProblem basin =
        Law.of(
                """
                variables h, hu, hv
                g = 9.81; un = (hu * nx + hv * ny) / h
                flux h = h * un
                flux hu = hu * un + g * h^2 / 2 * nx
                flux hv = hv * un + g * h^2 / 2 * ny
                speed = abs(un) + sqrt(g * h)
                """)
            .startingFrom("h = 2 - x; hu = 0; hv = 0")
            .withOtherBoundaries(
                "outside hu = hu - 2 * h * un * nx; outside hv = hv - 2 * h * un * ny");
    LawSolution level = LawSolver.of(basin, BOX, SCHEME).solve();
    assertTrue(level.converged() && level.warnings().isEmpty(), level::toString);
    assertEquals(1.5, level.values("h")[0], 1e-4);
    LawProblem reaction =
        Law.of(
                "variables a, b; flux a = 0; flux b = 0; speed = 0; diffusion a = 1; diffusion b = 1; source a = 2 * (b - a); source b = a - b")
            .startingFrom("a = 6 * x; b = 0")
            .withOtherBoundaries("outside a = a");
    LawSolution mixed = LawSolver.of(reaction, BOX, SCHEME).solve();
    assertTrue(mixed.converged() && mixed.warnings().isEmpty(), mixed::toString);
    assertEquals(1, mixed.values("b")[0], 1e-4);
  }
}
