package ngqi.grid;

/** A file or a set of arrays is not a usable grid. The message says why, and where. */
public final class GridFormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GridFormatException(String message) {
    super(message);
  }
}
