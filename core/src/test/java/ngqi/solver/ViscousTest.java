package ngqi.solver;

import static ngqi.Refusals.assertRefused;
import static ngqi.problem.BoundaryConditions.noSlip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.gas.Viscosity;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.files.VtuNumbers;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.output.Solutions;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.study.Convergence;
import ngqi.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViscousTest {
  private static final Scheme SCHEME = Scheme.NGQI2_FC_COMPACT;
  private static final State REST = new State(1, 0, 0, 0, 1);
  private static final Grid CHANNEL =
      Grids.rectangle(0, 1, 0, 1, 8, 8).withPeriodic("left", "right");

  private static final Problem COUETTE =
      Problems.freeStream(new State(1, 0.4, 0, 0, 1))
          .withViscosity(0.05, 0.72)
          .withBoundary("bottom", noSlip().atTemperature(2, 0.5))
          .withBoundary("top", noSlip().moving(new Vec3(0.8, 0, 0)));

  private static Solver solver(Problem problem, Grid grid) {
    return Solver.of(problem, grid, SCHEME).progress(Progress.SILENT);
  }

  @Test
  void theFluxIsExactForQuadratics() {
    Problem problem =
        Problems.manufactured("rho = 2; u = x*y; v = 0; w = 3*z + y^2; p = 4 + x*z")
            .withViscosity(0.3, 0.6);
    Grid grid = Grids.cube(5);
    Discretization equations = Discretization.of(problem, grid, SCHEME);
    for (int face = 0; face < grid.faceCount(); face += 7) {
      Vec3 p = grid.face(face).centroid();
      Vec3 n = grid.face(face).normal();
      double squeeze = 2 * (p.y() + 3) / 3;
      Vec3 stress =
          new Vec3(
                  (2 * p.y() - squeeze) * n.x() + p.x() * n.y(),
                  p.x() * n.x() - squeeze * n.y() + 2 * p.y() * n.z(),
                  2 * p.y() * n.y() + (6 - squeeze) * n.z())
              .times(-0.3);
      double heat = -0.3 / 0.6 * 3.5 * (p.z() * n.x() + p.x() * n.z()) / 2;
      double work = stress.dot(problem.initial().at(p, 0).velocity());
      assertArrayEquals(
          new double[] {0, stress.x(), stress.y(), stress.z(), work + heat},
          equations.viscousFlux(face),
          1e-10);
    }
  }

  @Test
  void sutherlandsLawGivesTheViscosityOfAir() {
    Viscosity air =
        COUETTE.withSutherland(1.716e-5, 0.72, 273.15, 110.4, 287).viscosity().orElseThrow();
    assertEquals(1.846e-5, air.at(287 * 300), 1e-8);
  }

  @Test
  void aManufacturedSourceFollowsTheGasInAnyOrder() {
    Problem flow =
        Problems.manufactured(
            "s = sin(2*x + y); rho = 1 + 0.3*s; u = 0.3 + 0.2*cos(x - 2*y); v = 0.2*s; w = 0; p = 1 + 0.3*x*y");
    Problem problem = flow.withSutherland(0.5, 0.7, 1, 0.4, 1).withGamma(1.2);
    Vec3 point = new Vec3(0.3, 0.6, 0);
    assertArrayEquals(
        problem.source().orElseThrow().at(point, 0),
        flow.withGamma(1.2)
            .withSutherland(0.5, 0.7, 1, 0.4, 1)
            .source()
            .orElseThrow()
            .at(point, 0));
    Convergence study =
        Study.of(problem)
            .grids(
                Stream.of(8, 16, 32)
                    .map(n -> Grids.rectangle(0, 1, 0, 1, n, n))
                    .toArray(Grid[]::new))
            .schemes(SCHEME)
            .solver(solver -> solver.tolerance(1e-6))
            .run();
    for (Variable variable : List.of(Variable.U, Variable.DENSITY, Variable.PRESSURE)) {
      assertTrue(study.converged() && study.fittedOrder(SCHEME, variable) > 1.7, study.toString());
    }
  }

  @Test
  void couetteFlowHasItsFrictionAndHeatAndKeepsItsMass(@TempDir Path folder) {
    Solution run = solver(COUETTE, CHANNEL).tolerance(1e-8).solve();
    assertTrue(run.converged() && run.warnings().isEmpty(), run.toString());
    for (int wall : CHANNEL.boundaryFaces("bottom")) {
      assertEquals(0.05 * 0.8, run.viscousStress(wall).x(), 1e-5);
      assertEquals(0.05 * 0.8 * 0.8, run.heatFlux(wall), 1e-4);
    }
    assertEquals(0, run.heatFlux(CHANNEL.boundaryFaces("top")[0]), 1e-15);
    State middle = run.at(new Vec3(0.5, 0.5, 0));
    assertEquals(1 + 0.72 / 3.5 * 0.64 * 0.375, middle.pressure() / middle.density(), 1e-4);
    assertEquals(1, run.totals()[0], 2e-4);
    assertEquals(0.04 / 0.08, Forces.on(run, 1, "bottom").drag(), 1e-4);
    assertEquals(0.04 / 0.08, Forces.byFlux(run, 1, "bottom").drag(), 1e-4);
    assertEquals(0, Forces.ofFriction(run, 1, "bottom").lift(), 1e-4);
    Solutions.write(run, folder.resolve("run.vtu"));
    VtuNumbers file = new VtuNumbers(folder.resolve("run.vtu"), key -> true);
    double[] heat = file.read("PointData/heat_flux", file.pointCount());
    double[] stress = file.read("PointData/viscous_stress", 3 * file.pointCount());
    double[] xyz = file.read("Points/", 3 * file.pointCount());
    // The corner at the origin has one edge of the wall beside it, and that has two faces.
    int point =
        IntStream.range(0, heat.length).filter(i -> xyz[3 * i] == 0 && xyz[3 * i + 1] == 0).sum();
    int[] faces =
        Arrays.stream(CHANNEL.boundaryFaces("bottom"))
            .filter(face -> Arrays.stream(CHANNEL.face(face).vertices()).anyMatch(p -> p.x() == 0))
            .toArray();
    assertEquals((run.heatFlux(faces[0]) + run.heatFlux(faces[1])) / 2, heat[point], 1e-15);
    assertEquals(
        run.viscousStress(faces[0]).plus(run.viscousStress(faces[1])).x() / 2,
        stress[3 * point],
        1e-15);
    // The lid's work leaves through the cold wall.
    assertEquals(0, run.flowThrough("top")[4] + run.flowThrough("bottom")[4], 1e-8);
  }

  @Test
  void aWallThatShakesDrivesStokesLayer() {
    Flow exact =
        Flow.of("k = 3; rho = 1; p = 1; v = 0; w = 0; u = 0.01 * exp(-k*y) * cos(1.8*t - k*y)");
    Problem problem =
        Problems.startingFrom(exact)
            .withExact(exact)
            .withViscosity(0.1, 0.72)
            .withBoundary("top", BoundaryConditions.dirichlet(exact))
            .withBoundary(
                "bottom", noSlip().moving((p, t) -> new Vec3(0.01 * Math.cos(1.8 * t), 0, 0)))
            .withEndTime(0.5);
    assertTrue(solver(problem, CHANNEL).solve().error(Variable.U).max() < 1e-4);
  }

  /** At rest no inviscid flux damps it, and noise has next to no gradient at the nodes. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noiseInTheTemperatureDiesAndAClosedBoxKeepsMassAndEnergy(boolean slips) {
    Problem problem =
        Problems.startingFrom(
                Flow.of("rho = 1 + 1e-3 * sin(1e4*x + 7e3*y + 3e3*z); u = 0; v = 0; w = 0; p = 1"))
            .withViscosity(0.1, 0.72)
            .withOtherBoundaries(slips ? BoundaryConditions.slip() : noSlip())
            .withEndTime(0.1);
    Solver solver = solver(problem, Grids.cube(5));
    Solution start = solver.maxSteps(0).solve();
    Solution end = solver.solve();
    assertTrue(roughness(end) < 0.25 * roughness(start), roughness(end) / roughness(start) + "");
    Solution thin = solver(problem.withViscosity(1e-9, 0.72), Grids.cube(5)).solve();
    assertTrue(roughness(thin) > 0.95 * roughness(start));
    assertEquals(start.totals()[0], end.totals()[0], 1e-13);
    assertEquals(start.totals()[4], end.totals()[4], 1e-13);
  }

  private static double roughness(Solution run) {
    double[] density = run.values(Variable.DENSITY);
    return IntStream.range(0, run.grid().faceCount())
        .mapToObj(run.grid()::face)
        .filter(face -> !face.isBoundary())
        .mapToDouble(face -> Math.abs(density[face.left()] - density[face.right()]))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRestartOnOtherThreadsEqualsTheRunThatNeverPaused(boolean steady, @TempDir Path folder) {
    Problem problem = steady ? COUETTE : COUETTE.withEndTime(1);
    Solver solver = solver(problem, CHANNEL).threads(1);
    Path file = folder.resolve("run.vtu");
    Solutions.write(solver.maxSteps(2).solve(), file);
    Solution saved = Solutions.read(file, problem, CHANNEL, SCHEME);
    assertArrayEquals(
        solver.maxSteps(4).solve().values(Variable.MACH),
        solver.startFrom(saved).threads(3).maxSteps(4).solve().values(Variable.MACH));
  }

  @Test
  void theLimitedPresetHoldsAStrongShockInAViscousGas() {
    Problem blast =
        Problems.shockTube(new State(1, 0, 0, 0, 1000), new State(1, 0, 0, 0, 0.01), 0.002)
            .withViscosity(1e-3, 0.72)
            .withBoundary("sides", noSlip());
    assertTrue(Solver.of(blast, Grids.tube(40, 2), Scheme.NGQI2_FC_LIMITED).solve().converged());
  }

  @Test
  void aBoundaryLayerThinnerThanTheCellsIsReported() {
    Solution run = solver(COUETTE.withViscosity(1e-6, 0.72).withEndTime(0.05), CHANNEL).solve();
    assertTrue(run.toString().contains("slips along the wall \"bottom\""), run.toString());
  }

  @Test
  void whatCannotBeRightIsRefusedByName() {
    Problem inviscid = Problems.freeStream(REST).withOtherBoundaries(noSlip());
    assertRefused(() -> solver(inviscid, CHANNEL), "\"bottom\"", "withViscosity");
    assertRefused(() -> inviscid.withViscosity(0, 0.7), "mu");
    assertRefused(() -> inviscid.withViscosity(1, Double.NaN), "prandtl");
    assertRefused(() -> inviscid.withSutherland(1, 0.7, 273, -1, 287), "Sutherland");
    assertRefused(() -> noSlip().atTemperature(-20, 287), "temperature");
    assertRefused(
        () ->
            solver(COUETTE.withBoundary("top", noSlip().moving(new Vec3(0, 1, 0))), CHANNEL)
                .solve(),
        "\"top\"",
        "slide");
    assertRefused(
        () -> solver(COUETTE.withBoundary("top", noSlip().moving(new Vec3(0, 0, 1))), CHANNEL),
        "\"top\"",
        "2D");
  }
}
