package ngqi.kernel.internal.source;

/** One run of a cell. The number is the one that Jupyter shows in brackets beside it. */
public record CellRun(int number, String source) {
  @Override
  public String toString() {
    return "[" + number + "]";
  }
}
