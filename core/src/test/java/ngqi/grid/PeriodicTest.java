package ngqi.grid;

import static ngqi.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.gas.Fluxes;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.internal.GridBuilder;
import ngqi.grid.internal.GridView;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.output.Solutions;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import ngqi.study.Convergence;
import ngqi.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A periodic join is no boundary: nothing may tell where it is. */
class PeriodicTest {
  private static final Problem WAVE =
      Problems.manufactured(
              "rho = 1 + 0.2 * sin(2*pi*(x + y + z - t)); u = 0.5; v = 0.3; w = 0.2; p = 1")
          .withEndTime(0.1);

  @TempDir Path folder;

  private static Grid torus(int n) {
    return Grids.rectangle(0, 1, 0, 1, n, n)
        .withPeriodic("left", "right")
        .withPeriodic("bottom", "top");
  }

  private static Problem released(String formulas, double endTime) {
    return Problems.freeStream(new State(1, 0, 0, 0, 1))
        .withInitial(Flow.of(formulas))
        .withEndTime(endTime);
  }

  @Test
  void thePeriodicCubeHasNoBoundaryAndClosedCells() {
    Grid grid = Grids.periodicCube(5);
    assertEquals(List.of(), grid.boundaryNames());
    assertEquals(2 * grid.cellCount(), grid.faceCount());
    assertEquals(3, grid.periods().size());
    assertEquals(1, grid.volume(), 1e-13);
  }

  @Test
  void aWaveCrossesTheSeamsAtThirdOrder() {
    Convergence study =
        Study.of(WAVE)
            .grids(Grids.periodicCube(13), Grids.periodicCube(19))
            .schemes(Scheme.NGQI2_FC_COMPACT)
            .run();
    double order = study.fittedOrder(Scheme.NGQI2_FC_COMPACT, Variable.DENSITY);
    assertTrue(order > 2.7, "order " + order);
  }

  @Test
  void aBlastAcrossTheSeamsKeepsAllFiveTotals() {
    Problem blast =
        released("rho = 1; u = 0.5; v = -0.3; w = 0.1; p = x^2 + y^2 + z^2 < 0.1 ? 10 : 1", 0.1);
    for (Scheme scheme :
        List.of(Scheme.NGQI2_FC_LIMITED, Scheme.NGQI2_FC_LIMITED.withFlux(Fluxes.HLLC))) {
      List<Solution> frames = new ArrayList<>();
      Solver.of(blast, Grids.periodicCube(7), scheme).snapshots(0.1, frames::add).solve();
      assertArrayEquals(frames.get(0).totals(), frames.get(1).totals(), 1e-13);
      assertTrue(Arrays.stream(frames.get(1).limiterFactors()).anyMatch(factor -> factor < 0.5));
    }
  }

  /** The same cells, with the seam in their middle, as the two halves of a grid twice as long. */
  @Test
  void aSeamGivesWhatTheCellsWouldGiveSideBySide() {
    Grid once = Grids.rectangle(0, 1, 0, 1, 8, 8).withPeriodic("left", "right");
    Grid twice = sideBySide(Grids.rectangle(0, 1, 0, 1, 8, 8)).withPeriodic("left", "right");
    Problem jump =
        released("rho = 1; u = 0.5; v = 0; w = 0; p = sin(2*pi*x + y) > 0.5 ? 3 : 1", 0.05)
            .withBoundary("bottom", BoundaryConditions.slip())
            .withBoundary("top", BoundaryConditions.slip());
    for (Scheme scheme :
        List.of(
            Scheme.NGQI2_FC_LIMITED, Scheme.FANG1.withLimiter(Scheme.NGQI2_FC_LIMITED.limiter()))) {
      Solution first = Solver.of(jump, once, scheme).timeStep(0.002).solve();
      Solution second = Solver.of(jump, twice, scheme).timeStep(0.002).solve();
      for (int cell = 0; cell < once.cellCount(); cell++) {
        Vec3 centroid = once.cell(cell).centroid();
        assertEquals(
            first.state(cell).pressure(),
            second.state(twice.locate(centroid).orElseThrow()).pressure(),
            1e-9);
      }
    }
  }

