package ngqi.validation;

import java.util.Locale;
import ngqi.solver.Solution;

/** One number of a case beside its known value, and whether the two agree. */
record Row(String quantity, double result, String reference, boolean agrees) {
  /** Within a share of the reference. */
  static Row near(String quantity, double result, double reference, double share) {
    String text = number(reference) + " ± " + number(100 * share) + "%";
    return new Row(quantity, result, text, Math.abs(result / reference - 1) <= share);
  }

  static Row atMost(String quantity, double result, double most) {
    return new Row(quantity, result, "≤ " + number(most), result <= most);
  }

  static Row atLeast(String quantity, double result, double least) {
    return new Row(quantity, result, "≥ " + number(least), result >= least);
  }

  /** A number that is shown, and not judged. */
  static Row shown(String quantity, double result, String reference) {
    return new Row(quantity, result, reference, true);
  }

  /** The orders of magnitude by which a steady run's residual fell. */
  static Row orders(Solution run, double least) {
    double fallen = -Math.log10(run.residualHistory().get(run.steps()).relative());
    return atLeast("orders fallen, in " + run.steps() + " iterations", fallen, least);
  }

  static String number(double value) {
    if (value != 0 && Math.abs(value) < 0.01) {
      return String.format(Locale.ROOT, "%.2e", value).replace(".00e", "e");
    }
    return String.format(Locale.ROOT, "%.4g", value).replaceFirst("\\.0*$|(\\.\\d*?)0+$", "$1");
  }
}
