package ngqi.paper;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import ngqi.paper.internal.FreshJvm;
import ngqi.paper.internal.experiment.Experiment;
import ngqi.paper.internal.experiment.Results;
import ngqi.paper.internal.experiment.Size;
import ngqi.paper.internal.experiment.Topic;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Workshop;

/**
 * The paper's experiments, by the code of {@code ./ngqi figures}. Each takes seconds on small
 * grids, or minutes with {@code fullSize}. Finished runs last as long as the kernel, so an
 * experiment that was stopped resumes.
 */
public final class Paper {
  private static final Map<Run, Measures> FINISHED = new ConcurrentHashMap<>();

  private Paper() {}

  /** Figure 5. */
  public static Reproduction steadyCube(boolean fullSize) {
    return reproduce(Topic.STEADY_CUBE, fullSize);
  }

  /** Figure 6. */
  public static Reproduction curvedWall(boolean fullSize) {
    return reproduce(Topic.CURVED_WALL, fullSize);
  }

  /** Figure 7. */
  public static Reproduction unsteadyCube(boolean fullSize) {
    return reproduce(Topic.UNSTEADY_CUBE, fullSize);
  }

  /** Figure 8. */
  public static Reproduction shortVortex(boolean fullSize) {
    return reproduce(Topic.SHORT_VORTEX, fullSize);
  }

  /** Figures 9 to 11. */
  public static Reproduction bump(boolean fullSize) {
    return reproduce(Topic.BUMP, fullSize);
  }

  /** Figures 12 to 14. */
  public static Reproduction longVortex(boolean fullSize) {
    return reproduce(Topic.LONG_VORTEX, fullSize);
  }

  /** Table 1. */
  public static Reproduction cost(boolean fullSize) {
    return reproduce(Topic.COST, fullSize);
  }

  private static Reproduction reproduce(Topic topic, boolean fullSize) {
    Size size = fullSize ? Size.FULL : Size.QUICK;
    Experiment experiment = topic.experiment(size, false);
    Workshop workshop = new Workshop(solver -> solver);
    Results results = run -> FINISHED.computeIfAbsent(run, missing -> missing.compute(workshop));
    // A timing is taken afresh each time, since the machine's load changes.
    experiment.runs().stream()
        .filter(Run::timed)
        .forEach(run -> FINISHED.put(run, FreshJvm.compute(size, run)));
    return new Reproduction(experiment, results);
  }
}
