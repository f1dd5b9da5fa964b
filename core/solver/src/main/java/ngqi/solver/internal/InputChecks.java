package ngqi.solver.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.ArrayList;
import java.util.List;
import ngqi.gas.Gas;
import ngqi.gas.NumericalFlux;
import ngqi.gas.State;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.problem.internal.BoundaryMatch;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.NoSlip;
import ngqi.problem.internal.Samplers;
import ngqi.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** Checks that a problem, a grid and a scheme belong together. */
public final class InputChecks {
  private InputChecks() {}

  /** The grid itself, or with its periodic links joined. */
  public static Grid gridFor(Problem problem, Grid grid) {
    return BoundaryMatch.gridFor(grid, Require.given("problem", problem)::conditions);
  }

  /** The grids of a study, which are two or more of different sizes. */
  public static List<Grid> fromCoarseToFine(Grid... grids) {
    List<Grid> sorted = new ArrayList<>();
    for (Grid grid : Require.given("grids", grids)) {
      sorted.add(Require.given("a grid", grid));
    }
    sorted.sort((a, b) -> Integer.compare(a.cellCount(), b.cellCount()));
    if (sorted.size() < 2
        || sorted.stream().mapToInt(Grid::cellCount).distinct().count() < sorted.size()) {
      throw new IllegalArgumentException(
          "grids must be two or more, each of a different size, but their cell counts are "
              + sorted.stream().map(Grid::cellCount).toList());
    }
    return List.copyOf(sorted);
  }

  public static void require(Problem problem, Grid grid, Scheme scheme) {
    if (problem.isSteady() && problem.exact().filter(Samplers::usesTime).isPresent()) {
      throw timeInSteadyProblem(problem.name());
    }
    if (!problem.gas().equals(Gas.AIR)) {
      requireFluxOfGas(problem.gas(), scheme.flux());
    }
    problem
        .conditions(grid)
        .forEach(
            (name, condition) -> {
              if (condition instanceof NoSlip && problem.viscosity().isEmpty()) {
                throw new IllegalArgumentException(
                    "The wall \""
                        + name
                        + "\" is no-slip, but the gas has no viscosity. Give the problem withViscosity(mu, prandtl), or use a slip wall.");
              }
            });
    if (GridView.meshOf(grid).slabAxis >= 0) {
      requirePlaneFlow(problem, grid);
    }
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

  private static void requirePlaneFlow(Problem problem, Grid grid) {
    Mesh mesh = GridView.meshOf(grid);
    problem.freeStream().ifPresent(stream -> requireInPlane("The free stream", stream, mesh));
    // A sample of the cells is enough, and keeps the refusal quick.
    for (int cell = 0; cell < mesh.cellCount; cell += 1 + mesh.cellCount / 500) {
      requireInPlane("The initial state", problem.initial().at(mesh.centroid(cell), 0), mesh);
    }
    problem
        .conditions(grid)
        .forEach(
            (name, condition) -> {
              Face face = grid.face(grid.boundaryFaces(name)[0]);
              State inside = problem.initial().at(mesh.centroid(face.left()), 0);
              if (condition instanceof GhostRule rule && inside != null) {
                requireInPlane(
                    "The state on \"" + name + "\"",
                    rule.imposed(inside, face.centroid(), face.normal()),
                    mesh);
              }
            });
  }

  private static void requireInPlane(String what, @Nullable State state, Mesh mesh) {
    if (state != null
        && Math.abs(state.velocity().get(mesh.slabAxis))
            > 1e-9
                * Math.max(
                    state.velocity().length(), Math.sqrt(state.pressure() / state.density()))) {
      throw new IllegalArgumentException(
          what
              + " has the velocity "
              + state.velocity()
              + ", which crosses this 2D grid: "
              + "uvw".charAt(mesh.slabAxis)
              + " must be 0."
              + (mesh.slabAxis == 2
                  ? " For an angle of attack in the x-y plane, use State.freeStream(mach, attackDegrees), with two arguments."
                  : ""));
    }
  }
}
