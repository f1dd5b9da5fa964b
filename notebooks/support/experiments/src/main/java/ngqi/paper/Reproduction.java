package ngqi.paper;

import java.util.List;
import java.util.function.Function;
import ngqi.paper.internal.experiment.Chapter;
import ngqi.paper.internal.experiment.Claim;
import ngqi.paper.internal.experiment.Exhibit;
import ngqi.paper.internal.experiment.Experiment;
import ngqi.paper.internal.experiment.Listing;
import ngqi.paper.internal.experiment.Results;
import ngqi.plot.Plot;
import tech.tablesaw.api.Table;

/** What one of the {@link Paper}'s experiments found. Its text lists its figures and tables. */
public final class Reproduction {
  private final Experiment experiment;
  private final Results results;
  private final Chapter chapter;

  Reproduction(Experiment experiment, Results results) {
    this.experiment = experiment;
    this.results = results;
    chapter = experiment.chapter(results);
  }

  /** A figure by its number and panel in the paper, such as "5b". */
  public Plot figure(String name) {
    return exhibit(name).plot();
  }

  /** The numbers behind a figure. */
  public Table data(String figure) {
    return exhibit(figure).data().copy();
  }

  /** A table of results, rounded for reading. */
  public Table table(String name) {
    return find("table", name, chapter.listings(), Listing::id).table();
  }

  /** Each claim, its rule, what was measured, and the verdict. */
  public Table scorecard() {
    return Claim.scorecard(chapter.claims()).table();
  }

  private Exhibit exhibit(String name) {
    Function<Results, Exhibit> onRequest = experiment.exhibitsOnRequest().get(String.valueOf(name));
    return onRequest == null
        ? find("figure", name, chapter.exhibits(), Exhibit::id)
        : onRequest.apply(results);
  }

  private static <T> T find(String kind, String name, List<T> items, Function<T, String> id) {
    List<String> names = items.stream().map(id).toList();
    if (name == null || !names.contains(name)) {
      throw new IllegalArgumentException(
          "There is no " + kind + " \"" + name + "\" here, only " + names);
    }
    return items.get(names.indexOf(name));
  }

  @Override
  public String toString() {
    return String.join(
        "\n",
        chapter.title(),
        chapter.setting(),
        "Figures: " + chapter.exhibits().stream().map(Exhibit::id).toList(),
        "Tables: " + chapter.listings().stream().map(Listing::id).toList());
  }
}
