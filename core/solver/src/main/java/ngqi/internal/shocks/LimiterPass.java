package ngqi.internal.shocks;

import ngqi.internal.euler.EulerLaw;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The limiter as a part of the residual: it finds φ and θ before the faces, and applies φ there.
 */
public final class LimiterPass implements SlopeLimiter {
  public final LimiterState state;
  public final NeighborBounds bounds;
  public final Loop faceStates;
  public final Loop jumps;
  public final Loop nodeBounds;
  public final Loop factors;

  private final double[] values;
  private final @Nullable Loop shocks;
  private final @Nullable VariableScales scales;

  /** {@code scales} is null for a gas. */
  public LimiterPass(
      Workspace work,
      LimiterState state,
      LimiterOptions options,
      LimiterKernels kernels,
      @Nullable VariableScales scales) {
    this.scales = scales;
    this.state = state;
    values = work.w.values;
    bounds = new NeighborBounds(work);
    Mesh mesh = work.mesh;
    Workers workers = work.workers;
    faceStates =
        new Loop(
            workers,
            mesh.faceCount,
            () -> kernels.faceStates(bounds, state, bounds.interpolating()));
    jumps = new Loop(workers, mesh.cellCount, () -> kernels.jumps(bounds, bounds::findJumps));
    nodeBounds =
        new Loop(
            workers, mesh.nodeCount, 64, () -> kernels.nodeBounds(bounds, bounds::surveyNodes));
    if (scales == null) {
      ShockSensor sensor =
          new ShockSensor(EulerLaw.of(work).gamma, mesh, state, bounds.aroundNodes);
      shocks = options.findsShocks() ? new Loop(workers, mesh.cellCount, () -> sensor) : null;
      GasLimiterFactors plain = new GasLimiterFactors(work, state, bounds, options);
      factors = new Loop(workers, mesh.cellCount, () -> kernels.factors(plain));
    } else {
      LawLimiterFactors plain = new LawLimiterFactors(work, state, bounds, options, scales);
      shocks =
          options.findsShocks()
              ? new Loop(workers, mesh.cellCount, () -> plain::findDiscontinuities)
              : null;
      factors = new Loop(workers, mesh.cellCount, () -> plain);
    }
  }

  /** Whether it finds shocks by a gas's pressure. */
  public boolean hasShockSensor() {
    return shocks != null && scales == null;
  }

  @Override
  public boolean needsGradients() {
    return !state.isAllFirstOrder();
  }

  @Override
  public void prepare() {
    if (!state.isHeld()) {
      update();
    }
  }

  /** Finds each cell's φ and θ at the workspace's values and gradients, even if they are held. */
  public void update() {
    if (!state.isAllFirstOrder()) {
      faceStates.run();
      jumps.run();
    }
    nodeBounds.run();
    if (scales != null) {
      scales.update();
    }
    if (shocks != null) {
      shocks.run();
    }
    factors.run();
  }

  @Override
  public void limit(int face, double[] left, double[] right) {
    state.limit(face, values, left, right);
  }

  @Override
  public double factor(int cell) {
    return state.factor(cell);
  }
}
