package ngqi.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import ngqi.gas.Fluxes;
import ngqi.gas.NumericalFlux;
import ngqi.math.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A discretization in space. Start from a preset. A scheme is immutable: each {@code with} method
 * returns a changed copy.
 */
public final class Scheme {
  /** The paper's second-order baseline: LP-UMUSCL with linear fits. */
  public static final Scheme FANG1 =
      new Scheme().withInterpolation(Interpolation.LP_UMUSCL).withDegree(1);

  /** LP-UMUSCL with quadratic fits. Second order. */
  public static final Scheme FANG2 = FANG1.withDegree(2);

  /** NGQI with linear fits. Second order. */
  public static final Scheme NGQI1 = FANG1.withInterpolation(Interpolation.NGQI);

  /** NGQI with quadratic fits. Second order, because its quadratures are. */
  public static final Scheme NGQI2 = NGQI1.withDegree(2);

  /** The paper's third-order scheme: NGQI2 with both corrections and two mass iterations. */
  public static final Scheme NGQI2_FC = NGQI2.withFluxCorrection(true).withMassIterations(2);

  /**
   * Third order for less, and this project's own: the face-neighbour stencil and one mass
   * iteration.
   */
  public static final Scheme NGQI2_FC_COMPACT =
      NGQI2_FC.withStencil(Stencil.FACE_NEIGHBORS).withMassIterations(1);

  /**
   * For shocks and sharp edges, and this project's own: NGQI2_FC with the R5 limiter, the entropy
   * fix and the fall-back.
   */
  public static final Scheme NGQI2_FC_LIMITED =
      NGQI2_FC.withLimiter(Limiter.R5).withFlux(Fluxes.ROE_HARTEN).withFallBack(true);

  private Interpolation interpolation = Interpolation.NGQI;
  private int degree = 2;
  private Stencil stencil = Stencil.NODE_NEIGHBORS;
  private boolean fluxCorrection;
  private @Nullable Boolean sourceCorrection;
  private int massIterations;
  private NumericalFlux flux = Fluxes.ROE;
  private double dissipation = 1;
  private double distanceWeighting;
  private Limiter limiter = Limiter.NONE;
  private double limiterThreshold = 0.003;
  private boolean fallBack;

  private Scheme() {}

  private Scheme changed(Consumer<Scheme> change) {
    Scheme copy = new Scheme();
    copy.interpolation = interpolation;
    copy.degree = degree;
    copy.stencil = stencil;
    copy.fluxCorrection = fluxCorrection;
    copy.sourceCorrection = sourceCorrection;
    copy.massIterations = massIterations;
    copy.flux = flux;
    copy.dissipation = dissipation;
    copy.distanceWeighting = distanceWeighting;
    copy.limiter = limiter;
    copy.limiterThreshold = limiterThreshold;
    copy.fallBack = fallBack;
    change.accept(copy);
    return copy;
  }

  public Scheme withInterpolation(Interpolation interpolation) {
    return changed(copy -> copy.interpolation = Require.given("interpolation", interpolation));
  }

  /** The degree of the least-squares fit at nodes: 1 or 2. */
  public Scheme withDegree(int degree) {
    return changed(copy -> copy.degree = Require.between("degree", degree, 1, 2));
  }

  public Scheme withStencil(Stencil stencil) {
    return changed(copy -> copy.stencil = Require.given("stencil", stencil));
  }

  /** The 1/24 term of the face quadrature. The source correction follows it, unless it was set. */
  public Scheme withFluxCorrection(boolean on) {
    return changed(copy -> copy.fluxCorrection = on);
  }

  /** The 1/40 term of a steady problem's source. In time, the mass iterations take its place. */
  public Scheme withSourceCorrection(boolean on) {
    return changed(copy -> copy.sourceCorrection = on);
  }

  /** Passes of the mass iteration in each Runge-Kutta stage. With none, M = V. */
  public Scheme withMassIterations(int count) {
    return changed(copy -> copy.massIterations = Require.between("massIterations", count, 0, 100));
  }

  public Scheme withFlux(NumericalFlux flux) {
    return changed(copy -> copy.flux = Require.given("flux", flux));
  }

  /**
   * Scales the flux's dissipation on interior faces by a factor from 0 to 1. The paper only cites
   * its low-dissipation flux; 0.3 is this project's stand-in for it.
   */
  public Scheme withDissipation(double factor) {
    return changed(copy -> copy.dissipation = within("dissipation", factor, 1));
  }

