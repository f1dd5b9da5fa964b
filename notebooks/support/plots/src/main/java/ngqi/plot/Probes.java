package ngqi.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.gas.internal.States;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;
import ngqi.output.Forces;
import ngqi.solver.Solution;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A solution at chosen places, as Tablesaw tables. A row has the position and every variable, and
 * "cp" if the problem has a moving free stream. An unsteady solution's rows start with the time, so
 * that appending the tables of snapshots gives a history.
 */
public final class Probes {
  private Probes() {}

  /** A row for each point. A point outside the grid is refused. */
  public static Table at(Solution solution, Vec3... points) {
    Require.given("solution", solution);
    List<Vec3> places = Arrays.asList(Require.given("points", points));
    return table(solution, places, places.stream().map(solution::at).toList());
  }

  /** Evenly spaced points from end to end of a line. Those outside the grid are left out. */
  public static Table along(Solution solution, Vec3 from, Vec3 to, int count) {
    Grid grid = Require.given("solution", solution).grid();
    Vec3 way = Require.finite("to", to).minus(Require.finite("from", from));
    Vec3[] inside =
        IntStream.range(0, Require.between("count", count, 2, 1_000_000))
            .mapToObj(i -> from.plus(way.times(i / (count - 1.0))))
            .filter(point -> grid.locate(point).isPresent())
            .toArray(Vec3[]::new);
    if (inside.length == 0) {
      throw new IllegalArgumentException(
          "No point of the line from " + from + " to " + to + " is in the grid");
    }
    return at(solution, inside);
  }

  /**
   * A row for the centroid of each face of the named boundaries, with the groups within them, or of
   * all. In a viscous gas it has the shear stress on the boundary, its size as a coefficient "cf",
   * and the heat flux out of the gas. It ends with the face's area (in 2D, per unit depth), its
   * normal out of the grid, and its boundary.
   */
  public static Table surface(Solution solution, String... boundaries) {
    Grid grid = Require.given("solution", solution).grid();
    String[] names =
        Require.given("boundaries", boundaries).length == 0
            ? grid.boundaryNames().toArray(String[]::new)
            : boundaries;
    List<Face> faces = Arrays.stream(GridView.facesOf(grid, names)).mapToObj(grid::face).toList();
    Table table =
        table(
            solution,
            faces.stream()
                .map(Face::centroid)
                .map(MidPlane.of(GridView.meshOf(grid))::point)
                .toList(),
            faces.stream().map(face -> solution.boundaryState(face.index())).toList());
    if (solution.problem().viscosity().isPresent()) {
      addViscousLoads(table, solution, faces);
    }
    return table.addColumns(
        column("area", faces, face -> face.area() / GridView.meshOf(grid).depth()),
        column("nx", faces, face -> face.normal().x()),
        column("ny", faces, face -> face.normal().y()),
        column("nz", faces, face -> face.normal().z()),
        StringColumn.create("boundary", faces.stream().map(f -> f.boundary().orElseThrow())));
  }

  private static void addViscousLoads(Table table, Solution solution, List<Face> faces) {
    Function<Face, Vec3> shear =
        face -> {
          Vec3 stress = solution.viscousStress(face.index());
          return stress.minus(face.normal().times(stress.dot(face.normal())));
        };
    State stream = solution.problem().freeStream().orElse(null);
    if (stream != null && stream.velocity().length() > 0) {
      double scale = States.dynamicPressure(stream);
      table.addColumns(column("cf", faces, face -> shear.apply(face).length() / scale));
    }
    table.addColumns(
        column("shear x", faces, face -> shear.apply(face).x()),
        column("shear y", faces, face -> shear.apply(face).y()),
        column("shear z", faces, face -> shear.apply(face).z()),
        column("heat flux", faces, face -> solution.heatFlux(face.index())));
  }

  private static Table table(Solution solution, List<Vec3> points, List<State> states) {
    Table table = Table.create(solution.problem().name());
    if (!solution.problem().isSteady()) {
      table.addColumns(column("time", points, point -> solution.time()));
    }
    table.addColumns(
        column("x", points, Vec3::x), column("y", points, Vec3::y), column("z", points, Vec3::z));
    for (Variable variable : Variable.values()) {
      table.addColumns(
          column(
              variable.label(), states, state -> solution.problem().gas().value(variable, state)));
    }
    State stream = solution.problem().freeStream().orElse(null);
    if (stream != null && stream.velocity().length() > 0) {
      table.addColumns(column("cp", states, state -> Forces.pressureCoefficient(state, stream)));
    }
    return table;
  }

  private static <T> DoubleColumn column(String name, List<T> rows, ToDoubleFunction<T> value) {
    return DoubleColumn.create(name, rows.stream().mapToDouble(value));
  }
}
