package ngqi.solver.internal.driver;

import java.util.function.Supplier;
import ngqi.internal.method.Breakdown;
import ngqi.internal.method.Workspace;

/**
 * A run that advances step by step. After a {@link Breakdown} it still holds the last good state.
 */
public abstract class March {
  final Model model;
  final Workspace work;
  final Settings<?> settings;
  int steps;

  March(Model model, Settings<?> settings) {
    this.model = model;
    this.settings = settings;
    work = model.work;
    steps = settings.start == null ? 0 : settings.start.steps();
  }

  /**
   * Where the run begins: at a saved one, or at the problem's initial state in primitive variables.
   */
  final Checkpoint start(Supplier<double[]> initial) {
    return settings.start == null
        ? Checkpoint.atStart(model.equations.toConserved(initial.get()))
        : settings.start;
  }

  /** Any work that must come before {@link #isDone} is asked. */
  public void begin() {}

  /** Takes a step that leaves {@link #clock} no later than {@code pause}. */
  public abstract void step(double pause);

  abstract boolean isDone();

  /** The time, or a steady run's iteration. */
  abstract double clock();

  /** How far along the run is, from 0 to 1. */
  abstract double fraction();

  /** Where the run stands, in a few words. */
  abstract String detail();

  /** What to try if it ends here, as a sentence to append. */
  String advice() {
    return "";
  }

  abstract Checkpoint checkpoint();
}
