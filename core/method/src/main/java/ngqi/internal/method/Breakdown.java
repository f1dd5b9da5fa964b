package ngqi.internal.method;

/** A run cannot go on. It says what went wrong in which cell, for the solver to word in full. */
public class Breakdown extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final int cell;

  public Breakdown(String what, int cell) {
    super(what, null, false, false);
    this.cell = cell;
  }
}
