package ngqi.scheme.internal;

/** The work on a range of faces. For one thread. */
public interface FaceLoop {
  /** Fills the fluxes and wave speeds of the {@link FaceData}. */
  void run(int from, int to);

  /** Tells a restraint where the unlimited interpolation would reach on both sides. */
  void reach(int from, int to, Restraint restraint);
}
