package ngqi.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Markup;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.study.Convergence;
import ngqi.study.Study;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

class PlotsTest {
  private static final double[] H = {0.4, 0.2, 0.1};
  private static final double[] CUBES = {0.064, 0.008, 0.001};
  private static final Grid GRID = Grids.cube(4);
  private static final Field X = Field.of(GRID, "x", Vec3::x);

  static Stream<Map.Entry<String, Figure>> gallery() {
    return Gallery.figures().entrySet().stream();
  }

  /** The pictures stay in target/gallery, to be looked at. */
  @ParameterizedTest
  @Tag("slow")
  @MethodSource("gallery")
  void everyKindHasASmallPictureInColour(Map.Entry<String, Figure> entry) throws IOException {
    File file = new File("target/gallery/" + entry.getKey() + ".png");
    Figures.save(entry.getValue(), file.getPath());
    BufferedImage image = ImageIO.read(file);
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertTrue(
        Arrays.stream(pixels).filter(p -> Math.abs((p & 255) - (p >> 16 & 255)) > 40).count()
            > 200);
    assertTrue(file.length() < 150_000, file.length() + " bytes");
  }

  @Test
  void theStaticSliceShowsTheFieldWhereItIs() throws IOException {
    Field step = X.map("step", x -> x < 0.5 ? 0 : 1);
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(Figures.png(Plots.slice(step, Plane.y(0.5)))));
    int y = image.getHeight() / 2;
    assertTrue((image.getRGB(image.getWidth() * 3 / 10, y) >> 8 & 255) < 40, "dark at the left");
    assertTrue(
        (image.getRGB(image.getWidth() * 7 / 10, y) >> 8 & 255) > 210, "bright at the right");
  }

  @Test
  void tablesAndPlotsGiveNoOrderToRoundOffAndPointToWarnings() {
    Convergence study =
        Study.of(
                Problems.manufactured("rho = 1; u = 0; v = x^3; w = 0; p = 1e5").withEndTime(1e-18))
            .grids(Grids.rectangle(0, 1, 0, 1, 4, 4), Grids.rectangle(0, 1, 0, 1, 8, 4))
            .run();
    Table table = Tables.convergence(study, Variable.PRESSURE);
    assertEquals(2, table.doubleColumn("order").countMissing());
    assertEquals(List.of("round-off", "round-off"), table.stringColumn("note").asList());
    assertEquals(2, table.doubleColumn("h").get(0) / table.doubleColumn("h").get(1), 1e-9);
    String legend = Plots.convergence(study, Variable.U).figure().at("/data/0/name").asText();
    assertTrue(legend.endsWith("warnings()): round-off"), legend);
    double[] noise = {1e-16, 3e-16, 2e-16};
    assertEquals(
        "mine: round-off",
        Plots.convergence("mine", H, noise).figure().at("/data/0/name").asText());
  }

  @Test
  void convergenceShowsTheFittedOrderAndTrueGuides() {
    JsonNode data = Plots.convergence("mine", H, CUBES).figure().path("data");
    assertEquals("mine: order 3.00", data.at("/0/name").asText());
    for (int slope = 2; slope <= 3; slope++) {
      double[] y = Json.numbers(data.path(slope - 1).path("y"));
      assertEquals(Math.pow(4, slope), y[2] / y[0], 1e-9);
    }
  }

  @Test
  void aSchemeKeepsItsColourAndNoOtherSeriesTakesIt() {
    JsonNode alone = Plots.line("NGQI2_FC", H, CUBES).figure();
    JsonNode second = Plots.line("mine", H, H).line("NGQI(2)+FC, coarse", H, CUBES).figure();
    assertEquals(alone.at("/data/0/line/color"), second.at("/data/1/line/color"));
    assertNotEquals(second.at("/data/0/line/color"), second.at("/data/1/line/color"));
  }

  @Test
  void textStaysTextAndMissingNumbersAreNull() {
    Plot plot =
        Plots.line(Gallery.AWKWARD, H, new double[] {1, Double.NaN, 2}).title(Gallery.AWKWARD);
    JsonNode json = Json.parse(Figures.json(plot));
    assertEquals(Gallery.AWKWARD, Markup.plain(json.at("/layout/title")));
    assertTrue(json.at("/data/0/y/1").isNull());
    assertEquals(1, Pattern.compile("</script>|<b>").matcher(Figures.html(plot)).results().count());
  }

  @Test
  void tablesawsOwnFiguresBecomeRealJson() {
    JsonNode json = Json.parse(Figures.json(Gallery.figures().get("tablesaw-line")));
    assertEquals("It's a \\n <line>", Markup.plain(json.at("/layout/title")));
    assertEquals(0.1, json.at("/data/0/x/0").doubleValue());
  }

  @Test
  void aPlotIsNotChangedByItsOptionsOrItsArrays() {
    double[] y = CUBES.clone();
    Plot plot = Plots.line("a", H, y);
    String before = Figures.json(plot);
    y[0] = 7;
    assertNotEquals(before, Figures.json(plot.logY().title("other")));
    assertEquals(before, Figures.json(plot));
  }

  @Test
  void framesShareOneColourRange() {
    Plot plot =
        Plots.slider(
            "t", new double[] {0, 2}, t -> Plots.slice(X.map("x", x -> x + t), Plane.z(0.5)));
    assertEquals(0, plot.figure().at("/layout/coloraxis/cmin").asDouble(), 1e-12);
    assertEquals(3, plot.figure().at("/layout/coloraxis/cmax").asDouble(), 1e-12);
  }

  @Test
  void plotsWithLittleToShowStillDraw() {
    for (Plot plot :
        List.of(
            Plots.empty(),
            Plots.line("zero", H, new double[3]).logY(),
            Plots.convergence("one", new double[] {1}, new double[] {1}),
            Plots.bars("wide", new String[] {"1", "2", "3"}, CUBES).logY(),
            Plots.slice(X.map("flat", x -> 1 + 1e-16 * x), Plane.z(0.5)),
            Plots.surface(X.map("partly", x -> Math.log(x - 0.1))))) {
      assertTrue(Figures.png(plot).length > 1000);
    }
  }

  @Test
  void tablesHoldTheStudysOwnNumbers() {
    Convergence study = Study.of(Problems.steadyCube()).grids(GRID, Grids.cube(5)).run();
    Table table = Tables.convergence(study, Variable.U);
    assertArrayEquals(
        study.errors(Scheme.NGQI2_FC, Variable.U), table.doubleColumn("L1 error").asDoubleArray());
    assertEquals(
        study.fittedOrder(Scheme.NGQI2_FC, Variable.U), table.doubleColumn("order").get(1), 1e-12);
    Solution coarse = study.solutions(Scheme.NGQI2_FC).get(0);
    assertEquals(coarse.state(7).u(), Tables.cells(coarse).doubleColumn(Variable.U.label()).get(7));
    assertEquals(GRID.node(5).x(), Tables.of(X).doubleColumn("value").get(5));
  }

  @Test
  void mistakesAreRefusedByName() {
    refused("3 x and 1 y", () -> Plots.line("a", H, new double[1]));
    refused("162 cells", () -> Field.ofCells(GRID, "a", H));
    refused("misses the grid, which reaches from 0 to 1", () -> Plots.slice(X, Plane.y(2)));
    refused("far", () -> Plots.surface(X, "wall"));
    refused("colorRange", () -> Plots.surface(X).colorRange(1, 1));
    refused("window", () -> Figures.png(Plots.slice(X, Plane.y(0.5)).window(5, 6, 5, 6)));
    refused("flat and 3D", () -> Figures.png(Plots.surface(X).line("a", H, H)));
    refused("only [h]", () -> Plots.lines(Table.create(DoubleColumn.create("h", H)), "h", "e"));
  }

  private static void refused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
