package ngqi.problem;

import static ngqi.Warned.assertQuiet;
import static ngqi.Warned.assertWarns;
import static ngqi.problem.BoundaryConditions.backPressure;
import static ngqi.problem.BoundaryConditions.curvedSlip;
import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.freeStream;
import static ngqi.problem.BoundaryConditions.inlet;
import static ngqi.problem.BoundaryConditions.noSlip;
import static ngqi.problem.BoundaryConditions.slip;
import static ngqi.problem.BoundaryConditions.supersonicOutflow;
import static ngqi.problem.BoundaryConditions.symmetry;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.scheme.Scheme;
import ngqi.solver.DivergenceException;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutletsTest {
  private static final Grid NOZZLE =
      Grids.rectangle(0, 3, 0, 1, 45, 3)
          .mapped(p -> new Vec3(p.x(), 0.2 * p.y() * (1 + 0.25 * Math.pow(p.x() - 1, 2)), p.z()));

  private static Problem nozzle(double pressure) {
    return Problems.startingFrom((x, t) -> new State(1, 0, 0, 0, 1))
        .withBoundary("left", inlet(1, 1, 1))
        .withBoundary("right", backPressure(pressure))
        .withOtherBoundaries(slip());
  }

  @Test
  void aBackPressurePushesAShockIntoASupersonicExit() {
    DoubleFunction<Solver> at =
        pressure -> Solver.of(nozzle(pressure), NOZZLE, Scheme.NGQI2_FC_LIMITED);
    Solution free = assertQuiet(at.apply(0.05).solve());
    // A shock runs out of the nozzle in the first-order start, and must leave no trace.
    assertEquals(0, free.fallenBackCells().length);
    Vec3 exit = new Vec3(2.95, 0.1, 0);
    // A normal shock at the exit gives 0.51, so any lower pressure leaves the flow as it is.
    assertEquals(
        free.at(exit).pressure(),
        assertQuiet(at.apply(0.3).startFrom(free).solve()).at(exit).pressure(),
        1e-3);
    for (double pressure : new double[] {0.6, 0.8}) {
      assertEquals(
          pressure,
          assertQuiet(at.apply(pressure).startFrom(free).solve()).at(exit).pressure(),
          0.02);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.4, 5.0 / 3})
  void thatShockRunsAtItsTrueSpeed(double gamma) {
    State stream = new Gas(gamma).freeStream(2, 0);
    // A shock of Mach 2.5 against the stream runs upstream at 0.5.
    double pressure = stream.pressure() * (1 + 2 * gamma / (gamma + 1) * (2.5 * 2.5 - 1));
    Problem problem =
        Problems.freeStream(stream)
            .withGamma(gamma)
            .withOtherBoundaries(slip())
            .withBoundary("left", freeStream(stream))
            .withBoundary("right", backPressure(pressure))
            .withEndTime(1);
    Solution s =
        Solver.of(problem, Grids.rectangle(0, 1, 0, 0.05, 40, 2), Scheme.NGQI2_FC_LIMITED).solve();
    assertEquals(
        (pressure + stream.pressure()) / 2,
        s.integral((state, x) -> state.pressure()) / 0.05,
        0.03 * pressure);
  }

  @Test
  void aConvergingNozzleChokes() {
    Grid grid =
        Grids.rectangle(0, 1, 0, 1, 24, 3)
            .mapped(p -> new Vec3(p.x(), 0.1 * p.y() * (1 + 0.5 * Math.pow(p.x() - 1, 2)), 0));
    for (double pressure : new double[] {0.6, 0.5, 0.05}) {
      double exit = Math.max(pressure, Math.pow(1 / 1.2, 3.5));
      double flow = 0.1 * Math.pow(exit, 1 / 1.4) * Math.sqrt(7 * (1 - Math.pow(exit, 1 / 3.5)));
      Solution s = assertQuiet(Solver.of(nozzle(pressure), grid, Scheme.NGQI2_FC_LIMITED).solve());
      assertEquals(flow, s.flowThrough("right")[0], 0.002 * flow);
    }
  }

  @Test
  void reversedFlowIsNamed() {
    String message =
        assertThrows(
                DivergenceException.class, Solver.of(nozzle(1.2), NOZZLE, Scheme.NGQI2_FC)::solve)
            .getMessage();
    assertTrue(
        message.contains("reversed")
            && message.contains("total pressure")
            && !message.contains("shock"),
        message);
    assertWarns(
        Solver.of(nozzle(1.2).withEndTime(0.5), NOZZLE, Scheme.NGQI2_FC_LIMITED).solve(),
        "\"right\" is reversed");
  }

  @Test
  void aSubsonicFlowThroughASupersonicOutletIsNamed() {
    Grid grid =
        Grids.rectangle(0, 3, 0, 1, 18, 4)
            .mapped(
                p ->
                    new Vec3(
                        p.x(),
                        0.2 * p.y() * (1 - 0.2 * Math.exp(-6 * Math.pow(p.x() - 1.5, 2))),
                        0));
    State stream = State.freeStream(0.3, 0);
    Problem problem =
        Problems.freeStream(stream)
            .withBoundary("left", freeStream(stream))
            .withBoundary("right", supersonicOutflow())
            .withOtherBoundaries(curvedSlip());
    assertWarns(
        Solver.of(problem, grid, Scheme.NGQI2_FC_COMPACT)
            .maxSteps(10)
            .progress(Progress.SILENT)
            .solve(),
        "\"right\" is subsonic");
    assertQuiet(Solver.of(problem.withEndTime(0.2), grid, Scheme.NGQI2_FC_COMPACT).solve());
    Flow sound =
        Flow.of("rho = 1; u = 0.3; v = 0; w = 0; p = (1 + 1e-4 * exp(-9 * (x - 2)^2)) / gamma");
    assertWarns(
        Solver.of(
                problem.withInitial(sound).withEndTime(0.8),
                Grids.rectangle(0, 3, 0, 0.2, 18, 2),
                Scheme.NGQI2_FC_COMPACT)
            .solve(),
        "is subsonic");
  }

  /** With a jump in it, Newton's method would stall at such a face. */
  @Test
  void theFarFieldIsContinuousWhereTheOutflowTurnsSupersonic() {
    BoundaryCondition far = farField(State.freeStream(0.8, 0));
    Vec3 normal = new Vec3(1, 0, 0);
    assertArrayEquals(
        far.outside(State.freeStream(1 - 1e-9, 0), Vec3.ZERO, normal, 0).primitive(),
        far.outside(State.freeStream(1 + 1e-9, 0), Vec3.ZERO, normal, 0).primitive(),
        1e-7);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void frictionHoldsUpToASupersonicOutlet(long seed) {
    State stream = State.freeStream(2, 0);
    Grid grid =
        Grids.rectangle(0, 1.2, 0, 1, 24, 20, seed)
            .mapped(p -> new Vec3(p.x() - 0.2, 0.6 * Math.expm1(4.5 * p.y()) / Math.expm1(4.5), 0))
            .withBoundary("plate", (p, n) -> n.y() < -0.9 && p.x() > 0);
    Problem problem =
        Problems.freeStream(stream)
            .withSutherland(2.0 / 5000, 0.72, 1, 0.5, 1 / 1.4)
            .withBoundary("plate", noSlip().atTemperature(1, 1 / 1.4))
            .withBoundary("bottom", symmetry())
            .withOtherBoundaries(farField(stream));
    Solution s =
        assertQuiet(
            Solver.of(
                    problem.withBoundary("right", supersonicOutflow()),
                    grid,
                    Scheme.NGQI2_FC_LIMITED)
                .solve());
    for (int face : grid.boundaryFaces("plate")) {
      double x = grid.face(face).centroid().x();
      if (x > 0.7) {
        // A longer plate has 0.662 here.
        assertEquals(0.662, s.viscousStress(face).x() / 2 * Math.sqrt(5000 * x), 0.007);
      }
    }
    Solution far =
        Solver.of(problem, grid, Scheme.NGQI2_FC_LIMITED)
            .startFrom(s)
            .maxSteps(0)
            .progress(Progress.SILENT)
            .solve();
    assertWarns(far, "boundary layer leaves through the far field \"right\"");
  }
}
