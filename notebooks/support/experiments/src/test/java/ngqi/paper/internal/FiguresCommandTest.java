package ngqi.paper.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import ngqi.gas.Variable;
import ngqi.grid.Grids;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

@Tag("slow")
class FiguresCommandTest {
  @TempDir Path temporary;

  private static String run(int status, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    assertEquals(status, FiguresCommand.run(out, out, arguments), text::toString);
    return text.toString();
  }

  private static void killAfterOneRun(String... arguments) throws Exception {
    List<String> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-modules=jdk.incubator.vector",
            "-cp",
            System.getProperty("java.class.path"),
            FiguresCommand.class.getName());
    Process job =
        new ProcessBuilder(Stream.concat(java.stream(), Stream.of(arguments)).toList())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader log = job.inputReader(StandardCharsets.UTF_8)) {
      assertTrue(log.lines().anyMatch(line -> line.contains(": done")));
    } finally {
      job.destroyForcibly().waitFor();
    }
  }

  @Test
  void aKilledJobResumesAndReproducesFigureFive() throws Exception {
    Path folder = temporary.resolve("my figures");
    String[] arguments = {"5", "--quick", "--threads", "1", "--out", folder.toString()};
    killAfterOneRun(arguments);
    assertFalse(Files.exists(folder.resolve("report.html")));

    String resumed = run(0, arguments);
    assertTrue(resumed.matches("(?s)15 runs: [1-9]\\d* kept, [1-9]\\d* to do.*"), resumed);
    Table errors = Table.read().csv(folder.resolve("figure-5b.csv").toFile());
    // The finest FANG(1) run is the one that the killed job finished.
    double direct =
        Solver.of(Problems.steadyCube(), Grids.cube(17), Scheme.FANG1.withStencil(Stencil.BASIC))
            .solve()
            .error(Variable.U)
            .l1();
    assertEquals(direct, errors.doubleColumn("L1 error in u").getDouble(2));
    assertEquals(
        List.of("reproduced", "reproduced", "reproduced"),
        Table.read()
            .csv(folder.resolve("table-scorecard.csv").toFile())
            .column("Verdict")
            .asList());
    assertNotNull(ImageIO.read(folder.resolve("figure-5a.png").toFile()));
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains(CodeVersion.hash()) && page.contains("too coarse to judge"));
    assertFalse(page.contains("<script src"));

    byte[] before = Files.readAllBytes(folder.resolve("report.md"));
    assertTrue(run(0, arguments).startsWith("15 runs: 15 kept, 0 to do."));
    assertArrayEquals(before, Files.readAllBytes(folder.resolve("report.md")));
  }

  @ParameterizedTest
  @CsvSource({
    "4, 5 to 14",
    "--quik, --quick",
    "--threads=0, at least 1",
    "--update=no-such-page.md, is not a file",
    "5 --update=page.md, needs every figure"
  })
  void aBadOptionIsRefusedBeforeAnyRun(String options, String cause) {
    String message = run(2, options.split(" ", -1));
    assertTrue(message.contains(cause) && !message.contains("\tat "), message);
  }

  @Test
  void aFileInPlaceOfTheFolderIsLeftAlone() throws IOException {
    Path file = Files.writeString(temporary.resolve("notes"), "mine");
    assertTrue(run(2, "--out", file.toString()).contains("Cannot write into the folder"));
    assertEquals("mine", Files.readString(file));
  }
}
