package ngqi.paper.internal;

import static ngqi.plot.internal.Markup.escape;

import java.util.List;
import ngqi.paper.internal.experiment.Chapter;
import ngqi.paper.internal.experiment.Claim;
import ngqi.paper.internal.experiment.Exhibit;
import ngqi.paper.internal.experiment.Listing;
import ngqi.plot.Figures;

/** The report as one page that needs no network. */
final class HtmlReport {
  private static final List<String> VERDICTS = List.of(Claim.REPRODUCED, Claim.PARTLY, Claim.NOT);
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <title>NGQI: the paper, reproduced</title>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: white; max-width: 1500px; margin: 2em auto; padding: 0 1em }
      p { max-width: 60em }
      h2 { margin-top: 2em; border-bottom: 1px solid #999 }
      nav a { margin-right: 1.2em; white-space: nowrap }
      table { border-collapse: collapse; margin: 1.5em 0; font-variant-numeric: tabular-nums }
      caption { text-align: left; font-weight: bold; padding-bottom: .4em }
      th, td { text-align: left; vertical-align: top; padding: .25em .7em; border-bottom: 1px solid #ddd }
      figure { display: inline-block; vertical-align: top; margin: 1em 1em 1em 0; max-width: 100% }
      figcaption { width: 0; min-width: 100% }
      .reproduced { background: #d7efdc } .partly { background: #fdf0c4 } .not { background: #f8d9d4 }
      </style>
      <h1>The paper, reproduced</h1>
      <p>Nishikawa and White, <i>An efficient quadratic interpolation scheme for a third-order cell-centered
      finite-volume method on tetrahedral grids</i>, arXiv:2305.01466. Its grids are not published, so trends
      are compared, not digits. A claim is reproduced if every number meets its rule, partly if some do, and not
      if none does. ✗ marks a number that fails. A timing whose JVMs fall on both sides of its rule, marked ?, is too close to call.
      A variant is the same claim under other conditions, and is not counted.</p>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  private HtmlReport() {}

  static String of(Report report) {
    HtmlReport page = new HtmlReport();
    List<Chapter> chapters = report.chapters();
    page.html.append("<p><b>").append(escape(report.summary())).append("</b></p>\n<nav>");
    for (int i = 0; i < chapters.size(); i++) {
      page.html.append("<a href=\"#part%s\">%s</a> ".formatted(i, escape(chapters.get(i).title())));
    }
    page.html.append("</nav>\n");
    page.add(report.scorecard());
    page.add(report.origin());
    page.html.append("<script>").append(Figures.plotlyJs()).append("</script>\n");
    for (int i = 0; i < chapters.size(); i++) {
      Chapter chapter = chapters.get(i);
      page.html.append("<h2 id=\"part%s\">%s</h2>".formatted(i, escape(chapter.title())));
      page.html.append("<p>").append(escape(chapter.setting())).append("</p>\n");
      chapter.exhibits().forEach(page::add);
      chapter.listings().forEach(page::add);
    }
    return page.html.append("</html>\n").toString();
  }

  private void add(Exhibit exhibit) {
    String label = Character.isDigit(exhibit.id().charAt(0)) ? "Fig. " + exhibit.id() + ". " : "";
    html.append("<figure>")
        .append(Figures.html(exhibit.plot()))
        .append(
            "<figcaption><b>%s</b>%s</figcaption></figure>\n"
                .formatted(label, escape(exhibit.caption())));
  }

  private void add(Listing listing) {
    html.append("<table><caption>").append(escape(listing.caption())).append("</caption>\n<tr>");
    listing.header().forEach(name -> html.append("<th>").append(escape(name)).append("</th>"));
    for (List<String> row : listing.rows()) {
      html.append("</tr>\n<tr>");
      for (String cell : row) {
        html.append(VERDICTS.contains(cell) ? "<td class=\"" + cell + "\">" : "<td>")
            .append(escape(cell))
            .append("</td>");
      }
    }
    html.append("</tr></table>\n");
  }
}
