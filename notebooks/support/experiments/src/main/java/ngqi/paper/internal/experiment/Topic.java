package ngqi.paper.internal.experiment;

import java.util.Arrays;
import java.util.Locale;

/** The paper's experiments, in its order, and the names that select them. */
public enum Topic {
  STEADY_CUBE("5"),
  CURVED_WALL("6"),
  UNSTEADY_CUBE("7"),
  SHORT_VORTEX("8"),
  BUMP("9|10|11"),
  LONG_VORTEX("12|13|14"),
  COST("table ?1?");

  private final String names;

  Topic(String names) {
    this.names = names;
  }

  public static Topic named(String name) {
    String bare = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^fig(ure)?[-. ]*", "");
    return Arrays.stream(values())
        .filter(topic -> bare.matches(topic.names))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + name
                        + "' is no result of the paper. Give a figure from 5 to 14, or table1."));
  }

  /** With {@code paperStep} the long vortex takes the paper's 40,000 steps. */
  public Experiment experiment(Size size, boolean paperStep) {
    return switch (this) {
      case STEADY_CUBE -> new SteadyCube(size);
      case CURVED_WALL -> new CurvedWall(size);
      case UNSTEADY_CUBE -> new UnsteadyCube(size);
      case SHORT_VORTEX -> new ShortVortex(size);
      case BUMP -> new BumpFlow(size);
      case LONG_VORTEX -> new LongVortex(size, paperStep);
      case COST -> new StepCost(size);
    };
  }
}
