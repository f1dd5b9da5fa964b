package ngqi.internal.formula;

/** What a term of a formula does. From EXP on, these are functions that a formula may call. */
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
  EXP,
  LOG,
  SQRT,
  SIN,
  COS,
  TAN,
  TANH,
  ATAN,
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
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SQRT -> Math.sqrt(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case TANH -> Math.tanh(a);
      case ATAN -> Math.atan(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
    };
  }
}
