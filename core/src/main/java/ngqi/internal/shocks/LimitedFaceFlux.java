package ngqi.internal.shocks;

import ngqi.internal.method.FaceFlux;
import ngqi.internal.method.Residual;

/** The paper's flux through a face, with the increments and the correction scaled by φ. */
public final class LimitedFaceFlux extends FaceFlux {
  private final Restraint restraint;

  public LimitedFaceFlux(Residual residual, Restraint restraint) {
    super(residual);
    this.restraint = restraint;
  }

  @Override
  protected void interpolate(int face) {
    super.interpolate(face);
    restraint.limit(face, residual.w.values, left, right);
  }

  @Override
  protected void correct(int face) {
    super.correct(face);
    for (int v = 0; v < correction.length; v++) {
      correction[v] *= restraint.faceFactor(face);
    }
  }
}
