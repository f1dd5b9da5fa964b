package ngqi.paper.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ngqi.paper.internal.experiment.Listing;

/** The report's tables in Markdown, each between two comments, so that a page can be refilled. */
final class MarkdownReport {
  private static final Pattern PLACE =
      Pattern.compile("<!-- table: (\\S+) -->(?:(?!<!-- table: ).)*?<!-- end -->", Pattern.DOTALL);

  private MarkdownReport() {}

  static String of(Report report) {
    return report.listings().stream()
        .map(MarkdownReport::marked)
        .collect(
            Collectors.joining(
                "\n\n", "# The paper, reproduced\n\n" + report.summary() + "\n\n", "\n"));
  }

  /** The page with each marked table replaced, and all else as it was. */
  static String filled(String page, List<Listing> listings) {
    Map<String, String> tables =
        listings.stream().collect(Collectors.toMap(Listing::id, MarkdownReport::marked));
    return PLACE.matcher(page).replaceAll(place -> Matcher.quoteReplacement(table(tables, place)));
  }

  private static String table(Map<String, String> tables, MatchResult place) {
    String table = tables.get(place.group(1));
    if (table == null) {
      throw new IllegalArgumentException(
          "The page marks a table \""
              + place.group(1)
              + "\", but the report has only "
              + tables.keySet());
    }
    return table;
  }

  private static String marked(Listing listing) {
    return "<!-- table: %s -->\n**%s**\n\n%s%s%s\n<!-- end -->"
        .formatted(
            listing.id(),
            listing.caption(),
            row(listing.header()),
            row(Collections.nCopies(listing.header().size(), "---")),
            listing.rows().stream().map(MarkdownReport::row).collect(Collectors.joining()));
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|").replace("<", "&lt;"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
