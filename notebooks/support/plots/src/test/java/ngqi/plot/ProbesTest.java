package ngqi.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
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
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.DataFrameWriter;
import tech.tablesaw.io.csv.CsvWriteOptions;

class ProbesTest {
  private static final Grid GRID = Grids.cube(5).withBoundary("lid", (p, n) -> n.z() > 0.9);
  private static final Problem PROBLEM =
      Problems.freeStream(new State(2, 1, 0, 0, 1))
          .withInitial((p, t) -> new State(2, 1, 0, 0, 1 + p.x() + p.z()))
          .withOtherBoundaries(BoundaryConditions.slip());
  private static final Solution START =
      Solver.of(PROBLEM, GRID, Scheme.FANG1).maxSteps(0).progress(Progress.SILENT).solve();

  @Test
  void aLineKeepsItsPointsInsideTheGrid() {
    Table line = Probes.along(START, new Vec3(-0.5, 0.3, 0.5), new Vec3(1, 0.3, 0.5), 4);
    assertArrayEquals(new double[] {0, 0.5, 1}, line.doubleColumn("x").asDoubleArray(), 1e-12);
    assertArrayEquals(new double[] {0.5, 1, 1.5}, line.doubleColumn("cp").asDoubleArray(), 1e-12);
    assertThrows(IllegalArgumentException.class, () -> Probes.at(START, new Vec3(2, 0, 0)));
  }

  @Test
  void aViscousSurfaceHasItsShearAndHeat() {
    Problem sheared =
        Problems.manufactured("rho = 2; u = 3*z; v = 0; w = 5*z; p = 4 - 2*z")
            .withViscosity(0.1, 0.7)
            .withFreeStream(new State(2, 1, 0, 0, 1));
    Table lid =
        Probes.surface(
            Solver.of(sheared, GRID, Scheme.NGQI2_FC).maxSteps(0).progress(Progress.SILENT).solve(),
            "lid");
    assertEquals(-0.3, lid.doubleColumn("shear x").get(0), 1e-11);
    assertEquals(0, lid.doubleColumn("shear z").get(0), 1e-11);
    assertEquals(0.3, lid.doubleColumn("cf").get(0), 1e-11);
    assertEquals(0.5, lid.doubleColumn("heat flux").get(0), 1e-11);
  }

  @Test
  void aSurfaceHasARowForEachFace() {
    Table lid = Probes.surface(START, "lid");
    assertEquals(32, lid.rowCount());
    assertEquals(2.5, lid.doubleColumn("area").multiply(lid.doubleColumn("pressure")).sum(), 1e-12);
    assertEquals(1, lid.doubleColumn("nz").min(), 1e-12);
    assertEquals(6, Probes.surface(START).doubleColumn("area").sum(), 1e-12);
  }

  @Test
  void aNameThatLooksLikeAFormulaIsWrittenAsText() {
    Grid grid = GRID.withBoundary("=1+1", (p, n) -> n.x() > 0.9);
    Table faces = Probes.surface(Solver.of(PROBLEM, grid, Scheme.FANG1).maxSteps(0).solve());
    Table named = faces.where(faces.stringColumn("boundary").isEqualTo("=1+1"));
    assertEquals(32, named.rowCount());
    for (Table table : List.of(named, named.sortOn("y").selectColumns("y", "boundary"))) {
      assertEquals(
          32,
          table.write().toString("csv").lines().filter(line -> line.endsWith(",'=1+1")).count());
    }
  }

  @Test
  void itStaysTextInEveryTableMadeFromThatOne(@TempDir Path folder) throws IOException {
    Grid grid = GRID.withBoundary("=1+1", (p, n) -> n.x() > 0.9);
    Table faces = Probes.surface(Solver.of(PROBLEM, grid, Scheme.FANG1).maxSteps(0).solve());
    Table sums = faces.summarize("area", AggregateFunctions.sum).by("boundary");
    Path file = folder.resolve("a.csv");
    for (Table table :
        List.of(
            sums,
            faces.countBy("boundary"),
            faces.splitOn("boundary").asTableList().stream().reduce(Table::append).orElseThrow(),
            faces.stringColumn("boundary").countByCategory(),
            sums.joinOn("boundary").inner(faces.countBy("boundary")),
            sums.transpose(false, true),
            Table.create(faces.column("boundary")))) {
      table.write().csv(file.toString());
      String text = Files.readString(file);
      assertTrue(text.contains("'=1+1") && !text.replace("'=", "").contains("="), text);
      table.write().toFile(file.toString());
      assertEquals(text, Files.readString(file));
      table.write().usingOptions(CsvWriteOptions.builder(file.toFile()).build());
      assertEquals(text, Files.readString(file));
    }
  }

  @Test
  void aNegativeNumberIsWrittenAsItIs() {
    Table table = Table.create(StringColumn.create("a", "-0.5", "-1e-3", "-", "-1+1", "@a", "a=1"));
    assertEquals(
        List.of("a", "-0.5", "-1e-3", "-", "'-1+1", "'@a", "a=1"),
        table.write().toString("csv").lines().toList());
  }

  /** A new Tablesaw may add a method, which the class that takes its place would lack. */
  @Test
  void theWriterHasEveryMethodOfTablesaws() throws IOException, ClassNotFoundException {
    URL[] jar = {Table.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader alone = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      assertEquals(
          signatures(alone.loadClass(DataFrameWriter.class.getName())),
          signatures(DataFrameWriter.class));
    }
  }

  private static List<String> signatures(Class<?> type) {
    return Stream.<Executable>concat(
            Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
        .map(Executable::toString)
        .sorted()
        .toList();
  }

  @Test
  void a2dTableIsPerUnitDepthAndInTheProblemsGas() {
    Problem plane =
        Problems.freeStream(new State(1, 2, 0, 0, 2))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withGamma(2);
    Table top =
        Probes.surface(
            Solver.of(plane, Grids.rectangle(0, 3, 0, 1, 6, 4), Scheme.FANG1).maxSteps(0).solve(),
            "top");
    assertEquals(3, top.doubleColumn("area").sum(), 1e-12);
    assertEquals(1, top.doubleColumn(Variable.MACH.label()).mean(), 1e-12);
  }

  @Test
  void snapshotsAppendToAHistory() {
    List<Table> rows = new ArrayList<>();
    Solver.of(PROBLEM.withEndTime(0.02), GRID, Scheme.FANG1)
        .snapshots(0.01, now -> rows.add(Probes.at(now, new Vec3(0.5, 0.5, 0.5))))
        .solve();
    Table history = rows.stream().reduce(Table::append).orElseThrow();
    assertArrayEquals(new double[] {0, 0.01, 0.02}, history.doubleColumn("time").asDoubleArray());
  }
}
