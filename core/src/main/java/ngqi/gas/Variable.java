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

  public double of(State state) {
    return switch (this) {
      case DENSITY -> state.density();
      case U -> state.u();
      case V -> state.v();
      case W -> state.w();
      case PRESSURE -> state.pressure();
      case MACH -> state.mach();
      case ENTROPY -> state.entropy();
    };
  }
}
