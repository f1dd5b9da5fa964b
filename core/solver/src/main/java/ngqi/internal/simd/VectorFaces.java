package ngqi.internal.simd;

import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FaceBlock.AVERAGE;
import static ngqi.internal.simd.FaceBlock.CORNER_SLOTS;
import static ngqi.internal.simd.FaceBlock.DISSIPATION;
import static ngqi.internal.simd.FaceBlock.FACES;
import static ngqi.internal.simd.FaceBlock.FLUX;
import static ngqi.internal.simd.FaceBlock.LEFT;
import static ngqi.internal.simd.FaceBlock.RIGHT;
import static ngqi.internal.simd.FaceBlock.SPEED;
import static ngqi.internal.simd.FaceBlock.WHOLE;

import java.util.Arrays;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.euler.FluxKernel;
import ngqi.internal.euler.Roe;
import ngqi.internal.fluxes.Hllc;
import ngqi.internal.fluxes.Rusanov;
import ngqi.internal.method.FaceFlux;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.shocks.LimiterPass;
import ngqi.internal.viscous.ViscousFlux;
import org.jspecify.annotations.Nullable;

/** The SIMD form of {@link FaceFlux} for the built-in fluxes, a {@link FaceBlock} at a time. */
final class VectorFaces implements Loop.Body {
  private final Workspace work;
  private final Euler euler;
  private final FluxKernel flux;
  private final double dissipation;
  private final @Nullable VectorLimitedFaces limits;
  private final @Nullable VectorViscous viscous;
  private final Loop.Body plain;
  private final FaceBlock block = new FaceBlock();
  private final double[] transposed = block.transposed;
  private final VectorStates states;
  private final double[] inside = new double[SIZE];
  private final double[] ghost = new double[SIZE];

  VectorFaces(
      Workspace work,
      FluxKernel flux,
      double dissipation,
      @Nullable LimiterPass limiter,
      @Nullable ViscousFlux viscosity,
      Loop.Body plain) {
    this.work = work;
    euler = EulerLaw.of(work);
    this.flux = flux;
    this.dissipation = dissipation;
    this.plain = plain;
    states = new VectorStates(work, work.spatial.interpolation(), block);
    viscous = viscosity == null ? null : new VectorViscous(work, viscosity, block);
    limits = limiter == null ? null : new VectorLimitedFaces(work, limiter, block, states);
  }

  static boolean knows(FluxKernel flux) {
    return flux instanceof Roe || flux instanceof Hllc || flux instanceof Rusanov;
  }

  @Override
  public void run(int from, int to) {
    for (int first = from; first < to; first += FACES) {
      int count = Math.min(FACES, to - first);
      if (limits == null) {
        states.interpolate(first, count, work.spatial.fluxCorrection());
        block.transpose(0, CORNER_SLOTS);
      } else {
        limits.findStates(first, count);
      }
      applyConditions(first, count);
      findFlux(count);
      if (limits != null) {
        limits.finish(first, count);
      } else if (work.spatial.fluxCorrection()) {
        VectorFluxes.addCorrection(block, count, euler);
      }
      if (viscous != null) {
        viscous.addTo(first, count);
      }
      Lanes.fromRows(transposed, FLUX, work.fluxes, SIZE * first, count);
      System.arraycopy(transposed, SPEED, work.speeds, first, count);
    }
    if (limits != null) {
      limits.redoSafeFaces(plain, from, to);
    }
  }

  private void applyConditions(int first, int count) {
    int interior = Math.max(0, Math.min(count, work.mesh.interiorFaceCount - first));
    Arrays.fill(transposed, DISSIPATION, DISSIPATION + interior, dissipation);
    for (int i = interior; i < count; i++) {
      for (int v = 0; v < SIZE; v++) {
        inside[v] = transposed[LEFT + FACES * v + i];
      }
      work.spatial.boundaries().ghostState(first + i, inside, ghost);
      for (int v = 0; v < SIZE; v++) {
        transposed[RIGHT + FACES * v + i] = ghost[v];
      }
      transposed[DISSIPATION + i] = 1;
    }
  }

  private void findFlux(int count) {
    VectorRoeAverage.write(transposed, FACES, AVERAGE, count, euler);
    if (flux instanceof Roe roe) {
      for (int i = 0; i < count && roe.lowMach; i += Lanes.COUNT) {
        VectorFluxes.scaleForLowMach(transposed, i);
      }
      for (int i = 0; i < count; i += Lanes.COUNT) {
        VectorFluxes.roe(transposed, i, roe.entropyFix);
      }
      return;
    }
    block.clearFlux();
    for (int i = 0; i < count; i += Lanes.COUNT) {
      VectorWaves.findSpeeds(transposed, i, euler.gamma);
      if (flux instanceof Hllc) {
        VectorWaves.findHllc(transposed, i);
      } else {
        VectorWaves.findRusanov(transposed, i);
      }
      if (dissipation != 1) {
        VectorWaves.soften(transposed, i);
      }
      VectorWaves.blend(transposed, i, WHOLE);
    }
  }
}
