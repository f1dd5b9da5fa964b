package ngqi.kernel.internal.source;

/** A character of a cell. */
public record Place(CellRun cell, int offset) {
  /** From 1. */
  public int line() {
    return Masked.lineBreaks(cell.source().substring(0, offset)) + 1;
  }

  public int column() {
    return offset - cell.source().lastIndexOf('\n', offset - 1) - 1;
  }

  /** The whole line. */
  public String text() {
    return cell.source().substring(offset - column()).lines().findFirst().orElse("");
  }

  /** The column of the line's first word. */
  public int indent() {
    String line = text();
    return line.length() - line.stripLeading().length();
  }

  /** Names the line, and its cell too unless that is the one in hand. */
  public String nameFrom(CellRun current) {
    return (cell.number() == current.number() ? "" : "cell " + cell + ", ") + "line " + line();
  }
}
