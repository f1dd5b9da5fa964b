package ngqi.scheme.internal;

/** Fills the fluxes and wave speeds of a {@link FaceData} for a range of faces. For one thread. */
public interface FaceLoop {
  void run(int from, int to);
}
