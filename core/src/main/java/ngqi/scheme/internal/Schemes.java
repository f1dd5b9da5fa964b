package ngqi.scheme.internal;

import ngqi.grid.internal.Mesh;
import ngqi.internal.method.Fit;
import ngqi.internal.method.Interpolator.Rule;
import ngqi.internal.method.LeastSquares;
import ngqi.internal.method.StencilWalker.Neighbors;
import ngqi.internal.shocks.CautiousLeastSquares;
import ngqi.internal.shocks.DoubtfulFits;
import ngqi.math.internal.Workers;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import org.jspecify.annotations.Nullable;

/** The method's counterparts of a scheme's public settings. */
public final class Schemes {
  private record FitKey(int degree, Neighbors neighbors, double distancePower, boolean cautious) {
    LeastSquares fitter(Mesh mesh, @Nullable DoubtfulFits doubts) {
      return doubts == null
          ? new LeastSquares(mesh, degree, neighbors, distancePower)
          : new CautiousLeastSquares(doubts, neighbors, distancePower);
    }
  }

  private Schemes() {}

  public static Rule rule(Interpolation interpolation) {
    return Rule.valueOf(interpolation.name());
  }

  public static Neighbors neighbors(Stencil stencil) {
    return switch (stencil) {
      case BASIC -> Neighbors.NONE;
      case FACE_NEIGHBORS -> Neighbors.BY_FACE;
      case NODE_NEIGHBORS -> Neighbors.BY_NODE;
    };
  }

  /** The p of R_p, or 0 for none. */
  public static int order(Limiter limiter) {
    return switch (limiter) {
      case NONE -> 0;
      case R3 -> 3;
      case R4 -> 4;
      case R5 -> 5;
    };
  }

  /** Whether the scheme has a limiter or a fall-back. */
  public static boolean isRestrained(Scheme scheme) {
    return scheme.fallBack() || scheme.limiter() != Limiter.NONE;
  }

  public static Fit fit(Mesh mesh, Scheme scheme) {
    return fit(mesh, scheme, Workers.allCores());
  }

  /** The fit is kept with the mesh, for every scheme that needs the same one. */
  public static Fit fit(Mesh mesh, Scheme scheme, int threads) {
    FitKey key =
        new FitKey(
            scheme.degree(),
            neighbors(scheme.stencil()),
            scheme.distanceWeighting(),
            scheme.fallBack() && scheme.degree() == 2);
    return mesh.derived(
        key,
        Fit.class,
        () -> {
          DoubtfulFits doubts = key.cautious() ? DoubtfulFits.of(mesh) : null;
          try (Workers workers = new Workers(threads)) {
            return new Fit(mesh, () -> key.fitter(mesh, doubts), workers);
          }
        });
  }
}
