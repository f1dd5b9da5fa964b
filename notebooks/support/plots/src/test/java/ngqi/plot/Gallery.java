package ngqi.plot;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Cell;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawStudy;
import ngqi.math.Vec3;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import ngqi.solver.Solution;
import ngqi.study.Convergence;
import ngqi.study.Study;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.api.Histogram;
import tech.tablesaw.plotly.api.LinePlot;
import tech.tablesaw.plotly.api.Scatter3DPlot;
import tech.tablesaw.plotly.api.VerticalBarPlot;
import tech.tablesaw.plotly.components.Figure;

/** One plot of every kind. */
final class Gallery {
  static final String AWKWARD = "<b>a</b> & $x$ \\n 'q' \"r\" </script>";

  private Gallery() {}

  /** The unit cube without the cells near the line x = z = 0.5. */
  static Grid pierced() {
    Grid cube = Grids.cube(9);
    return Grids.of(
        IntStream.range(0, cube.nodeCount()).mapToObj(cube::node).toArray(Vec3[]::new),
        IntStream.range(0, cube.cellCount())
            .mapToObj(cube::cell)
            .filter(
                cell ->
                    Math.max(
                            Math.abs(cell.centroid().x() - 0.5),
                            Math.abs(cell.centroid().z() - 0.5))
                        > 0.125)
            .map(Cell::nodes)
            .toArray(int[][]::new));
  }

  static Map<String, Figure> figures() {
    Map<String, Figure> all = new LinkedHashMap<>();
    addCharts(all);
    addFields(all);
    addSeams(all);
    addSketches(all);
    addResults(all);
    addOwnLaw(all);
    return all;
  }

  private static void addOwnLaw(Map<String, Figure> all) {
    LawProblem problem =
        Law.of("variables u; flux u = u * (nx + ny); speed = nx + ny")
            .manufactured("u = sin(2*x + y)");
    LawStudy study =
        LawStudy.run(
            problem.withName(AWKWARD),
            Scheme.NGQI2_FC,
            Grids.rectangle(0, 1, 0, 1, 5, 5),
            Grids.rectangle(0, 1, 0, 1, 8, 8));
    all.put("law-convergence", Plots.convergence(study));
    all.put("law-residuals", Plots.residuals(study.solutions().get(1)));
  }

  private static void addCharts(Map<String, Figure> all) {
    double[] h = {0.1, 0.07, 0.05, 0.03};
    double[] squares = Arrays.stream(h).map(x -> x * x).toArray();
    double[] cubes = Arrays.stream(h).map(x -> x * x * x).toArray();
    Table table =
        Table.create(
            "t",
            StringColumn.create("name", "one", "two", "three", "four"),
            DoubleColumn.create("h", h),
            DoubleColumn.create("h²", squares),
            DoubleColumn.create("h³", cubes));
    double[] noise = new Random(1).doubles(900).map(x -> x * x).toArray();
    all.put("convergence", Plots.convergence("FANG1", h, squares).errors("NGQI2_FC", h, cubes));
    all.put(
        "lines", Plots.lines(table, "h", "h²", "h³").exact(AWKWARD, x -> x).logY().title(AWKWARD));
    all.put("bars", Plots.bars(table, "name", "h", "h²"));
    all.put("error-bars", Plots.empty().errorBars("C_{L}", h, squares, cubes).sizeInCm(8, 6));
    all.put("extrapolated", Plots.extrapolated("h^{2}", h, squares));
    all.put("histogram", Plots.histogram("noise", noise));
    all.put(
        "spectrum",
        Plots.points("eigenvalues", h, squares).trueAspect().window(0, 0.12, -0.03, 0.03));
    all.put(
        "matrix",
        Plots.matrix("entry", new double[][] {{2, -1, 0}, {-1, 2, -1}, {0, -1, 1}}).diverging());
    all.put(
        "slider",
        Plots.slider(
            "k", new double[] {1, 2, 3}, k -> Plots.line("wave", x -> k * Math.sin(k * x), 0, 3)));
    all.put("tablesaw-line", LinePlot.create("It's a \\n <line>", table, "h", "h²"));
    all.put("tablesaw-bar", VerticalBarPlot.create("Bars", table, "name", "h"));
    all.put("tablesaw-histogram", Histogram.create("Noise", noise));
    all.put("tablesaw-3d", Scatter3DPlot.create("Points", table, "h", "h²", "h³"));
  }

