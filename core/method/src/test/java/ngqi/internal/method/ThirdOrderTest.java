package ngqi.internal.method;

import static ngqi.internal.method.ExactFlow.AIR;
import static ngqi.internal.method.ExactFlow.STEADY_CUBE;
import static ngqi.internal.method.ExactFlow.VORTEX;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.euler.Roe;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.StencilWalker.Neighbors;
import ngqi.internal.parallel.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The paper's scheme NGQI(2)+FC, put together from this module alone. */
class ThirdOrderTest {
  private static final double END = 0.5;

  @AutoClose private final Workers workers = new Workers(2);

  private Residual residual(Mesh mesh, ExactFlow flow) {
    Fit fit =
        new Fit(
            mesh, () -> new LeastSquares(mesh, node -> 2, Neighbors.NODE_NEIGHBORS, 0), workers);
    Supplier<ConservationLaw> law = () -> new EulerLaw(AIR, mesh, new Roe(AIR, 0, false), 1);
    Spatial spatial =
        new Spatial(
            law,
            flow.onBoundaries(mesh),
            mesh,
            ControlVolumes.of(mesh),
            Interpolator.Rule.NGQI,
            true);
    Workspace work = new Workspace(spatial, workers);
    work.load(flow.start(mesh));
    return new Residual(work, Parts.of(fit), Kernels.PLAIN);
  }

  private double steadyCubeError(int n) {
    Mesh mesh = Cubes.of(n, 0);
    Residual residual = residual(mesh, STEADY_CUBE);
    Field source = STEADY_CUBE.source(mesh);

    Quadrature.addCellCorrections(source, source.mesh.centroids, source.values);
    var solver = new DefectCorrection(residual, source.values, GaussSeidel.withSweeps(5));
    double[] u = STEADY_CUBE.start(mesh);
    residual.evaluate(0);
    for (int iteration = 0; iteration < 20; iteration++) {
      solver.iterate(u.clone(), 1e6, u);
    }
    return STEADY_CUBE.error(mesh, u, 0);
  }

  private double vortexError(int n) {
    Mesh mesh = Cubes.of(n, -0.5);
    Residual residual = residual(mesh, VORTEX);
    MassMatrix mass = new MassMatrix(residual, 2);
    Stages stages =
        new Stages(residual, mass, t -> null, () -> residual.work::load, VORTEX.start(mesh));
    int steps = 8 * (n - 1);
    for (int step = 0; step < steps; step++) {
      new RungeKutta().step(stages, END * step / steps, () -> END / steps);
    }
    return VORTEX.error(mesh, stages.state(), END);
  }

  /** From 8 layers of cells to 16. */
  private static double order(IntToDoubleFunction errorOnCube) {
    return Math.log(errorOnCube.applyAsDouble(9) / errorOnCube.applyAsDouble(17)) / Math.log(2);
  }

  @Test
  void theSteadyCubeIsThirdOrder() {
    assertEquals(3, order(this::steadyCubeError), 0.3);
  }

  @Test
  @Tag("slow")
  void theVortexIsThirdOrder() {
    assertEquals(3, order(this::vortexError), 0.3);
  }
}
