package ngqi.internal.formula;

/** erf and erfc, which Java lacks, to about 1e-14 of their values. */
final class ErrorFunction {
  static final double SLOPE_AT_ZERO = 2 / Math.sqrt(Math.PI);

  /** The series serves below it, and the continued fraction above. */
  private static final double LARGE = 1.5;

  private ErrorFunction() {}

  static double erf(double x) {
    if (Math.abs(x) >= LARGE) {
      return Math.copySign(1 - erfc(Math.abs(x)), x);
    }
    double term = x;
    double sum = x;
    for (int n = 1; Math.abs(term) > 1e-17 * Math.abs(sum); n++) {
      term *= 2 * x * x / (2 * n + 1);
      sum += term;
    }
    return SLOPE_AT_ZERO * Math.exp(-x * x) * sum;
  }

  static double erfc(double x) {
    if (!(x >= LARGE)) {
      return 1 - erf(x);
    }
    double fraction = x;
    for (int n = 10 + (int) (240 / (x * x)); n > 0; n--) {
      fraction = x + 0.5 * n / fraction;
    }
    return SLOPE_AT_ZERO / 2 * Math.exp(-x * x) / fraction;
  }
}
