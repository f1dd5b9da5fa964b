package ngqi.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.grid.internal.files.VtuNumbers;
import ngqi.internal.algebra.Vectors;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import ngqi.solver.Progress;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SolutionsTest {
  @TempDir Path folder;

  @Test
  void aFileHoldsTheFieldsAndTheNamedBoundaries() {
    // Large enough for an array of several compressed blocks.
    Grid grid = Grids.cube(18).withBoundary("côté <&\"> \uD83D\uDE00", (p, n) -> n.x() > 0.9);
    Scheme scheme = Scheme.FANG1.withStencil(Stencil.FACE_NEIGHBORS);
    Solution solution =
        Solver.of(Problems.unsteadyCube(), grid, scheme)
            .progress(Progress.SILENT)
            .maxSteps(1)
            .solve();
    Path file = folder.resolve("new/flow.vtu");
    Solutions.write(solution, file);

    Grid back = Grids.read(file);
    assertEquals(grid.boundaryNames(), back.boundaryNames());
    for (String name : grid.boundaryNames()) {
      assertArrayEquals(grid.boundaryFaces(name), back.boundaryFaces(name));
    }
    VtuNumbers numbers = new VtuNumbers(file, key -> true);
    double[] mach = numbers.read("CellData/mach", numbers.cellCount());
    assertArrayEquals(solution.values(Variable.MACH), Arrays.copyOf(mach, grid.cellCount()));
    assertEquals(solution.boundaryState(grid.faceCount() - 1).mach(), mach[mach.length - 1]);
    double[] velocity = numbers.read("PointData/velocity", 3L * grid.nodeCount());
    assertEquals(solution.nodeValues(Variable.W)[10], velocity[32]);
    assertEquals(solution.time(), numbers.read("FieldData/TimeValue", 1)[0]);
    Solution read = Solutions.read(file, solution.problem(), grid, Scheme.FANG1);
    assertArrayEquals(solution.values(Variable.U), read.values(Variable.U));
  }

  @Test
  void aViscousFileHasTheLoadsAtItsBoundaryFaces() {
    Problem problem = Problems.steadyCube().withViscosity(0.01, 0.72);
    Grid grid = Grids.cube(4);
    Solution run =
        Solver.of(problem, grid, Scheme.NGQI2_FC).progress(Progress.SILENT).maxSteps(0).solve();
    Solutions.write(run, folder.resolve("run.vtu"));
    VtuNumbers file = new VtuNumbers(folder.resolve("run.vtu"), key -> true);
    double[] heat = file.read("CellData/heat_flux", file.cellCount());
    double[] stress = file.read("CellData/viscous_stress", 3 * file.cellCount());
    for (int face : grid.boundaryFaces("far")) {
      int element = heat.length - grid.faceCount() + face;
      assertEquals(run.heatFlux(face), heat[element]);
      assertEquals(run.viscousStress(face), Vectors.at(stress, 3 * element));
    }
  }

  @Test
  void aSeriesGoesOnAfterARestartAndStartsAfreshWithANewRun() throws Exception {
    Grid grid = Grids.cube(4);
    Path file = folder.resolve("a & b.pvd");
    Problem early = Problems.unsteadyCube().withEndTime(0.125);
    Solver first = Solver.of(early, grid, Scheme.FANG1).snapshots(0.0625, Solutions.series(file));
    Solver.of(early.withEndTime(0.25), grid, Scheme.FANG1)
        .startFrom(first.solve())
        .snapshots(0.0625, Solutions.series(file))
        .solve();
    assertEquals(List.of(0.0, 0.0625, 0.125, 0.1875, 0.25), times(file, early, grid));
    assertEquals(0.25, Solutions.read(file, early, grid, Scheme.FANG1).time());
    first.solve();
    assertEquals(List.of(0.0, 0.0625, 0.125), times(file, early, grid));
  }

  private List<Double> times(Path file, Problem problem, Grid grid) throws Exception {
    NodeList entries =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("DataSet");
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < entries.getLength(); i++) {
      Element entry = (Element) entries.item(i);
      times.add(Double.valueOf(entry.getAttribute("timestep")));
      Path snapshot = folder.resolve(entry.getAttribute("file"));
      assertEquals(times.get(i), Solutions.read(snapshot, problem, grid, Scheme.FANG1).time());
    }
    return times;
  }

  @Test
  void anEndingThatParaViewWouldMistakeIsRefused() {
    Solution start =
        Solver.of(Problems.steadyCube(), Grids.cube(3), Scheme.FANG1)
            .progress(Progress.SILENT)
            .maxSteps(0)
            .solve();
    assertThrows(
        IllegalArgumentException.class, () -> Solutions.write(start, folder.resolve("a.msh")));
    assertThrows(IllegalArgumentException.class, () -> Solutions.series(folder.resolve("a.vtu")));
  }
}
