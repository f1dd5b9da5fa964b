package ngqi.paper.internal.experiment;

/** Small grids that take seconds, or the paper's. */
public enum Size {
  QUICK,
  FULL;

  <T> T pick(T quick, T full) {
    return this == QUICK ? quick : full;
  }
}
