package ngqi.internal.euler;

import java.util.Locale;
import ngqi.gas.internal.Euler;

/** What went wrong in which cell. The solver turns it into a message for the user. */
public final class Breakdown extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int cell;

  public Breakdown(String what, int cell) {
    super(what, null, false, false);
    this.cell = cell;
  }

  /** For a cell whose primitive variables are not physical. */
  public static Breakdown unphysical(double[] primitive, int cell) {
    double density = primitive[Euler.SIZE * cell];
    double pressure = primitive[Euler.SIZE * cell + 4];
    if (density <= 0 || pressure <= 0) {
      return new Breakdown(
          String.format(
              Locale.ROOT,
              "the %s lost positivity (%.3g)",
              density <= 0 ? "density" : "pressure",
              density <= 0 ? density : pressure),
          cell);
    }
    return notFinite(cell);
  }

  public static Breakdown notFinite(int cell) {
    return new Breakdown(
        "a flux is not finite, most likely because the density or pressure at a face lost positivity,",
        cell);
  }

  public int cell() {
    return cell;
  }
}
