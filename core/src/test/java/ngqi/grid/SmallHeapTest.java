package ngqi.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ngqi.gas.State;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
  /**
   * Each call passes the estimate, which is of the whole heap, and then runs out of what is free.
   */
  public static void main(String[] arguments) {
    Grid square = Grids.rectangle(0, 1, 0, 1, 60, 60);
    Problem viscous =
        Problems.freeStream(State.freeStream(0.3, 0))
            .withViscosity(0.01, 0.72)
            .withOtherBoundaries(BoundaryConditions.noSlip());
    Solver solver =
        Solver.of(viscous, Grids.rectangle(0, 1, 0, 1, 40, 40), Scheme.NGQI2_FC_COMPACT);
    List<Runnable> calls =
        List.of(
            () -> Grids.rectangle(0, 1, 0, 1, 100, 100),
            () -> Grids.cube(23),
            () -> Grids.periodicCube(23),
            () -> square.mapped(p -> p.times(2)),
            () -> square.withPeriodic("left", "right"),
            solver.progress(Progress.SILENT)::solve);
    List<byte[]> ballast = new ArrayList<>();
    try {
      while (ballast.size() < 1000) {
        ballast.add(new byte[100_000]);
      }
    } catch (OutOfMemoryError full) {
      for (int i = 1; i <= 15; i++) {
        ballast.remove(ballast.size() - 1);
      }
    }
    for (Runnable call : calls) {
      try {
        call.run();
      } catch (IllegalArgumentException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
    System.out.println(ballast.size() + " blocks were held");
  }

  @Test
  void aGridThatDoesNotFitIsRefused() throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(
        6,
        output.lines().filter(line -> line.endsWith("raise the limit with -Xmx.")).count(),
        output);
  }
}