  private static void addSeams(Map<String, Figure> all) {
    Grid flat = Grids.rectangle(0, 2, 0, 1, 8, 4).withPeriodic("left", "right");
    Field wave = Field.of(flat, "wave", p -> Math.sin(Math.PI * p.x()) + p.y());
    all.put("flat-grid", Plots.grid(flat));
    all.put("flat-slice", Plots.slice(wave).edges(true));
    all.put(
        "flat-cells",
        Plots.slice(
            Field.ofCells(
                flat,
                "x",
                IntStream.range(0, flat.cellCount())
                    .mapToDouble(c -> flat.cell(c).centroid().x())
                    .toArray())));
    all.put("flat-surface", Plots.surface(wave));
    all.put("periodic-grid", Plots.grid(Grids.periodicCube(5)));
    all.put(
        "periodic-cutaway",
        Plots.cutaway(Field.of(Grids.periodicCube(5), "x", Vec3::x), Plane.y(0.5)));
  }

  private static void addFields(Map<String, Figure> all) {
    Grid ring = Grids.curvedWall(9);
    Grid bump = Grids.bump(30, 3, 8);
    Field wave = Field.of(ring, "wave", p -> Math.sin(3 * p.x()) * Math.cos(2 * p.z() + p.y()));
    Field quality =
        Field.ofCells(
            ring,
            "quality",
            IntStream.range(0, ring.cellCount())
                .mapToDouble(c -> ring.cell(c).quality())
                .toArray());
    Field radius = Field.of(pierced(), "radius", Vec3::length);
    all.put("slice", Plots.slice(wave, Plane.y(0.1)));
    all.put("slice-cells", Plots.slice(quality, Plane.y(0.1)));
    all.put("slice-hole", Plots.slice(radius, Plane.y(0.45)).edges(true));
    all.put(
        "slice-window", Plots.slice(wave, Plane.y(0.5)).window(-0.5, 0.5, 0.3, 0.8).diverging());
    all.put(
        "slice-long",
        Plots.slice(
            Field.of(bump, "small", p -> 1e-5 * p.length()), Plane.y(bump.cell(0).centroid().y())));
    all.put(
        "probe",
        Plots.probe(radius, new Vec3(0, 0.5, 0.5), new Vec3(1, 0.5, 0.5))
            .exact("exact", x -> Math.sqrt(x * x + 0.5)));
    all.put("grid", Plots.grid(bump));
    all.put("surface", Plots.surface(wave));
    all.put("cutaway", Plots.cutaway(quality, Plane.y(0)).colorRange(0.5, 0.8).title("Quality"));
    all.put(
        "animation",
        Plots.slider(
            "t",
            new double[] {0, 0.5, 1, 1.5, 2},
            t -> Plots.slice(wave.map("wave", v -> v + t), Plane.y(0))));
  }

  private static void addSketches(Map<String, Figure> all) {
    Grid ring = Grids.curvedWall(5);
    int node = ring.nearestNode(new Vec3(0, 0, 1));
    all.put("tetrahedron", Sketches.tetrahedron(ring.cell(100)));
    all.put("normals", Sketches.normals(ring.cell(100)));
    all.put("face", Sketches.face(ring, 200));
    all.put(
        "boundary-face",
        Sketches.boundaryFace(ring, ring.boundaryFaces("wall")[9], p -> new Vec3(p.x(), 0, p.z())));
    Vec3[] corners = ring.cell(100).vertices();
    all.put("strip", Sketches.level(0.3, Arrays.copyOf(corners, 3)));
    all.put(
        "level",
        Sketches.level(0.3, corners)
            .sheet("sheet", (s, t) -> corners[0].plus(new Vec3(s, t, s * t).times(0.2))));
    int[] thirds = IntStream.range(0, ring.cellCount()).map(cell -> cell % 3).toArray();
    all.put("groups", Plots.cutaway(ring, Plane.y(0), "group", thirds));
    all.put("stencil", Sketches.stencil(ring, node, Stencil.FACE_NEIGHBORS));
  }

  private static void addResults(Map<String, Figure> all) {
    Scheme variant = Scheme.NGQI2_FC.withSourceCorrection(false);
    Convergence study =
        Study.of(Problems.steadyCube())
            .grids(Grids.cube(4), Grids.cube(6))
            .schemes(Scheme.FANG1, Scheme.NGQI2_FC, variant)
            .run();
    Solution second = study.solutions(Scheme.FANG1).get(1);
    Solution third = study.solutions(Scheme.NGQI2_FC).get(1);
    Vec3 corner = new Vec3(1, 1, 1);
    all.put("study", Plots.convergence(study, Variable.U));
    all.put("residuals", Plots.residuals(second, third));
    all.put(
        "streamlines",
        Plots.slice(third, Variable.U, Plane.y(0.5)).with(Plots.streamlines(third, Plane.y(0.5))));
    all.put(
        "solution",
        Plots.slice(third, Variable.U, new Plane(corner.times(0.5), new Vec3(1, -1, 1))));
    all.put(
        "probes",
        Plots.probe(second, Variable.U, Vec3.ZERO, corner)
            .with(Plots.probe(third, Variable.U, Vec3.ZERO, corner)));
  }
}
