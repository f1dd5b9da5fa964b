package ngqi.grid.internal;

/** Some numbers for each cell, found on demand. */
@FunctionalInterface
public interface CellFunction {
  void at(int cell, double[] values);
}
