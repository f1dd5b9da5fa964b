package ngqi.internal.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.StencilWalker.Neighbors;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The method on equations other than Euler's. A quadratic solution must come out exactly. */
class OtherLawsTest {
  private static final Mesh MESH = Cubes.of(6, 0);

  /** Variable v is carried at (1 + v, ½, 0). */
  private record Advection(int size) implements ConservationLaw {
    static double speed(int v, double[] n) {
      return (1 + v) * n[0] + 0.5 * n[1];
    }

    @Override
    public boolean toPrimitive(double[] u, double[] w, int at) {
      System.arraycopy(u, at, w, at, size);
      return true;
    }

    @Override
    public boolean isPhysical(double[] w, int at) {
      return true;
    }

    @Override
    public void conservedChange(double[] w, int at, double[] dw, double[] du) {
      System.arraycopy(dw, 0, du, 0, size);
    }

    @Override
    public void addFluxChange(
        int face, int node, double[] w, double[] dw, double[] n, double[] sum) {
      Arrays.setAll(sum, v -> sum[v] + Quadrature.FACE_WEIGHT * speed(v, n) * dw[v]);
    }

    @Override
    public double scale(double[] w, int v) {
      return 1;
    }

    @Override
    public double numericalFlux(
        int face, double[] left, double[] right, double[] n, double[] flux) {
      Arrays.setAll(flux, v -> speed(v, n) * (speed(v, n) > 0 ? left[v] : right[v]));
      return size + 0.5;
    }

    @Override
    public void differentiateFlux(
        int face, double[] left, double[] right, double[] n, double[] columns) {
      Arrays.fill(columns, 0);
      for (int v = 0; v < size; v++) {
        columns[(speed(v, n) > 0 ? 0 : size * size) + size * v + v] = speed(v, n);
      }
    }
  }

  /** A quadratic that travels with each variable, or with {@code moving} 0 stands still. */
  private static final class Exact implements Boundaries {
    private final double moving;
    private double time;

    Exact(double moving) {
      this.moving = moving;
    }

    double at(Vec3 p, int v) {
      double across = 0.5 * p.x() - (1 + v) * p.y();
      double along = p.x() - (1 + v) * time;
      return across * across + p.z() * p.z() + moving * along * (along + p.z());
    }

    double[] inCells(int size) {
      double[] values = new double[size * MESH.cellCount];
      Arrays.setAll(values, i -> at(MESH.centroid(i / size), i % size));
      return values;
    }

    @Override
    public void moveTo(double newTime) {
      time = newTime;
    }

    @Override
    public void ghostState(int face, double[] left, double[] right) {
      Arrays.setAll(right, v -> at(MESH.faceCentroid(face), v));
    }
  }

  private static Residual residual(int size, Exact exact, double[] u, Workers workers) {
    Fit fit =
        new Fit(
            MESH, () -> new LeastSquares(MESH, node -> 2, Neighbors.NODE_NEIGHBORS, 0), workers);
    Workspace work =
        new Workspace(
            new Spatial(
                () -> new Advection(size),
                exact,
                MESH,
                ControlVolumes.of(MESH),
                Interpolator.Rule.NGQI,
                true),
            workers);
    work.load(u);
    return new Residual(work, Parts.of(fit), Kernels.PLAIN);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void defectCorrectionFindsIt(int size) {
    Exact exact = new Exact(0);
    double[] u = new double[size * MESH.cellCount];
    try (Workers workers = new Workers(2)) {
      Residual residual = residual(size, exact, u, workers);
      DefectCorrection solver =
          new DefectCorrection(residual, u.clone(), GaussSeidel.withSweeps(10));
      residual.evaluate(0);
      for (int iteration = 0; iteration < 200; iteration++) {
        solver.iterate(u.clone(), 1e6, u);
      }
    }
    assertArrayEquals(exact.inCells(size), u, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void timeStepsCarryIt(int size) {
    Exact exact = new Exact(1);
    double[] u = exact.inCells(size);
    try (Workers workers = new Workers(2)) {
      Residual residual = residual(size, exact, u, workers);
      Stages method =
          new Stages(
              residual, new MassMatrix(residual, 2), t -> null, () -> residual.work::load, u);
      double time = 0;
      for (int step = 0; step < 100; step++) {
        // Short steps, because the stages see the exact boundary data only to O(Δt²).
        time += new RungeKutta().step(method, time, () -> 0.01 * method.stableTimeStep());
      }
      exact.moveTo(time);
      assertTrue(time * size > 0.001);
      assertArrayEquals(exact.inCells(size), method.state(), 1e-9);
    }
  }
}
