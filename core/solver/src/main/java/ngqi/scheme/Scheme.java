package ngqi.scheme;

import java.util.Optional;
import java.util.function.Consumer;
import ngqi.gas.Fluxes;
import ngqi.gas.NumericalFlux;
import ngqi.internal.checks.Require;
import org.jspecify.annotations.Nullable;

/**
 * A discretization in space. Start from a preset. A scheme is immutable: each {@code with} method
 * returns a changed copy.
 */
public final class Scheme {
  /** The paper's second-order baseline: LP-UMUSCL with linear fits. */
  public static final Scheme FANG1 =
      new Scheme(new Switches()).withInterpolation(Interpolation.LP_UMUSCL).withDegree(1);

  /** LP-UMUSCL with quadratic fits. Second order. */
  public static final Scheme FANG2 = FANG1.withDegree(2);

  /** NGQI with linear fits. Second order. */
  public static final Scheme NGQI1 = FANG1.withInterpolation(Interpolation.NGQI);

  /** NGQI with quadratic fits. Second order, because its quadratures are. */
  public static final Scheme NGQI2 = NGQI1.withDegree(2);

  /** The paper's third-order scheme: NGQI2 with both corrections and two mass iterations. */
  public static final Scheme NGQI2_FC = NGQI2.withFluxCorrection(true).withMassIterations(2);

  /**
   * For smooth flow on any grid, and this project's own: the face-neighbour stencil, a guarded and
   * distance-weighted fit, curved wall cells, exact conservation and nine Runge-Kutta stages.
   */
  public static final Scheme NGQI2_FC_COMPACT =
      NGQI2_FC
          .withStencil(Stencil.FACE_NEIGHBORS)
          .withMassIterations(1)
          .withCellAverages(true)
          .withSealedWalls(true)
          .withCurvedWalls(true)
          .withDistanceWeighting(2)
          .withFitGuard(true)
          .withStages(9);

  /**
   * For shocks and sharp edges, and this project's own: NGQI2_FC with a guarded and
   * distance-weighted fit, curved wall cells, exact conservation, the R5 limiter, smaller jumps,
   * the entropy fix, the shock switch, the fall-back and nine Runge-Kutta stages.
   */
  public static final Scheme NGQI2_FC_LIMITED =
      NGQI2_FC
          .withLimiter(Limiter.R5)
          .withFlux(Fluxes.ROE_HARTEN)
          .withFallBack(true)
          .withShockSwitch(true)
          .withJumpShrink(0.45)
          .withCellAverages(true)
          .withSealedWalls(true)
          .withCurvedWalls(true)
          .withDistanceWeighting(2)
          .withFitGuard(true)
          .withStages(9);

  private final Switches switches;

  private Scheme(Switches switches) {
    this.switches = switches;
  }

