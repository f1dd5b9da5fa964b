package ngqi.scheme.internal;

import java.util.List;
import java.util.function.IntUnaryOperator;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Fit;
import ngqi.internal.method.Interpolator.Rule;
import ngqi.internal.method.LeastSquares;
import ngqi.internal.method.StencilWalker.Neighbors;
import ngqi.internal.parallel.Workers;
import ngqi.internal.shocks.LimiterFunction;
import ngqi.internal.shocks.LimiterOptions;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.shocks.LinearFitAtShocks;
import ngqi.internal.shocks.UnreliableFits;
import ngqi.internal.stability.GuardedLeastSquares;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** The method's counterparts of a scheme's public settings. */
public final class Schemes {
  /** That of one Euler step, and of a time step of three stages. */
  public static final double SAFE_CFL = 0.95;

  /** Nine stages go six times as far. */
  private static final double LONG_CFL = 5.7;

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

  public static boolean hasLimiter(Scheme scheme) {
    return !scheme.limiterRule().equals(Limiter.NONE);
  }

  public static boolean hasOwnGradients(Scheme scheme) {
    return scheme.nodalGradient().isPresent() || scheme.fieldGradient().isPresent();
  }

  /** Whether its gradients or its limiter are a user's, and so may give something else later. */
  public static boolean hasOwnParts(Scheme scheme) {
    return hasOwnGradients(scheme) || !(scheme.limiterRule() instanceof Limiter);
  }

  /** Whether the scheme has any of the additions for shocks. */
  public static boolean handlesShocks(Scheme scheme) {
    return scheme.fallBack()
        || hasLimiter(scheme)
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
        LimiterFunction.valueOf(scheme.limiter().name()),
        scheme.limiterRule() instanceof Limiter ? null : new OwnLimiter(scheme),
        scheme.limiterThreshold(),
        scheme.fallBack(),
        scheme.shockSwitch());
  }

  /**
   * A scheme and what it may have been in earlier releases, whose presets had the same names but no
   * curved wall cells and no distance weighting.
   */
  public static List<Scheme> withEarlierForms(Scheme scheme) {
    return scheme.curvedWalls()
        ? List.of(scheme, scheme.withCurvedWalls(false).withDistanceWeighting(0))
        : List.of(scheme);
  }

  /** The default CFL number of a time step. */
  public static double usualCfl(Scheme scheme) {
    return scheme.stages() == 3 ? SAFE_CFL : LONG_CFL;
  }

  /** Whether the time steps advance cell averages. */
  public static boolean marchesAverages(Scheme scheme) {
    return scheme.cellAverages() && scheme.massIterations() > 0;
  }

  /** It is kept with the mesh, as a fit is. Weights would leave more noise behind the shock. */
  public static LinearFitAtShocks linearFitAtShocks(Mesh mesh, Scheme scheme) {
    FitKey key = new FitKey(1, Neighbors.NODE_NEIGHBORS, 0, false, scheme.fitGuard());
    return mesh.derived(
        List.of(LinearFitAtShocks.class, key),
        LinearFitAtShocks.class,
        () -> new LinearFitAtShocks(mesh, key.fitter(mesh)));
  }

  public static Fit fit(Mesh mesh, Scheme scheme) {
    return fit(mesh, scheme, Workers.allCores());
  }

  /** The fit is kept with the mesh, for every scheme that needs the same one. */
  public static Fit fit(Mesh mesh, Scheme scheme, int threads) {
    FitKey key =
        new FitKey(
            scheme.degree(),
            Neighbors.valueOf(scheme.stencil().name()),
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