  /** Weights each row of the fit by 1 / distance^power, from 0 (the paper) to 2. */
  public Scheme withDistanceWeighting(double power) {
    return changed(copy -> copy.distanceWeighting = within("distanceWeighting", power, 2));
  }

  /** Keeps the values at faces between those of the cells nearby, where the flow is not smooth. */
  public Scheme withLimiter(Limiter limiter) {
    return changed(copy -> copy.limiter = Require.given("limiter", limiter));
  }

  /** The limiter leaves alone increments below this share of the local ρ, c or p. From 0 to 1. */
  public Scheme withLimiterThreshold(double share) {
    return changed(copy -> copy.limiterThreshold = within("limiterThreshold", share, 1));
  }

  /**
   * Lets single cells drop to first order where a state would lose positivity or the fit cannot be
   * trusted, and lets the steady solver retreat from a bad update instead of stopping.
   */
  public Scheme withFallBack(boolean on) {
    return changed(copy -> copy.fallBack = on);
  }

  private static double within(String name, double value, int most) {
    if (!(value >= 0 && value <= most)) {
      throw new IllegalArgumentException(name + " must be from 0 to " + most + ", not " + value);
    }
    return value + 0.0;
  }

  public Interpolation interpolation() {
    return interpolation;
  }

  public int degree() {
    return degree;
  }

  public Stencil stencil() {
    return stencil;
  }

  public boolean fluxCorrection() {
    return fluxCorrection;
  }

  public boolean sourceCorrection() {
    return sourceCorrection == null ? fluxCorrection : sourceCorrection;
  }

  public int massIterations() {
    return massIterations;
  }

  public NumericalFlux flux() {
    return flux;
  }

  public double dissipation() {
    return dissipation;
  }

  public double distanceWeighting() {
    return distanceWeighting;
  }

  public Limiter limiter() {
    return limiter;
  }

  public double limiterThreshold() {
    return limiterThreshold;
  }

  public boolean fallBack() {
    return fallBack;
  }

  /** The paper's name for the scheme, and after it whatever differs from that preset. */
  public String name() {
    if (equals(NGQI2_FC_COMPACT) || equals(NGQI2_FC_LIMITED)) {
      return NGQI2_FC.name() + (fallBack ? ", limited" : ", compact");
    }
    List<String> parts = new ArrayList<>();
    String fit = "(" + degree + ")" + (fluxCorrection ? "+FC" : "");
    parts.add(
        switch (interpolation) {
          case CONSTANT -> "first order" + (fluxCorrection ? "+FC" : "");
          case FANG -> "plain FANG" + fit;
          case CANG -> "CANG" + fit;
          case LP_UMUSCL -> "FANG" + fit;
          case NGQI -> "NGQI" + fit;
        });
    if (stencil != Stencil.NODE_NEIGHBORS) {
      parts.add(stencil == Stencil.BASIC ? "basic stencil" : "face neighbors");
    }
    if (sourceCorrection() != fluxCorrection) {
      parts.add(fluxCorrection ? "no source correction" : "source correction");
    }
    if (massIterations != (fluxCorrection ? 2 : 0)) {
      parts.add(massIterations + (massIterations == 1 ? " mass iteration" : " mass iterations"));
    }
    if (!flux.equals(Fluxes.ROE)) {
      parts.add(flux.getClass().isSynthetic() ? "own flux" : flux.toString());
    }
    if (dissipation != 1) {
      parts.add("dissipation " + dissipation);
    }
    if (distanceWeighting != 0) {
      parts.add("distance weighting " + distanceWeighting);
    }
    if (limiter != Limiter.NONE) {
      parts.add(
          "limiter "
              + limiter
              + (limiterThreshold == FANG1.limiterThreshold ? "" : " above " + limiterThreshold));
    }
    if (fallBack) {
      parts.add("fall-back");
    }
    return String.join(", ", parts);
  }

  private List<Object> settings() {
    return List.of(
        interpolation,
        degree,
        stencil,
        fluxCorrection,
        sourceCorrection(),
        massIterations,
        flux,
        dissipation,
        distanceWeighting,
        limiter,
        limiterThreshold,
        fallBack);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scheme scheme && settings().equals(scheme.settings());
  }

  @Override
  public int hashCode() {
    return Objects.hash(settings());
  }

  @Override
  public String toString() {
    return name();
  }
}
