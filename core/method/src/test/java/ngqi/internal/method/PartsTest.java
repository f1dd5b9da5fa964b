package ngqi.internal.method;

import static ngqi.internal.method.ExactFlow.AIR;
import static ngqi.internal.method.ExactFlow.STEADY_CUBE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.euler.Roe;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Interpolator.Rule;
import ngqi.internal.method.StencilWalker.Neighbors;
import ngqi.internal.parallel.Workers;
import org.junit.jupiter.api.Test;

/** Each kind of part can be passed in from outside, and acts where the method says. */
class PartsTest {
  private static final Mesh MESH = Cubes.of(5, 0);
  private static final Workers WORKERS = new Workers(1);
  private static final Fit FIT =
      new Fit(MESH, () -> new LeastSquares(MESH, node -> 2, Neighbors.NODE_NEIGHBORS, 0), WORKERS);

  private static Workspace workspace(Rule rule, double[] volumes) {
    Supplier<ConservationLaw> law = () -> new EulerLaw(AIR, MESH, new Roe(AIR, 0, false), 1);
    Boundaries boundaries = STEADY_CUBE.onBoundaries(MESH);
    Workspace work =
        new Workspace(
            new Spatial(
                law,
                boundaries,
                MESH,
                new ControlVolumes(volumes, MESH.centroids),
                rule,
                rule == Rule.NGQI),
            WORKERS);
    work.load(STEADY_CUBE.start(MESH));
    return work;
  }

  private static Residual evaluated(Workspace work, Parts parts) {
    Residual residual = new Residual(work, parts, Kernels.PLAIN);
    residual.evaluate(0);
    return residual;
  }

  private static Residual evaluated(Rule rule, Parts parts) {
    return evaluated(workspace(rule, MESH.volumes), parts);
  }

  private static double[] firstOrder() {
    return evaluated(Rule.CONSTANT, Parts.of(FIT)).work.outflow;
  }

  @Test
  void gradientsOfZeroGiveFirstOrder() {
    GradientRule none = (w, workers, kernels) -> () -> Arrays.fill(w.gradients, 0);
    assertArrayEquals(firstOrder(), evaluated(Rule.NGQI, Parts.of(none)).work.outflow, 1e-12);
  }

  @Test
  void aLimiterOfZeroGivesFirstOrderAndNoMassCorrection() {
    Workspace work = workspace(Rule.NGQI, MESH.volumes);
    SlopeLimiter zero =
        new SlopeLimiter() {
          @Override
          public void limit(int face, double[] left, double[] right) {
            System.arraycopy(work.w.values, 5 * MESH.faceCells[2 * face], left, 0, 5);
            System.arraycopy(work.w.values, 5 * MESH.faceCells[2 * face + 1], right, 0, 5);
          }

          @Override
          public double factor(int cell) {
            return 0;
          }
        };
    Residual residual = evaluated(work, new Parts(FIT, zero, List.of(), List.of()));
    assertArrayEquals(firstOrder(), new MassMatrix(residual, 2).solve(), 1e-12);
  }

  /** As a wall treatment would: it replaces the boundary's flux, and has volumes of its own. */
  @Test
  void termsApplyInTheirOrderOnTheGivenVolumes() {
    double[] volumes = Arrays.stream(MESH.volumes).map(volume -> 2 * volume).toArray();
    Workspace work = workspace(Rule.NGQI, volumes);
    FaceTerm seal = (from, to) -> onBoundary(from, to, face -> work.fluxes[5 * face] = 0);
    FaceTerm leak = (from, to) -> onBoundary(from, to, face -> work.fluxes[5 * face] += 1);
    CellTerm gain = (from, to) -> IntStream.range(from, to).forEach(j -> work.outflow[5 * j] -= 3);
    evaluated(
        work,
        new Parts(FIT, SlopeLimiter.NONE, List.of(() -> seal, () -> leak), List.of(() -> gain)));
    double loss =
        IntStream.range(0, MESH.cellCount).mapToDouble(j -> volumes[j] * work.outflow[5 * j]).sum();
    assertEquals(MESH.faceCount - MESH.interiorFaceCount - 3 * 2, loss, 1e-10);
  }

  private static void onBoundary(int from, int to, IntConsumer change) {
    IntStream.range(Math.max(from, MESH.interiorFaceCount), to).forEach(change);
  }

  @Test
  void heunsMethodIsSecondOrderInTime() {
    TimeIntegrator heun =
        (stages, t, timeStep) -> {
          stages.findRate(t);
          double dt = timeStep.getAsDouble();
          stages.first(dt);
          stages.findRate(t + dt);
          stages.next(0.5, dt);
          stages.accept();
          return dt;
        };
    DoubleUnaryOperator miss = dt -> afterOneStep(heun, dt) - afterOneStep(new RungeKutta(), dt);
    assertEquals(8, miss.applyAsDouble(2e-4) / miss.applyAsDouble(1e-4), 0.2);
  }

  private static double afterOneStep(TimeIntegrator integrator, double dt) {
    Residual residual = evaluated(Rule.NGQI, Parts.of(FIT));
    MassMatrix mass = new MassMatrix(residual, 0);
    Stages stages =
        new Stages(residual, mass, t -> null, () -> residual.work::load, STEADY_CUBE.start(MESH));
    integrator.step(stages, 0, () -> dt);
    return stages.state()[0];
  }

  @Test
  void jacobisPreconditionerReachesTheSameSolution() {
    Preconditioner.Factory jacobi =
        (linearization, workers, kernels) ->
            () -> {
              BlockSystem system = linearization.system;
              Arrays.fill(system.unknowns, 0);
              for (int row = 0; row < MESH.cellCount; row++) {
                int block = system.matrix.diagonal(row);
                system.matrix.addProduct(
                    block, system.rightSide, 5 * row, system.unknowns, 5 * row);
              }
            };
    assertArrayEquals(steady(GaussSeidel.withSweeps(5)), steady(jacobi), 1e-9);
  }

  private static double[] steady(Preconditioner.Factory preconditioner) {
    Residual residual = evaluated(Rule.CONSTANT, Parts.of(FIT));
    var solver = new DefectCorrection(residual, STEADY_CUBE.source(MESH).values, preconditioner);
    double[] u = STEADY_CUBE.start(MESH);
    for (int iteration = 0; iteration < 200; iteration++) {
      solver.iterate(u.clone(), 100, u);
    }
    return u;
  }

  @Test
  void theModuleStaysCompact() throws IOException {
    int lines = 0;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        lines += Files.readAllLines(file).size();
      }
    }
    assertTrue(lines > 0 && lines <= 4000, lines + " lines");
  }
}
