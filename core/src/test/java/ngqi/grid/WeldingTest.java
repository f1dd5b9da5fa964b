package ngqi.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A seam whose two sides lie on each other has no period. */
class WeldingTest {
  @TempDir Path folder;

  private static Vec3 bent(Vec3 p) {
    double angle = 2 * Math.PI * p.y();
    return new Vec3((1 + p.x()) * Math.cos(angle), (1 + p.x()) * Math.sin(angle), p.z());
  }

  private static void assertStaysUniform(Grid grid) {
    State stream = State.freeStream(0.3, 20);
    Problem problem =
        Problems.freeStream(stream).withOtherBoundaries(BoundaryConditions.farField(stream));
    Solution run =
        Solver.of(problem.withEndTime(1), grid, Scheme.NGQI2_FC)
            .progress(Progress.SILENT)
            .maxSteps(3)
            .solve();
    Arrays.stream(run.values(Variable.DENSITY))
        .forEach(rho -> assertEquals(stream.density(), rho, 1e-12));
  }

  @Test
  void aRingIsWeldedWhetherItIsJoinedBeforeOrAfterItIsBent() {
    Grid square = Grids.rectangle(0, 1, 0, 1, 4, 16);
    Grid open = square.mapped(WeldingTest::bent);
    for (Grid ring :
        List.of(
            open.withPeriodic("bottom", "top"),
            square.withPeriodic("bottom", "top").mapped(WeldingTest::bent))) {
      assertEquals(List.of(), ring.periods());
      assertEquals(List.of("left", "right"), ring.boundaryNames());
      assertEquals(List.of(2, 2 * 5 * 16), List.of(ring.dimensions(), ring.nodeCount()));
      assertEquals(open.volume(), ring.volume(), 1e-12);
      assertTrue(ring.toString().contains("welded"), ring.toString());
      assertStaysUniform(ring);
      Grids.write(ring, folder.resolve("ring.msh"));
      assertEquals(ring.faceCount(), Grids.read(folder.resolve("ring.msh")).faceCount());
    }
  }

  @Test
  void aPipeKeepsItsPeriodAlongItsAxis() {
    Grid cube = Grids.periodicCube(11);
    // Without its jitter, which would fold so coarse a ring.
    Vec3[] nodes =
        IntStream.range(0, cube.nodeCount())
            .mapToObj(i -> cube.node(i).times(10))
            .map(
                p ->
                    bent(
                        new Vec3(
                            Math.rint(p.x()) / 10, Math.rint(p.y()) / 10, Math.rint(p.z()) / 10)))
            .toArray(Vec3[]::new);
    int[][] cells =
        IntStream.range(0, cube.cellCount())
            .mapToObj(i -> cube.cell(i).nodes())
            .toArray(int[][]::new);
    Grid open =
        Grids.of(nodes, cells)
            .withBoundary("in", (p, n) -> p.z() < 1e-9)
            .withBoundary("out", (p, n) -> p.z() > 1 - 1e-9)
            .withBoundary("below", (p, n) -> Math.abs(p.y()) < 1e-9 && n.y() < -0.99)
            .withBoundary("above", (p, n) -> Math.abs(p.y()) < 1e-9 && n.y() > 0.99);
    for (Grid pipe :
        List.of(
            open.withPeriodic("in", "out").withPeriodic("below", "above"),
            open.withPeriodic("below", "above").withPeriodic("in", "out"))) {
      assertEquals(List.of(new Vec3(0, 0, 1)), pipe.periods());
      assertEquals(List.of("untagged"), pipe.boundaryNames());
      assertEquals(11 * 10 * 11, pipe.nodeCount());
      assertStaysUniform(pipe);
    }
  }

  @Test
  void aWakeCutIsWeldedUpToTheNodeThatItsSidesShare() throws IOException {
    // Four squares about node 4, with a slit from there to the right.
    String text =
        """
        NDIME= 2
        NPOIN= 10
        0 0\n1 0\n2 0\n0 1\n1 1\n2 1\n0 2\n1 2\n2 2\n2 1
        NELEM= 4
        9 0 1 4 3\n9 1 2 5 4\n9 3 4 7 6\n9 4 9 8 7
        NMARK= 2
        MARKER_TAG= lower\nMARKER_ELEMS= 1\n3 4 5
        MARKER_TAG= upper\nMARKER_ELEMS= 1\n3 4 9
        """;
    Grid whole =
        Grids.read(Files.writeString(folder.resolve("cut.su2"), text))
            .withPeriodic("lower", "upper");
    assertEquals(
        List.of(18, 16), List.of(whole.nodeCount(), whole.boundaryFaces("untagged").length));
    assertEquals(List.of(), whole.periods());
  }

  @Test
  void aThinGridsShortPeriodIsStillAPeriod() {
    Grid thin = Grids.rectangle(0, 1, 0, 1e-7, 4, 4).withPeriodic("bottom", "top");
    assertEquals(1e-7, thin.periods().get(0).length(), 1e-20);
  }
}
