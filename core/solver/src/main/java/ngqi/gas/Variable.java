package ngqi.gas;

/** A number that can be read off a {@link State}. */
public enum Variable {
  DENSITY("density"),
  U("u"),
  V("v"),
  W("w"),
  PRESSURE("pressure"),
  MACH("Mach number"),
  /** γ p / ρ^γ − 1. */
  ENTROPY("entropy");

  private final String label;

  Variable(String label) {
    this.label = label;
  }

  /** The name on an axis or in a table. */
  public String label() {
    return label;
  }

  /** In air. {@link Gas#value} serves any gas. */
  public double of(State state) {
    return Gas.AIR.value(this, state);
  }
}
