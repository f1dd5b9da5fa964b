package ngqi.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ForcesTest {
  private static final Grid BOX = Grids.cube(5).withBoundary("lid", (p, n) -> n.z() > 0.9);
  private static final Vec3 SLOPE = new Vec3(0.01, 0.02, 0.03);

  /** The pressure is that of the stream plus SLOPE · x, so the force on the box is SLOPE. */
  private static Solution buoyant(State stream) {
    Problem problem =
        Problems.freeStream(stream)
            .withInitial((x, t) -> State.of(1, Vec3.ZERO, stream.pressure() + SLOPE.dot(x)))
            .withOtherBoundaries(BoundaryConditions.slip());
    return Solver.of(problem, BOX, Scheme.NGQI2_FC).progress(Progress.SILENT).maxSteps(0).solve();
  }

  @Test
  void forcesAreArchimedesInWindAxes() {
    double scale = 1 / (0.5 * 0.25 * 3);
    Forces level = Forces.on(buoyant(State.freeStream(0.5, 0, 0)), 3, "far", "lid", "lid");
    assertEquals(0.01 * scale, level.drag(), 1e-12);
    assertEquals(0.02 * scale, level.side(), 1e-12);
    assertEquals(0.03 * scale, level.lift(), 1e-12);
    Forces climbing = Forces.on(buoyant(State.freeStream(0.5, 90, 0)), 3, "far", "lid");
    assertEquals(0.03 * scale, climbing.drag(), 1e-12);
    assertEquals(-0.01 * scale, climbing.lift(), 1e-12);
    Forces slipping = Forces.on(buoyant(State.freeStream(0.5, 0, 90)), 3, "far", "lid");
    assertEquals(0.02 * scale, slipping.drag(), 1e-12);
    assertEquals(-0.01 * scale, slipping.side(), 1e-12);
  }

  @Test
  void aPartCarriesItsPressureAboveTheStreams() {
    Solution solution = buoyant(new State(2, 3, 0, 0, 100));
    int[] faces = BOX.boundaryFaces("lid");
    double[] coefficients = Forces.pressureCoefficients(solution, "lid");
    for (int i = 0; i < faces.length; i++) {
      assertEquals(SLOPE.dot(BOX.face(faces[i]).centroid()) / 9, coefficients[i], 1e-12);
    }
    assertEquals(0.045 / 9, Forces.on(solution, 1, "lid").lift(), 1e-12);
  }

  @Test
  void byFluxTheForcesOnAllBoundariesOfASteadyFlowBalance() {
    Problem problem = Problems.bump().withBoundary("wall", BoundaryConditions.curvedSlip());
    Grid grid = Grids.bump(12, 2, 4);
    Solution solution = Solver.of(problem, grid, Scheme.FANG1).orders(9).solve();
    String[] all = grid.boundaryNames().toArray(String[]::new);
    assertEquals(0, Forces.byFlux(solution, 1, all).force().length(), 1e-7);
    assertTrue(Forces.byFlux(solution, 1, "wall").drag() > 1e-4);
  }

  @Test
  void liftAheadOfTheCenterPitchesNoseUp() {
    Solution solution = buoyant(State.freeStream(0.5, 0, 0));
    // Against a vacuum the load on the lid is nearly even, and acts two units ahead.
    State reference = new State(1, 1, 0, 0, 1e-9);
    Forces lid = Forces.on(solution, reference, 1, "lid");
    Vec3 moment = lid.moment(new Vec3(2.5, 0.5, 1), 4);
    assertEquals(lid.lift() * 2 / 4, moment.y(), 1e-3);
    assertEquals(0, moment.z(), 1e-12);
  }

  @Test
  void senselessRequestsAreRefusedByName() {
    Solution solution = buoyant(State.freeStream(0.5, 0, 0));
    assertRefused("[far, lid]", () -> Forces.on(solution, 1, "wing"));
    assertRefused("[far, lid]", () -> Forces.on(solution, 1));
    assertRefused("referenceArea", () -> Forces.on(solution, 0, "lid"));
    assertRefused("at rest", () -> Forces.on(buoyant(State.freeStream(0, 0, 0)), 1, "lid"));
    Solution cube =
        Solver.of(Problems.steadyCube(), BOX, Scheme.FANG1)
            .progress(Progress.SILENT)
            .maxSteps(0)
            .solve();
    assertRefused("withFreeStream", () -> Forces.on(cube, 1, "lid"));
  }

  private static void assertRefused(String words, Executable request) {
    String message = assertThrows(IllegalArgumentException.class, request).getMessage();
    assertTrue(message.contains(words), message);
  }
}
