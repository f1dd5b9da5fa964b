package ngqi.internal.method;

/** An update left a cell with no physical state. The state before it is untouched. */
public final class UnphysicalCell extends Breakdown {
  private static final long serialVersionUID = 1L;

  UnphysicalCell(int cell) {
    super("the state is not physical", cell);
  }
}
