package ngqi.paper.internal;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.paper.internal.experiment.Chapter;
import ngqi.paper.internal.experiment.Claim;
import ngqi.paper.internal.experiment.Exhibit;
import ngqi.paper.internal.experiment.Listing;
import ngqi.paper.internal.experiment.Size;
import ngqi.plot.Figures;
import tech.tablesaw.api.Table;

/** Chapters, and the facts that say where their numbers came from. */
record Report(Size size, Listing origin, List<Chapter> chapters) {
  private static final int MOST_STORED_ROWS = 150;

  Listing scorecard() {
    return Claim.scorecard(claims());
  }

  private List<Claim> claims() {
    return chapters.stream().flatMap(chapter -> chapter.claims().stream()).toList();
  }

  String summary() {
    return "%s Of %s claims, %s are reproduced, %s partly, %s not, and %s too close to call."
        .formatted(
            size == Size.FULL
                ? "The paper's grid sizes."
                : "The quick set: its grids are too coarse to judge the paper by.",
            claims().size(),
            count(Claim.REPRODUCED),
            count(Claim.PARTLY),
            count(Claim.NOT),
            count(Claim.TOO_CLOSE));
  }

  private long count(String verdict) {
    return claims().stream().filter(claim -> claim.verdict().equals(verdict)).count();
  }

  List<Listing> listings() {
    List<Listing> all = new ArrayList<>(List.of(scorecard(), origin));
    chapters.forEach(chapter -> all.addAll(chapter.listings()));
    return all;
  }

  List<Exhibit> exhibits() {
    return chapters.stream().flatMap(chapter -> chapter.exhibits().stream()).toList();
  }

  /** Returns the page's path. */
  Path write(Path folder) {
    for (Exhibit exhibit : exhibits()) {
      String name = "figure-" + exhibit.id();
      Figures.save(exhibit.plot(), folder.resolve(name + ".png").toString());
      write(folder.resolve(name + ".csv"), exhibit.data());
    }
    writeListings(folder);
    write(folder.resolve("report.md"), MarkdownReport.of(this));
    Path page = folder.resolve("report.html");
    write(page, HtmlReport.of(this));
    return page;
  }

  /** What is small enough to keep with the notebooks: tables, curves, and the vortex's contours. */
  void store(Path folder) {
    writeListings(folder);
    for (Exhibit exhibit : exhibits()) {
      String name = "figure-" + exhibit.id();
      if (exhibit.data().rowCount() <= MOST_STORED_ROWS) {
        write(folder.resolve(name + ".csv"), exhibit.data());
      } else if (exhibit.id().matches("13[a-d]")) {
        Figures.save(exhibit.plot(), folder.resolve(name + ".png").toString());
      }
    }
  }

  private void writeListings(Path folder) {
    listings()
        .forEach(
            listing -> write(folder.resolve("table-" + listing.id() + ".csv"), listing.table()));
  }

  private static void write(Path file, Table table) {
    StringWriter text = new StringWriter();
    table.write().csv(text);
    write(file, text.toString());
  }

  static void write(Path file, String text) {
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
