package ngqi.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.plot.internal.ErrorBars;
import ngqi.plot.internal.Json;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class JournalFiguresTest {
  private static final double[] H = {0.4, 0.2, 0.1};
  private static final Plot COLUMN =
      Plots.convergence("a rather long name of a scheme", H, new double[] {0.064, 0.008, 0.001})
          .errors(Gallery.AWKWARD, H, new double[] {0.16, 0.04, 0.01})
          .labels("spacing", "error in C_{lift}")
          .sizeInCm(8, 7);

  @TempDir Path folder;

  private Element svg(Plot plot) throws Exception {
    Path file = folder.resolve("figure.svg");
    Figures.save(plot, file.toString());
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> texts(Element svg) {
    NodeList all = svg.getElementsByTagName("text");
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  @Test
  void anSvgHasItsSizeItsTicksAndItsTextAsText() throws Exception {
    Element svg = svg(COLUMN);
    assertEquals("8.000cm", svg.getAttribute("width"));
    assertEquals(0, svg.getElementsByTagName("image").getLength());
    List<String> texts = texts(svg).stream().map(Element::getTextContent).toList();
    assertTrue(
        texts.containsAll(List.of("0.1", "0.2", "0.3", "error in C", "lift")), texts::toString);
    assertTrue(String.join(" ", texts).contains(Gallery.AWKWARD), texts::toString);
  }

  @Test
  void aPdfHasItsSizeAndItsTextAsText() throws IOException {
    Path file = folder.resolve("figure.PDF");
    Figures.save(COLUMN, file.toString());
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      assertEquals(8 / 2.54 * 72, document.getPage(0).getMediaBox().getWidth(), 0.01);
      String text = new PDFTextStripper().getText(document);
      assertTrue(text.contains("a rather long name of a scheme: order 3.00"), text);
    }
  }

  @Test
  void aLegendThatLeavesNoRoomIsRefused() {
    Plot crowded = COLUMN;
    for (int i = 0; i < 12; i++) {
      crowded = crowded.line("one more series with a long name, " + i, H, H);
    }
    Plot plot = crowded;
    String message =
        assertThrows(IllegalArgumentException.class, () -> Figures.png(plot)).getMessage();
    double height = Double.parseDouble(message.replaceAll(".*height of (\\S+) cm.*", "$1"));
    assertTrue(Figures.png(plot.sizeInCm(8, height)).length > 0);
  }

  @Test
  void blackAndWhiteHasNoColourAndNoTwoSeriesAlike() throws IOException {
    Plot slice = Plots.slice(Field.of(Grids.cube(4), "x", Vec3::x), Plane.y(0.5));
    for (Plot plot : List.of(COLUMN, slice, Plots.histogram("h", H))) {
      BufferedImage image =
          ImageIO.read(new ByteArrayInputStream(Figures.png(plot.blackAndWhite())));
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      assertTrue(Arrays.stream(pixels).allMatch(p -> Math.abs((p & 255) - (p >> 16 & 255)) < 4));
    }
    JsonNode data = COLUMN.blackAndWhite().figure().path("data");
    for (String style : List.of("/line/dash", "/marker/symbol")) {
      assertEquals(
          2, IntStream.range(0, 2).mapToObj(i -> data.get(i).at(style)).distinct().count());
    }
  }

  @Test
  void barsShowGivenErrorsTheRangeOfSeedsAndAnUncertainty() {
    Plot given = Plots.empty().errorBars("a", new double[] {1}, new double[] {5}, new double[] {2});
    assertArrayEquals(new double[] {3, 7}, ErrorBars.ends(given.figure().at("/data/0")));
    assertTrue(given.figure().at("/layout/yaxis/range/1").asDouble() > 7);
    JsonNode seeds =
        Plots.convergence("a", new double[] {2, 2, 1, 1}, new double[] {7, 9, 1, 2})
            .figure()
            .at("/data/0");
    assertArrayEquals(new double[] {8, 1.5}, Json.numbers(seeds.path("y")));
    assertArrayEquals(new double[] {7, 9, 1, 2}, ErrorBars.ends(seeds));
    JsonNode limit =
        Plots.extrapolated("a", new double[] {4, 3, 2, 1}, new double[] {21, 14, 9, 6}).figure();
    assertArrayEquals(new double[] {3.75, 6.25}, ErrorBars.ends(limit.at("/data/1")), 1e-5);
    assertThrows(
        IllegalArgumentException.class,
        () -> Plots.empty().errorBars("a", H, H, new double[] {1, -1, 1}));
  }

  @Test
  void theStreamlinesOfARotationAreCirclesInItsDirection() {
    Grid square = Grids.rectangle(-1, 1, -1, 1, 8, 8);
    JsonNode lines =
        Plots.streamlines(Field.of(square, "u", p -> -p.y()), Field.of(square, "v", Vec3::x))
            .figure()
            .at("/data/1");
    double[] x = Json.numbers(lines.path("x"));
    double[] y = Json.numbers(lines.path("y"));
    int[] steps =
        IntStream.range(1, x.length).filter(i -> !Double.isNaN(x[i - 1] + x[i])).toArray();
    assertTrue(steps.length > 1000);
    for (int i : steps) {
      assertEquals(Math.hypot(x[i - 1], y[i - 1]), Math.hypot(x[i], y[i]), 1e-4);
      assertTrue(x[i - 1] * y[i] - y[i - 1] * x[i] > 0);
    }
    Field rest = Field.of(square, "u", p -> 0);
    assertThrows(IllegalArgumentException.class, () -> Plots.streamlines(rest, rest).figure());
  }
}
