package ngqi.internal.euler;

/**
 * The Euler equations of one gas, Eqs. (4-6). {@code w} is primitive and {@code n} a unit normal.
 */
public final class Euler {
  /** The number of equations. */
  public static final int SIZE = 5;

  public final double gamma;

  /** Internal energy per volume is this times the pressure. */
  public final double energyPerPressure;

  /** Enthalpy per volume is this times the pressure. */
  public final double enthalpyPerPressure;

  public Euler(double gamma) {
    this.gamma = gamma;
    energyPerPressure = 1 / (gamma - 1);
    enthalpyPerPressure = gamma / (gamma - 1);
  }

  public static boolean isPhysical(double[] w, int at) {
    return w[at] > 0
        && w[at + 4] > 0
        && Double.isFinite(w[at] + w[at + 1] + w[at + 2] + w[at + 3] + w[at + 4]);
  }

  public void toConserved(double[] w, double[] u, int at) {
    double density = w[at];
    u[at] = density;
    u[at + 1] = density * w[at + 1];
    u[at + 2] = density * w[at + 2];
    u[at + 3] = density * w[at + 3];
    u[at + 4] = energyPerPressure * w[at + 4] + density * kinetic(w, at);
  }

  public void toPrimitive(double[] u, double[] w, int at) {
    double density = u[at];
    double volume = 1 / density;
    w[at] = density;
    w[at + 1] = u[at + 1] * volume;
    w[at + 2] = u[at + 2] * volume;
    w[at + 3] = u[at + 3] * volume;
    w[at + 4] = (gamma - 1) * (u[at + 4] - density * kinetic(w, at));
  }

  /** Kinetic energy per mass. */
  public static double kinetic(double[] w, int at) {
    return 0.5 * (w[at + 1] * w[at + 1] + w[at + 2] * w[at + 2] + w[at + 3] * w[at + 3]);
  }

  /** Total enthalpy per mass. */
  public double enthalpy(double[] w) {
    return enthalpyPerPressure * w[4] / w[0] + kinetic(w, 0);
  }

  public double soundSpeed(double[] w, int at) {
    return Math.sqrt(gamma * w[at + 4] / w[at]);
  }

  public static double normalVelocity(double[] w, double[] n) {
    return w[1] * n[0] + w[2] * n[1] + w[3] * n[2];
  }

  /** Adds {@code weight} times f(w). */
  public void addFlux(double[] w, double[] n, double weight, double[] flux) {
    double speed = weight * normalVelocity(w, n);
    double mass = w[0] * speed;
    flux[0] += mass;
    for (int k = 1; k <= 3; k++) {
      flux[k] += mass * w[k] + weight * w[4] * n[k - 1];
    }
    flux[4] += enthalpyPerPressure * w[4] * speed + mass * kinetic(w, 0);
  }

  /** Adds {@code weight} times (∂f/∂w) dw, by the product rule and without forming the matrix. */
  public void addFluxChange(double[] w, double[] dw, double[] n, double weight, double[] flux) {
    double speed = normalVelocity(w, n);
    double dSpeed = normalVelocity(dw, n);
    double mass = w[0] * speed;
    double dMass = dw[0] * speed + w[0] * dSpeed;
    double dKinetic = w[1] * dw[1] + w[2] * dw[2] + w[3] * dw[3];
    flux[0] += weight * dMass;
    for (int k = 1; k <= 3; k++) {
      flux[k] += weight * (dMass * w[k] + mass * dw[k] + dw[4] * n[k - 1]);
    }
    flux[4] +=
        weight
            * (enthalpyPerPressure * (dw[4] * speed + w[4] * dSpeed)
                + dMass * kinetic(w, 0)
                + mass * dKinetic);
  }

  /** Adds {@code weight} times the jump of the conserved variables. */
  public void addJump(double[] left, double[] right, double weight, double[] sum) {
    sum[0] += weight * (right[0] - left[0]);
    for (int k = 1; k <= 3; k++) {
      sum[k] += weight * (right[0] * right[k] - left[0] * left[k]);
    }
    sum[4] +=
        weight
            * (energyPerPressure * (right[4] - left[4])
                + right[0] * kinetic(right, 0)
                - left[0] * kinetic(left, 0));
  }

  /** Writes (∂u/∂w) dw, the change of the conserved variables at the state {@code w[at]}. */
  public void conservedChange(double[] w, int at, double[] dw, double[] du) {
    du[0] = dw[0];
    du[4] = energyPerPressure * dw[4] + kinetic(w, at) * dw[0];
    for (int k = 1; k <= 3; k++) {
      du[k] = w[at + k] * dw[0] + w[at] * dw[k];
      du[4] += w[at] * w[at + k] * dw[k];
    }
  }

  /** The size against which a change of primitive variable k counts as large or small. */
  public double scale(double[] w, int k) {
    return k == 0 || k == 4 ? w[k] : soundSpeed(w, 0);
  }
}
