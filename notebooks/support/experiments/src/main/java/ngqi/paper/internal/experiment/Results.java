package ngqi.paper.internal.experiment;

import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;

/** Gives what a run measured. */
@FunctionalInterface
public interface Results {
  Measures of(Run run);
}
