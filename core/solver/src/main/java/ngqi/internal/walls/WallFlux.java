package ngqi.internal.walls;

import ngqi.internal.method.FaceTerm;

/** A part that puts a wall's own flux in place of the one from its ghost state. */
public interface WallFlux extends FaceTerm {
  /** Does the same to the two parts of one face's flux per unit area, for a reader to see. */
  void replace(int face, double[] numerical, double[] correction);
}
