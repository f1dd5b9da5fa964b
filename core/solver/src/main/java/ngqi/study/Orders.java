package ngqi.study;

import java.util.Arrays;
import ngqi.internal.checks.Require;

/** The order p in error ≈ C hᵖ, from errors at several spacings h. */
public final class Orders {
  private Orders() {}

  /** The order between each spacing and the next. */
  public static double[] observed(double[] spacings, double[] errors) {
    check(spacings, errors);
    double[] orders = new double[spacings.length - 1];
    Arrays.setAll(
        orders,
        i -> fitted(Arrays.copyOfRange(spacings, i, i + 2), Arrays.copyOfRange(errors, i, i + 2)));
    return orders;
  }

  /** The slope of the least-squares line through all points of the log-log plot. */
  public static double fitted(double[] spacings, double[] errors) {
    check(spacings, errors);
    double center = Arrays.stream(spacings).map(Math::log).average().orElseThrow();
    double covariance = 0;
    double variance = 0;
    for (int i = 0; i < spacings.length; i++) {
      double offset = Math.log(spacings[i]) - center;
      covariance += offset * Math.log(errors[i]);
      variance += offset * offset;
    }
    if (variance < 1e-20) {
      throw new IllegalArgumentException(
          "spacings must differ, but are " + Arrays.toString(spacings));
    }
    return covariance / variance;
  }

  private static void check(double[] spacings, double[] errors) {
    Require.atLeast("the number of spacings", Require.given("spacings", spacings).length, 2);
    Require.values("errors", errors, spacings.length);
    for (int i = 0; i < spacings.length; i++) {
      Require.positive("spacings[" + i + "]", spacings[i]);
      Require.positive("errors[" + i + "]", errors[i]);
    }
  }
}
