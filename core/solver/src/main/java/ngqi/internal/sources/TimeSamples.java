package ngqi.internal.sources;

/** A source or a boundary's data, in all of its cells or faces, at any time. */
public interface TimeSamples {
  /** The cells or faces. Each has a value for every variable. */
  int count();

  /** The arrays of the latest four times stay valid. */
  double[] at(double time);

  /** Samples that read the workspace's state are then taken anew. */
  void stateChanged();
}
