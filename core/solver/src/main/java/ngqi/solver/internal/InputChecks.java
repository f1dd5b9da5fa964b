package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import ngqi.gas.Gas;
import ngqi.gas.NumericalFlux;
import ngqi.gas.State;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.internal.BoundaryMatch;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.NoSlip;
import ngqi.problem.internal.PlaneFlow;
import ngqi.problem.internal.Samplers;
import ngqi.problem.internal.Slip;
import ngqi.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** Checks that a problem, a grid and a scheme belong together. */
public final class InputChecks {
  private InputChecks() {}

  /** The grid itself, or with its periodic links joined. */
  public static Grid gridFor(Problem problem, Grid grid) {
    return BoundaryMatch.gridFor(grid, Require.given("problem", problem)::conditions);
  }

  public static void require(Problem problem, Grid grid, Scheme scheme) {
    Stream<Flow> boundaryData =
        problem.conditions(grid).values().stream()
            .map(condition -> condition instanceof GhostRule rule ? rule.data() : null)
            .filter(Objects::nonNull);
    if (problem.isSteady()
        && Stream.concat(problem.exact().stream(), boundaryData).anyMatch(Samplers::usesTime)) {
      throw timeInSteadyProblem(problem.name());
    }
    if (!problem.gas().equals(Gas.AIR)) {
      requireFluxOfGas(problem.gas(), scheme.flux());
    }
    requireViscosity(problem, grid);
    if (GridView.meshOf(grid).slabAxis >= 0) {
      requirePlaneFlow(problem, grid);
    }
  }

  /** None if they do not fit the grid: a file may be read only to look at it. */
  static Map<String, BoundaryCondition> conditionsIfMatched(Problem problem, Grid grid) {
    try {
      return problem.conditions(grid);
    } catch (IllegalArgumentException unmatched) {
      return Map.of();
    }
  }

  /** Whether no boundary lets any gas in or out. */
  static boolean isClosed(Problem problem, Grid grid) {
    Map<String, BoundaryCondition> conditions = conditionsIfMatched(problem, grid);
    return grid.boundaryNames().stream().allMatch(name -> conditions.get(name) instanceof Slip);
  }

  /** Refuses a no-slip wall in a gas without it. */
  public static void requireViscosity(Problem problem, Grid grid) {
    conditionsIfMatched(problem, grid)
        .forEach(
            (name, condition) -> {
              if (condition instanceof NoSlip && problem.viscosity().isEmpty()) {
                throw new IllegalArgumentException(
                    "The wall \""
                        + name
                        + "\" is no-slip, but the gas has no viscosity. Give the problem withViscosity(mu, prandtl), or use a slip wall.");
              }
            });
  }

  public static IllegalArgumentException timeInSteadyProblem(String name) {
    return new IllegalArgumentException(
        "The formulas of \"%s\" use t, but the problem is steady. Give it withEndTime(...)."
            .formatted(name));
  }

  private static void requireFluxOfGas(Gas gas, NumericalFlux flux) {
    State state = new State(1, 1, 0, 0, 1);
    Vec3 normal = new Vec3(1, 0, 0);
    double[] given = gas.numericalFlux(flux).flux(state, state, normal);
    if (given != null
        && given.length == SIZE
        && Math.abs(given[4] / gas.flux(state, normal)[4] - 1) > 1e-6) {
      throw new IllegalArgumentException(
          "The scheme's own numerical flux is not for γ = "
              + gas.gamma()
              + ". In it, use gas.flux(state, normal) and gas.numericalFlux(Fluxes.ROE): without the gas they mean air.");
    }
  }

  /** A sample keeps the refusal quick. The run checks the rest. */
  private static void requirePlaneFlow(Problem problem, Grid grid) {
    Mesh mesh = GridView.meshOf(grid);
    MidPlane plane = MidPlane.of(mesh);
    problem.freeStream().ifPresent(stream -> requireInPlane("The free stream", stream, mesh));
    for (int cell = 0; cell < mesh.cellCount; cell += 1 + mesh.cellCount / 500) {
      requireInPlane(
          "The initial state", problem.initial().at(plane.point(mesh.centroid(cell)), 0), mesh);
    }
    problem
        .conditions(grid)
        .forEach(
            (name, condition) -> {
              Face face = grid.face(grid.boundaryFaces(name)[0]);
              State inside = problem.initial().at(plane.point(mesh.centroid(face.left())), 0);
              if (condition instanceof GhostRule rule && inside != null) {
                requireInPlane(
                    "The state on \"" + name + "\"",
                    rule.imposed(inside, plane.point(face.centroid()), face.normal(), 0),
                    mesh);
              }
            });
  }

  private static void requireInPlane(String what, @Nullable State state, Mesh mesh) {
    if (state != null) {
      new PlaneFlow(mesh.slabAxis).requireStates(what, state.primitive(), 0, 1);
    }
  }
}
