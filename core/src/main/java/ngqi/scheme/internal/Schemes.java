package ngqi.scheme.internal;

import java.util.function.IntUnaryOperator;
import ngqi.grid.internal.Mesh;
import ngqi.internal.method.Fit;
import ngqi.internal.method.Interpolator.Rule;
import ngqi.internal.method.LeastSquares;
import ngqi.internal.method.StencilWalker.Neighbors;
import ngqi.internal.shocks.LimiterOptions;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.shocks.UnreliableFits;
import ngqi.internal.stability.GuardedLeastSquares;
import ngqi.math.internal.Workers;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import org.jspecify.annotations.Nullable;

/** The method's counterparts of a scheme's public settings. */
public final class Schemes {
  private record FitKey(
      int degree, Neighbors neighbors, double distancePower, boolean cautious, boolean guarded) {
    LeastSquares fitter(Mesh mesh) {
      IntUnaryOperator degreeAt = cautious ? UnreliableFits.of(mesh)::degreeAt : node -> degree;
      return guarded
          ? new GuardedLeastSquares(mesh, degreeAt, neighbors, distancePower)
          : new LeastSquares(mesh, degreeAt, neighbors, distancePower);
    }
  }

  private Schemes() {}

  public static Rule rule(Interpolation interpolation) {
    return Rule.valueOf(interpolation.name());
  }

  /** Only NGQI takes it, because LP-UMUSCL has its own. */
  private static double jumpShrink(Scheme scheme) {
    return scheme.interpolation() == Interpolation.NGQI ? scheme.jumpShrink() : 0;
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

  /** Whether the scheme has any of the additions for shocks. */
  public static boolean handlesShocks(Scheme scheme) {
    return scheme.fallBack()
        || scheme.limiter() != Limiter.NONE
        || scheme.shockSwitch()
        || jumpShrink(scheme) > 0;
  }

  /** A new one, or null if the scheme has none of those additions. */
  public static @Nullable LimiterState limiterState(Mesh mesh, Scheme scheme, boolean steady) {
    if (!handlesShocks(scheme)) {
      return null;
    }
    byte[] levels =
        scheme.fallBack()
            ? UnreliableFits.of(mesh).levels(scheme.degree())
            : new byte[mesh.cellCount];
    return new LimiterState(mesh, levels, jumpShrink(scheme), steady);
  }

  public static LimiterOptions limiterOptions(Scheme scheme) {
    return new LimiterOptions(
        order(scheme.limiter()),
        scheme.limiterThreshold(),
        scheme.fallBack(),
        scheme.shockSwitch());
  }

  /** Whether the time steps advance cell averages. */
  public static boolean marchesAverages(Scheme scheme) {
    return scheme.cellAverages() && scheme.massIterations() > 0;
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
            scheme.fallBack() && scheme.degree() == 2,
            scheme.fitGuard());
    return mesh.derived(
        key,
        Fit.class,
        () -> {
          try (Workers workers = new Workers(threads)) {
            return new Fit(mesh, () -> key.fitter(mesh), workers);
          } catch (IllegalArgumentException tooThin) {
            throw key.guarded()
                ? tooThin
                : new IllegalArgumentException(
                    tooThin.getMessage()
                        + " If it is thin, use Scheme.NGQI2_FC_COMPACT, or withFitGuard(true).");
          }
        });
  }
}
