package ngqi.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.plot.internal.Json;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class NestedBoundariesTest {
  /** Four squares, whose whole floor is "ramp" and is made of "tip" and "tail". */
  private static final String STRIP =
      """
      NDIME= 2
      NPOIN= 9
      0 0\n1 0\n3 0\n0 1\n1 1\n3 1\n0 2\n1 2\n3 2
      NELEM= 4
      9 0 1 4 3\n9 1 2 5 4\n9 3 4 7 6\n9 4 5 8 7
      NMARK= 3
      MARKER_TAG= ramp\nMARKER_ELEMS= 2\n3 0 1\n3 1 2
      MARKER_TAG= tip\nMARKER_ELEMS= 1\n3 0 1
      MARKER_TAG= tail\nMARKER_ELEMS= 1\n3 1 2
      """;

  @Test
  void probesAndPlotsOfAGroupIncludeThoseWithinIt(@TempDir Path folder) throws IOException {
    Grid grid = Grids.read(Files.writeString(folder.resolve("strip.su2"), STRIP));
    Problem problem =
        Problems.freeStream(State.freeStream(0.5, 0))
            .withOtherBoundaries(BoundaryConditions.slip());
    Solution start = Solver.of(problem, grid, Scheme.FANG1).maxSteps(0).solve();
    for (Table table :
        List.of(Probes.surface(start, "ramp"), Probes.surface(start, "tip", "ramp"))) {
      assertEquals(3, table.doubleColumn("area").sum(), 1e-12);
    }
    Field x =
        Field.ofNodes(
            grid,
            "x",
            IntStream.range(0, grid.nodeCount()).mapToDouble(i -> grid.node(i).x()).toArray());
    assertEquals(2.5, x.at(new Vec3(2.5, 0.5, 1e9)), 1e-12);
    double[] drawn =
        Json.numbers(Json.parse(Figures.json(Plots.surface(x, "ramp"))).at("/data/0/y"));
    assertArrayEquals(new double[] {0, 1, 3}, Arrays.stream(drawn).sorted().toArray());
  }
}
