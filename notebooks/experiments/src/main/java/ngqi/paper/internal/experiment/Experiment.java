package ngqi.paper.internal.experiment;

import java.util.List;
import ngqi.paper.internal.run.Run;

/** One experiment of the paper. */
public interface Experiment {
  /** Every run that {@link #chapter} will ask for. */
  List<Run> runs();

  Chapter chapter(Results results);
}
