package ngqi.internal.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.conservation.CellAverages;
import ngqi.internal.euler.FluxKernel;
import ngqi.internal.euler.Roe;
import ngqi.internal.mesh.SparseBlocks;
import ngqi.internal.method.BlockSystem;
import ngqi.internal.method.CellTerm;
import ngqi.internal.method.FaceFlux;
import ngqi.internal.method.FaceTerm;
import ngqi.internal.method.Field;
import ngqi.internal.method.Interpolator;
import ngqi.internal.method.SlopeLimiter;
import ngqi.internal.method.Stages;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.GasLimiterFactors;
import ngqi.internal.shocks.LimiterPass;
import ngqi.internal.shocks.LimiterState;
import ngqi.internal.shocks.NeighborBounds;
import ngqi.internal.viscous.ViscousFlux;
import ngqi.internal.walls.WallFlux;

/**
 * The SIMD kernels for the five variables of the Euler equations. It returns the plain form of a
 * loop that has a part which it does not know, and of every loop if this JVM cannot run the
 * kernels. Then it loads no class that needs their module.
 */
public final class SimdKernels implements Backend {
  private static final boolean PRESENT =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  /** {@code -Dngqi.vector=false} forces the plain loops. */
  private final boolean usable =
      PRESENT && !"false".equals(System.getProperty("ngqi.vector")) && Lanes.areFast();

  private final Workspace work;
  private final FluxKernel flux;
  private final double dissipation;

  public SimdKernels(Workspace work, FluxKernel flux, double dissipation) {
    this.work = work;
    this.flux = flux;
    this.dissipation = dissipation;
  }

  /** Another field goes backward, since the pass on w left the last coefficients in the cache. */
  @Override
  public Loop.Body gradients(SparseRows coefficients, Field w, Loop.Body plain) {
    return usable ? new VectorGradients(coefficients, w, !w.equals(work.w)) : plain;
  }

  @Override
  public Loop.Body faces(FaceFlux plain, List<FaceTerm> terms) {
    if (!usable) {
      return Loop.inTurn(plain, terms);
    }
    LimiterPass limiter = plain.limiter instanceof LimiterPass pass ? pass : null;
    boolean known =
        VectorFaces.knows(flux) && (limiter != null || plain.limiter.equals(SlopeLimiter.NONE));
    // The viscous flux needs NGQI's unlimited states, which the face loop may have at hand.
    boolean canFuse =
        known && limiter == null && work.spatial.interpolation() == Interpolator.Rule.NGQI;
    ViscousFlux fused = null;
    List<Loop.Body> rest = new ArrayList<>();
    for (FaceTerm term : terms) {
      if (term instanceof ViscousFlux viscous && canFuse) {
        fused = viscous;
        rest.add((from, to) -> viscous.run(Math.max(from, work.mesh.interiorFaceCount), to));
      } else {
        rest.add(
            term instanceof ViscousFlux viscous
                ? new VectorViscous(work, viscous, new FaceBlock())
                : term);
        // Fusing moves the viscous flux ahead of this term, which only a wall does not notice.
        canFuse &= term instanceof WallFlux;
      }
    }
    return Loop.inTurn(
        known ? new VectorFaces(work, flux, dissipation, limiter, fused, plain) : plain, rest);
  }

  @Override
  public Loop.Body fluxSums(Loop.Body plain) {
    return usable ? new VectorSums(work) : plain;
  }

  @Override
  public Loop.Body massUpdate(Field z, double[] b, Loop.Body plain) {
    return usable ? new VectorMassUpdate(z, work.origins, b) : plain;
  }

  @Override
  public Loop.Body fluxJacobians(BlockSystem system, SlopeLimiter limiter, Loop.Body plain) {
    LimiterState state = limiter instanceof LimiterPass pass ? pass.state : null;
    return usable && flux instanceof Roe roe
        ? new VectorJacobians(work, system, roe.entropyFix, state, plain)
        : plain;
  }

  @Override
  public Loop.Body diagonals(
      BlockSystem system,
      IntToDoubleFunction pseudoTime,
      List<CellTerm> implicit,
      Loop.Body plain) {
    return usable && implicit.isEmpty() ? new VectorDiagonals(work, system, pseudoTime) : plain;
  }

  @Override
  public Loop.Body sweep(
      SparseBlocks matrix, float[] rightSide, float[] unknowns, Loop.Body plain) {
    return usable ? new VectorSweep(matrix, rightSide, unknowns) : plain;
  }

  @Override
  public Loop.Body faceStates(NeighborBounds bounds, LimiterState state, Loop.Body plain) {
    return usable
        ? new VectorFaceStates(
            work, bounds, state, work.spatial.fluxCorrection() && VectorFaces.knows(flux))
        : plain;
  }

  @Override
  public Loop.Body jumps(NeighborBounds bounds, Loop.Body plain) {
    return usable ? new VectorNeighborBounds(work, bounds).findingJumps() : plain;
  }

  @Override
  public Loop.Body nodeBounds(NeighborBounds bounds, Loop.Body plain) {
    return usable ? new VectorNeighborBounds(work, bounds).surveyingNodes() : plain;
  }

  @Override
  public Loop.Body factors(GasLimiterFactors plain) {
    return usable && plain.own == null ? new VectorLimiter(work, plain) : plain;
  }

  @Override
  public Stages.Loader pointValues(CellAverages averages) {
    return usable ? new VectorAverages(work, averages) : averages.loader();
  }
}
