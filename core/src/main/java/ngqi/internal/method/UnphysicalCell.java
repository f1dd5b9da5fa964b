package ngqi.internal.method;

/** An update left a cell with no physical state. The state before it is untouched. */
public final class UnphysicalCell extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final int cell;

  UnphysicalCell(int cell) {
    super("cell " + cell, null, false, false);
    this.cell = cell;
  }
}
