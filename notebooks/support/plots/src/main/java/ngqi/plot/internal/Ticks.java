package ngqi.plot.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Chooses round numbers along an axis, and writes them. */
public final class Ticks {
  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A labelled place on an axis. */
  public record Tick(double at, String label) {}

  private Ticks() {}

  /** At most about {@code count} evenly spaced ticks. */
  public static List<Tick> linear(Range range, int count) {
    double rough = range.length() / Math.max(1, count);
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int multiple = leading <= 1.001 ? 1 : leading <= 2.001 ? 2 : leading <= 5.001 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent);
    double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(range.high() / step.doubleValue() + 1e-9);
    for (long k = (long) Math.ceil(range.low() / step.doubleValue() - 1e-9); k <= last; k++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(k));
      ticks.add(new Tick(value.doubleValue(), write(value, size < 2e-3 || size >= 1e6)));
    }
    return ticks;
  }

  /** Ticks for a logarithmic axis. The range and the places are powers of ten. */
  public static List<Tick> logarithmic(Range range) {
    double decades = range.length();
    if (decades < 0.6) {
      return linear(new Range(Math.pow(10, range.low()), Math.pow(10, range.high())), 7).stream()
          .map(tick -> new Tick(Math.log10(tick.at()), tick.label()))
          .toList();
    }
    int[] digits = decades < 1.2 ? new int[] {1, 2, 3, 5, 7} : new int[] {1, 2, 5};
    int stride = (int) Math.ceil(decades / 9);
    boolean scientific = range.low() < -3 || range.high() > 5;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(range.low()); power <= range.high(); power++) {
      for (int digit : digits) {
        double at = power + Math.log10(digit);
        if (range.contains(at) && power % stride == 0 && (digit == 1 || decades < 3)) {
          BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
          ticks.add(new Tick(at, write(value, scientific)));
        }
      }
    }
    return ticks;
  }

  /** A finite number to four digits, without trailing zeros. */
  public static String write(double value) {
    double size = Math.abs(value);
    return write(new BigDecimal(value, new MathContext(4)), size < 1e-3 || size >= 1e6);
  }

  private static String write(BigDecimal number, boolean scientific) {
    BigDecimal value = number.stripTrailingZeros();
    if (!scientific || value.signum() == 0) {
      return value.toPlainString().replace('-', '−');
    }
    int exponent = value.precision() - value.scale() - 1;
    String mantissa = write(value.scaleByPowerOfTen(-exponent), false);
    StringBuilder text = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }
}
