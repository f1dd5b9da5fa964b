package ngqi.study;

import java.util.Arrays;
import ngqi.internal.checks.Require;
import ngqi.study.internal.PowerLaw;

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

  /**
   * The limit of a number, such as a lift, as the spacing goes to zero. It needs no exact value,
   * and takes several seeds of each size.
   */
  public static Extrapolation extrapolated(double[] spacings, double[] values) {
    checkSpacings(spacings);
    Require.values("values", values, spacings.length);
    PowerLaw.Estimate estimate = PowerLaw.fit(spacings, values);
    return new Extrapolation(estimate, estimate.doubt().stream().toList());
  }

  private static void checkSpacings(double[] spacings) {
    Require.atLeast("the number of spacings", Require.given("spacings", spacings).length, 2);
    for (int i = 0; i < spacings.length; i++) {
      Require.positive("spacings[" + i + "]", spacings[i]);
    }
  }

  private static void check(double[] spacings, double[] errors) {
    checkSpacings(spacings);
    Require.values("errors", errors, spacings.length);
    for (int i = 0; i < spacings.length; i++) {
      Require.positive("errors[" + i + "]", errors[i]);
    }
  }
}
