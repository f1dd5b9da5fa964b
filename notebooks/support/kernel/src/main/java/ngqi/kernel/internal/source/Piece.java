package ngqi.kernel.internal.source;

/** One statement, declaration or expression of a cell: what JShell takes at a time. */
public record Piece(CellRun cell, int start, int end) {
  public String source() {
    return cell.source().substring(start, end);
  }

  public Place at(long offset) {
    return new Place(cell, start + (int) Math.max(0, Math.min(offset, end - start - 1)));
  }

  /** Where its code begins, after any comments. */
  public Place beginning() {
    String code = Masked.of(source());
    return at(code.length() - code.stripLeading().length());
  }

  /** The start of a line, counted from 0 within the piece. */
  public Place line(int index) {
    int offset = 0;
    for (int line = 0; line < index; line++) {
      offset = source().indexOf('\n', offset) + 1;
    }
    return at(offset);
  }
}
