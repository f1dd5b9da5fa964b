package ngqi.paper.internal.experiment;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import ngqi.paper.internal.run.Run;

/** One experiment of the paper. */
public interface Experiment {
  /** Every run that {@link #chapter} will ask for. */
  List<Run> runs();

  Chapter chapter(Results results);

  /**
   * Pictures, by their ids, that are no part of the chapter, and whose runs wait to be asked for.
   */
  default Map<String, Function<Results, Exhibit>> exhibitsOnRequest() {
    return Map.of();
  }
}
