package ngqi.internal.formula;

/**
 * What a term of a formula does. From EXP on, these are functions of one argument that a formula
 * may call.
 */
enum Operation {
  CONSTANT,
  VARIABLE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  /** A power of n + ½, by products and a root, which are many times cheaper than pow. */
  HALF_POWER,
  /** The comparisons give 1 or 0. */
  LESS,
  AT_MOST,
  EQUAL,
  /** b where a is not zero, and elsewhere 0, even if b is NaN. */
  WHEN,
  ATAN2,
  EXP,
  LOG,
  SQRT,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  ASINH,
  ACOSH,
  ATANH,
  ERF,
  ERFC,
  EXPM1,
  LOG1P,
  LOG10,
  CBRT,
  FLOOR,
  CEIL,
  /** A half goes up, as in Java. */
  ROUND,
  ABS,
  SIGN;

  private static double halfPower(double base, double exponent) {
    double product = Math.sqrt(base);
    for (int i = 1; i < exponent; i++) {
      product *= base;
    }
    return product;
  }

  double of(double a, double b) {
    return switch (this) {
      case CONSTANT, VARIABLE -> a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case HALF_POWER -> halfPower(a, b);
      case LESS -> a < b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case WHEN -> a != 0 ? b : 0;
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      default -> function(a, b);
    };
  }

  /** Apart from {@link #of}, which is then short enough for the compiler to inline. */
  private double function(double a, double b) {
    return switch (this) {
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case TANH -> Math.tanh(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case ASINH -> Math.copySign(Math.log1p(Math.abs(a) + a * (a / (1 + Math.hypot(1, a)))), a);
      case ACOSH -> Math.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
      case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
      case ERF -> ErrorFunction.erf(a);
      case ERFC -> ErrorFunction.erfc(a);
      case EXPM1 -> Math.expm1(a);
      case LOG1P -> Math.log1p(a);
      case LOG10 -> Math.log10(a);
      case CBRT -> Math.cbrt(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Math.floor(a + 0.5);
      case SIGN -> Math.signum(a);
      default -> throw new IllegalStateException(this + " is no function");
    };
  }
}
