package ngqi.paper.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import ngqi.paper.internal.experiment.Listing;
import org.junit.jupiter.api.Test;

class MarkdownReportTest {
  private static final List<Listing> TABLES = List.of(Listing.of("a", "Costs", "|x|").row("$1"));

  @Test
  void onlyTheMarkedPlacesChange() {
    String filled =
        MarkdownReport.filled("before\n<!-- table: a -->\nold\n<!-- end -->\nafter", TABLES);
    assertEquals(
        "before\n<!-- table: a -->\n**Costs**\n\n| \\|x\\| |\n| --- |\n| $1 |\n\n<!-- end -->\nafter",
        filled);
    assertEquals(filled, MarkdownReport.filled(filled, TABLES));
  }

  @Test
  void aMarkWithNoEndSwallowsNoProse() {
    String page = "<!-- table: a -->\nprose\n<!-- table: a --><!-- end -->";
    assertTrue(MarkdownReport.filled(page, TABLES).contains("prose"));
  }

  @Test
  void anUnknownTableIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> MarkdownReport.filled("<!-- table: b --><!-- end -->", TABLES));
  }
}
