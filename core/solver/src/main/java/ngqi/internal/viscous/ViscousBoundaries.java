package ngqi.internal.viscous;

/** What the boundary conditions mean for stress and heat. */
public interface ViscousBoundaries {
  /** The kinds of boundary that viscosity tells apart. */
  enum Kind {
    /** The ghost state gives the velocity and the temperature. */
    GIVEN,
    /** Neither changes across the boundary. */
    OPEN,
    /** No shear and no heat. */
    SLIP,
    ADIABATIC_WALL,
    ISOTHERMAL_WALL
  }

  Kind kind(int face);

  /** Writes a state that has a no-slip wall's velocity and, if that is given, its temperature. */
  void wall(int face, double[] state);
}
