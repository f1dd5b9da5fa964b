package ngqi.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import ngqi.kernel.internal.KernelSession.Reply;
import org.junit.jupiter.api.Test;

class KernelTest extends WithKernel {

  @Test
  void everyPublicTypeGoesByItsShortName() {
    List<String> types = Imports.publicTypes();
    assertTrue(types.containsAll(List.of("ngqi.grid.Grid", "ngqi.plot.Plots")));
    String classes =
        types.stream()
            .map(type -> type.replaceAll(".*\\.", "") + ".class.getName()")
            .collect(Collectors.joining(", "));
    assertEquals(
        String.join(" ", types),
        kernel.run("String.join(\" \", " + classes + ")").value("text/plain"));
  }

  @Test
  void aFigureComesLiveAsJsonAndAsAPicture() {
    Reply reply = kernel.run("Plots.line(\"root\", x -> sqrt(x), -1, 1)");
    assertTrue(reply.value("text/html").contains("kernelspecs/ngqi/plotly.js"));
    assertTrue(reply.value("image/png").startsWith("iVBOR"));
    JsonNode y =
        reply.ofType("execute_result").get(0).at("/data/application~1vnd.plotly.v1+json/data/0/y");
    assertTrue(y.get(0).isNull());
    assertEquals(1, y.get(400).doubleValue());
  }

  @Test
  void tablesGridsAndArraysReadWell() {
    String table =
        kernel
            .run("Table.create(\"<i>\", DoubleColumn.create(\"e\", 1.23456e-7))")
            .value("text/html");
    assertTrue(table.contains("&lt;i&gt;") && table.contains(">1.235e-07<"), table);
    assertTrue(kernel.run("Grids.cube(5)").value("text/html").contains("384 cells"));
    assertEquals("[1.0, 2.0]", kernel.run("new double[] {1, 2}").value("text/plain"));
    assertEquals("½", kernel.run("display(\"½\");").text());
  }

  @Test
  void anErrorIsItsMessageAndTheReadersOwnFrames() {
    assertEquals(
        "IllegalArgumentException: axis must be 0, 1 or 2, not 7\n  in your pick, line 2",
        kernel.run("double pick(Vec3 v) {\n  return v.get(7);\n}\npick(Vec3.ZERO)").error());
    assertEquals("AssertionError: no", kernel.run("assert false : \"no\";").error());
    assertTrue(kernel.run("Grids.cub(3)").error().contains("cannot find symbol"));
  }

  @Test
  void resultsShowAsTablesAndAnUnfinishedRunSaysSo() {
    assertTrue(kernel.run("Scheme.NGQI2_FC").value("text/html").contains("quadratic fit"));
    Reply cut =
        kernel.run(
            "Solver.of(Problems.steadyCube(), Grids.cube(5), Scheme.FANG1).maxSteps(2).solve()");
    assertTrue(cut.value("text/html").contains("L1 error"));
    assertTrue(cut.text().contains("Not converged."), cut.text());
    String study =
        kernel
            .run("Study.of(Problems.steadyCube()).grids(Grids.cube(4), Grids.cube(5)).run()")
            .value("text/html");
    assertTrue(study.contains(">order<") && study.contains(">384<"), study);
  }

  @Test
  void aLongRunShowsProgressAndStopEndsIt() {
    kernel.run("var ended = new CountDownLatch(1);");
    kernel.start(
        """
        try {
          Solver.of(Problems.vortex(), Grids.centeredCube(13), Scheme.NGQI2_FC).timeStep(1e-7).solve();
        } finally {
          ended.countDown();
        }""");
    Checkout.await("progress", () -> kernel.soFar().ofType("update_display_data").size() >= 2);
    assertTrue(kernel.soFar().text().contains("10,368 cells"));
    long pressed = System.nanoTime();
    kernel.pressStop();
    Reply stopped = kernel.finish();
    assertTrue(stopped.error().startsWith("Stopped."), stopped.error());
    List<JsonNode> updates = stopped.ofType("update_display_data");
    assertEquals("", updates.get(updates.size() - 1).at("/data/text~1plain").asText());
    // The cell's ending does not prove that the solver's thread has ended too.
    assertEquals("true", kernel.run("ended.await(30, TimeUnit.SECONDS)").value("text/plain"));
    System.out.println(
        "Stop to the next cell's answer: " + (System.nanoTime() - pressed) / 1_000_000 + " ms");
  }
}