  private Scheme changed(Consumer<Switches> change) {
    return new Scheme(switches.changed(change));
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

  /**
   * Your own nodal gradients, in place of the fit. Its stencil, weights and guard then play no
   * part, and its degree says for which polynomials yours are meant to be exact.
   */
  public Scheme withGradients(NodalGradient gradient) {
    Require.given("gradient", gradient);
    return changed(copy -> copy.setGradients(gradient, null));
  }

  /** The same for gradients that are found at all nodes together. */
  public Scheme withGradients(FieldGradient gradient) {
    Require.given("gradient", gradient);
    return changed(copy -> copy.setGradients(null, gradient));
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

  /**
   * Weights each row of the fit by 1 / distance^power, from 0 (the paper) to 2. With {@link
   * #withFitGuard}, distances are measured as if the stencil were not stretched.
   */
  public Scheme withDistanceWeighting(double power) {
    return changed(copy -> copy.distanceWeighting = within("distanceWeighting", power, 2));
  }

  /** Keeps the values at faces between those of the cells nearby, where the flow is not smooth. */
  public Scheme withLimiter(Limiter limiter) {
    return changed(copy -> copy.limiter = Require.given("limiter", limiter));
  }

  /** The same with your own limiter function. */
  public Scheme withLimiter(LimiterRule limiter) {
    return changed(copy -> copy.limiter = Require.given("limiter", limiter));
  }

  /**
   * The limiter leaves alone increments below this fraction of the local ρ, c or p. From 0 to 1.
   */
  public Scheme withLimiterThreshold(double fraction) {
    return changed(copy -> copy.limiterThreshold = within("limiterThreshold", fraction, 1));
  }

  /**
   * Lets single cells drop to first order where a state would lose positivity or the fit cannot be
   * trusted, and lets the steady solver retreat from a bad update instead of stopping.
   */
  public Scheme withFallBack(boolean on) {
    return changed(copy -> copy.fallBack = on);
  }

  /**
   * Marches cell averages in time, so that mass, momentum and energy are conserved exactly. One
   * lagged correction then stands in for any mass iterations.
   */
  public Scheme withCellAverages(boolean on) {
    return changed(copy -> copy.cellAverages = on);
  }

  /** Lets nothing but pressure through a flat slip wall. The flux correction alone leaks there. */
  public Scheme withSealedWalls(boolean on) {
    return changed(copy -> copy.sealedWalls = on);
  }

  /**
   * Lets each cell on a curved slip wall include the sliver between its flat face and the true
   * wall. The wall then conserves mass and energy, and is third order. The paper's mirror leaks,
   * and in general is second order. It needs true normals: {@code curvedSlip()} or {@code
   * slip(normalAt)}.
   */
  public Scheme withCurvedWalls(boolean on) {
    return changed(copy -> copy.curvedWalls = on);
  }

  /**
   * The Runge-Kutta stages of a time step: 3 (the paper) or 9. Nine allow a step six times as long,
   * and so take half the work. The default CFL number is then 5.7. A step of up to CFL 2 takes four
   * of them, and one of up to CFL 1 the paper's three.
   */
  public Scheme withStages(int stages) {
    if (stages != 3 && stages != 9) {
      throw new IllegalArgumentException("stages must be 3 or 9, not " + stages);
    }
    return changed(copy -> copy.stages = stages);
  }

  /** Damps the fit at nodes where it would amplify noise, as on thin or abruptly graded grids. */
  public Scheme withFitGuard(boolean on) {
    return changed(copy -> copy.fitGuard = on);
  }

  /** Blends the flux into HLL near strong shocks, which prevents carbuncles. */
  public Scheme withShockSwitch(boolean on) {
    return changed(copy -> copy.shockSwitch = on);
  }

  /**
   * Takes this fraction, from 0 to 0.9, out of NGQI's jump at each face before any limiter, as κ
   * does in LP-UMUSCL. Contacts and weak shocks get sharper, and the order stays. It acts in time
   * only: a steady run needs that dissipation to settle.
   */
  public Scheme withJumpShrink(double fraction) {
    return changed(copy -> copy.jumpShrink = within("jumpShrink", fraction, 0.9));
  }

  /**
   * Its name in tables, legends and messages. Later changes are listed after it. It plays no part
   * in {@link #equals}, nor in a restart. An empty one brings back the usual name.
   */
  public Scheme withName(String name) {
    String label = Require.given("name", name).strip();
    return changed(
        copy -> {
          copy.label = label;
          copy.labelled = label.isEmpty() ? null : switches;
        });
  }

  /**
   * The fair baseline: this scheme with FANG(1)'s linear fit, interpolation and quadrature. It
   * keeps its stencil, flux, limiter, walls and time steps, but not your own gradients.
   */
  public Scheme secondOrder() {
    Switches lowered = switches.secondOrder();
    Scheme plain = new Scheme(lowered).withName("");
    String name =
        switches.labelled != null && !plain.equals(this)
            ? name() + ", second order"
            : lowered.name(
                NGQI2.switches,
                NGQI2_FC_COMPACT.switches.secondOrder(),
                NGQI2_FC_LIMITED.switches.secondOrder());
    return name.equals(plain.name()) ? plain : plain.withName(name);
  }

  private static double within(String name, double value, double most) {
    if (!(value >= 0 && value <= most)) {
      throw new IllegalArgumentException(
          name
              + " must be from 0 to "
              + (most == (int) most ? "" + (int) most : "" + most)
              + ", not "
              + value);
    }
    return value + 0.0;
  }

  public Interpolation interpolation() {
    return switches.interpolation;
  }

  public int degree() {
    return switches.degree;
  }

  public Stencil stencil() {
    return switches.stencil;
  }

  public boolean fluxCorrection() {
    return switches.fluxCorrection;
  }

  public boolean sourceCorrection() {
    return switches.correctsSource();
  }

  public int massIterations() {
    return switches.massIterations;
  }

  public NumericalFlux flux() {
    return switches.flux;
  }

  public double dissipation() {
    return switches.dissipation;
  }

  public double distanceWeighting() {
    return switches.distanceWeighting;
  }

  /** NONE also for a function of your own, which {@link #limiterRule} gives. */
  public Limiter limiter() {
    return switches.limiter instanceof Limiter known ? known : Limiter.NONE;
  }

  public LimiterRule limiterRule() {
    return switches.limiter;
  }

  public Optional<NodalGradient> nodalGradient() {
    return Optional.ofNullable(switches.nodalGradient);
  }

  public Optional<FieldGradient> fieldGradient() {
    return Optional.ofNullable(switches.fieldGradient);
  }

  public double limiterThreshold() {
    return switches.limiterThreshold;
  }

  public boolean fallBack() {
    return switches.fallBack;
  }

  public boolean cellAverages() {
    return switches.cellAverages;
  }

  public boolean sealedWalls() {
    return switches.sealedWalls;
  }

  public boolean curvedWalls() {
    return switches.curvedWalls;
  }

  public int stages() {
    return switches.stages;
  }

  public boolean fitGuard() {
    return switches.fitGuard;
  }

  public boolean shockSwitch() {
    return switches.shockSwitch;
  }

  public double jumpShrink() {
    return switches.jumpShrink;
  }

  /** The name that it was given or else the paper's, and after it whatever differs from that. */
  public String name() {
    if (switches.labelled != null) {
      return switches.labelledName(switches.labelled);
    }
    Scheme papers = fluxCorrection() ? NGQI2_FC : NGQI2;
    return switches.name(papers.switches, NGQI2_FC_COMPACT.switches, NGQI2_FC_LIMITED.switches);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scheme scheme && switches.identity().equals(scheme.switches.identity());
  }

  @Override
  public int hashCode() {
    return switches.identity().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