  private static Grid sideBySide(Grid grid) {
    GridBuilder builder = new GridBuilder("Two copies");
    int count = grid.nodeCount();
    for (int copy = 0; copy < 2; copy++) {
      int first = copy * count;
      for (int node = 0; node < count; node++) {
        builder.addNode(grid.node(node).x() + copy, grid.node(node).y(), grid.node(node).z());
      }
      for (int cell = 0; cell < grid.cellCount(); cell++) {
        int[] n = grid.cell(cell).nodes();
        builder.addTetrahedron(cell, first + n[0], first + n[1], first + n[2], first + n[3]);
      }
      for (String name : List.of("bottom", "top", copy == 0 ? "left" : "right")) {
        for (int face : grid.boundaryFaces(name)) {
          int[] n = grid.face(face).nodes();
          builder.addTriangle(first + n[0], first + n[1], first + n[2], name);
        }
      }
    }
    builder.mergeNodes();
    builder.join(List.of(new Vec3(0, 0, 1)), 2);
    return new GridView(builder.build());
  }

  /** The stream is supersonic, so that no sound is trapped between the seams. */
  @Test
  void bothSteadySolversConvergeAcrossASeam() {
    Problem layer =
        Problems.manufactured(
            "rho = 1 + 0.1 * sin(2*pi*x + y); u = 0.3; v = 1.8 + 0.1 * cos(2*pi*x); w = 0; p = 1 + 0.1 * y");
    Convergence study =
        Study.of(layer)
            .grids(
                Grids.rectangle(0, 1, 0, 1, 16, 16).withPeriodic("left", "right"),
                Grids.rectangle(0, 1, 0, 1, 32, 32).withPeriodic("left", "right"))
            .schemes(Scheme.NGQI2_FC, Scheme.NGQI2_FC_COMPACT)
            .run();
    for (Scheme scheme : study.schemes()) {
      assertTrue(study.solutions(scheme).stream().allMatch(Solution::converged));
      assertEquals(3, study.fittedOrder(scheme, Variable.DENSITY), 0.3);
    }
  }

  @Test
  void aRestartGoesOnAsIfNeverStopped() {
    Problem swirl =
        released("rho = 1; u = 0.3 * sin(2*pi*y); v = 0.3 * sin(2*pi*x); w = 0; p = 1", 0.04);
    Scheme scheme = Scheme.NGQI2_FC_COMPACT;
    for (Grid grid : List.of(torus(8), Grids.periodicCube(7))) {
      Path file = folder.resolve("half.vtu");
      Solutions.write(
          Solver.of(swirl.withEndTime(0.02), grid, scheme).timeStep(0.005).solve(), file);
      Grid stored = Grids.read(file);
      assertEquals(grid.periods(), stored.periods());
      Solution resumed =
          Solver.of(swirl, stored, scheme)
              .timeStep(0.005)
              .startFrom(Solutions.read(file, swirl, stored, scheme))
              .solve();
      assertArrayEquals(
          Solver.of(swirl, grid, scheme).timeStep(0.005).solve().values(Variable.U),
          resumed.values(Variable.U),
          1e-13);
    }
  }

  @Test
  void theTwoSidesShowTheSameValues() {
    Solution solution =
        Solver.of(WAVE.withEndTime(0.01), Grids.periodicCube(7), Scheme.NGQI2_FC).solve();
    double[] values = solution.nodeValues(Variable.DENSITY);
    Mesh mesh = GridView.meshOf(solution.grid());
    IntStream.range(0, values.length)
        .forEach(node -> assertEquals(values[mesh.master(node)], values[node], 1e-13));
    assertEquals(216, IntStream.range(0, values.length).map(mesh::master).distinct().count());
  }

  @Test
  void aShearedGridStaysPeriodic() {
    Grid sheared = torus(8).mapped(p -> new Vec3(2 * p.x() + 0.5 * p.y(), p.y(), p.z()));
    assertEquals(List.of(), sheared.boundaryNames());
    Solution uniform =
        Solver.of(
                released("rho = 1; u = 0.5; v = 0.2; w = 0; p = 1", 0.2), sheared, Scheme.NGQI2_FC)
            .solve();
    Arrays.stream(uniform.values(Variable.U)).forEach(u -> assertEquals(0.5, u, 1e-12));
    assertThrows(
        GridFormatException.class,
        () -> torus(8).mapped(p -> new Vec3(p.x() * (1 + p.y()), p.y(), p.z())));
  }

  @Test
  void boundariesThatDoNotMatchAreRefusedWithTheWorstPoint() {
    Grid square = Grids.rectangle(0, 1, 0, 1, 6, 6);
    Grid dented = square.mapped(p -> p.x() == 1 && p.y() == 1 ? new Vec3(1.05, 1, p.z()) : p);
    assertRefused(() -> dented.withPeriodic("left", "right"), "worst point", "1.00000, ");
    assertRefused(() -> square.withPeriodic("left", "top"), "do not match");
    assertRefused(() -> square.withPeriodic("left", "left"), "two boundaries");
    assertRefused(() -> square.withPeriodic("left", "east"), "east", "right");
    assertRefused(square::withPeriodic, "no periodic links");
  }
}
