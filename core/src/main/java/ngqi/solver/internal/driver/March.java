package ngqi.solver.internal.driver;

import ngqi.internal.method.Breakdown;

/**
 * A run that advances step by step. After a {@link Breakdown} it still holds the last good state.
 */
public interface March {
  /** Any work that must come before {@link #isDone} is asked. */
  default void begin() {}

  /** Takes a step that leaves {@link #clock} no later than {@code pause}. */
  void step(double pause);

  boolean isDone();

  int steps();

  /** The time, or a steady run's iteration. */
  double clock();

  /** How far along the run is, from 0 to 1. */
  double fraction();

  /** Where the run stands, in a few words. */
  String detail();

  Checkpoint checkpoint();
}
