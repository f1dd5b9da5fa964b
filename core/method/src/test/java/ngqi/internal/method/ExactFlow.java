package ngqi.internal.method;

import java.util.stream.IntStream;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/** A known solution of the Euler equations, in primitive variables. */
@FunctionalInterface
interface ExactFlow {
  Euler AIR = new Euler(1.4);
  double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  /** Of the central differences. */
  double STEP = 1e-4;

  /** Eqs. (89, 90). It needs its {@link #source}. */
  ExactFlow STEADY_CUBE =
      (p, t) -> {
        double e = Math.exp(0.5 * (p.x() + p.y() + p.z()));
        return new double[] {1 + e, 0.2 + e, 0.2 + e, 0.2 + e, 1 + e};
      };

  /** Eqs. (94-96). */
  ExactFlow VORTEX =
      (p, t) -> {
        double x = p.x() - 0.1 * t;
        double swirl = 3 / Math.PI * Math.exp(0.4 * (1 - x * x - p.z() * p.z()));
        double temperature = 1 - swirl * swirl / 4;
        double density = Math.pow(temperature, 2.5);
        return new double[] {
          density, 0.1 - swirl * p.z(), 0, swirl * x, density * temperature / 1.4
        };
      };

  double[] at(Vec3 point, double time);

  /** The conserved variables at the centroids, at time 0. */
  default double[] start(Mesh mesh) {
    double[] u = new double[5 * mesh.cellCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      double[] one = new double[5];
      AIR.toConserved(at(mesh.centroid(cell), 0), one, 0);
      System.arraycopy(one, 0, u, 5 * cell, 5);
    }
    return u;
  }

  /** The source that makes it steady at the centroids, and its gradient at the nodes. */
  default Field source(Mesh mesh) {
    Field source = new Field(mesh, 5);
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      System.arraycopy(divergence(mesh.centroid(cell)), 0, source.values, 5 * cell, 5);
    }
    for (int i = 0; i < 3 * mesh.nodeCount; i++) {
      Vec3 offset = Vectors.at(AXES[i % 3], 0).times(STEP);
      double[] ahead = divergence(mesh.node(i / 3).plus(offset));
      double[] behind = divergence(mesh.node(i / 3).minus(offset));
      for (int v = 0; v < 5; v++) {
        source.gradients[5 * i + v] = (ahead[v] - behind[v]) / (2 * STEP);
      }
    }
    return source;
  }

  private double[] divergence(Vec3 point) {
    double[] sum = new double[5];
    for (double[] n : AXES) {
      Vec3 offset = Vectors.at(n, 0).times(STEP);
      AIR.addFlux(at(point.plus(offset), 0), n, 0.5 / STEP, sum);
      AIR.addFlux(at(point.minus(offset), 0), n, -0.5 / STEP, sum);
    }
    return sum;
  }

  /** Itself as the ghost state on every boundary, Eq. (69). */
  default Boundaries onBoundaries(Mesh mesh) {
    return new Boundaries() {
      private double time;

      @Override
      public void moveTo(double newTime) {
        time = newTime;
      }

      @Override
      public void ghostState(int face, double[] left, double[] right) {
        System.arraycopy(at(mesh.faceCentroid(face), time), 0, right, 0, 5);
      }
    };
  }

  /** The L1 error in u of conserved variables. */
  default double error(Mesh mesh, double[] u, double time) {
    return IntStream.range(0, mesh.cellCount)
        .mapToDouble(j -> Math.abs(u[5 * j + 1] / u[5 * j] - at(mesh.centroid(j), time)[1]))
        .average()
        .orElseThrow();
  }
}
