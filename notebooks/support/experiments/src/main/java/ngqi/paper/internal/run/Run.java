package ngqi.paper.internal.run;

/** One computation. It is a record of plain settings, so its text is the key that it is kept by. */
public interface Run {
  Measures compute(Workshop workshop);

  /** A few words for a progress line. */
  String label();

  /** A rough cost, in cell updates. It orders the runs and paces the progress. */
  double work();

  /** Whether it measures time, and so must have the machine and a fresh JVM to itself. */
  default boolean timed() {
    return false;
  }
}
