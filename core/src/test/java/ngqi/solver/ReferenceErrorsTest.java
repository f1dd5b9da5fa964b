package ngqi.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The errors of an independent C++ implementation, on its own grids. */
class ReferenceErrorsTest {
  private static final Map<String, Grid> GRIDS = new HashMap<>();

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/errors.csv", numLinesToSkip = 1)
  void matches(ArgumentsAccessor row) {
    Problem problem = problem(row.getString(0), row.getString(7));
    Grid grid =
        GRIDS.computeIfAbsent(
            row.getString(1), name -> Grids.read("src/test/resources/reference/" + name));
    String interpolation = row.getString(2).toUpperCase(Locale.ROOT).replace("UMUSCL", "LP_UMUSCL");
    Scheme scheme =
        Scheme.NGQI2
            .withInterpolation(Interpolation.valueOf(interpolation))
            .withDegree(row.getInteger(3))
            .withStencil(Stencil.valueOf(row.getString(4)))
            .withFluxCorrection(row.getBoolean(5))
            .withMassIterations(row.getInteger(6));
    Solver solver = Solver.of(problem, grid, scheme);
    Solution solution = (problem.isSteady() ? solver.orders(10) : solver).solve();

    assertTrue(solution.converged(), solution.toString());
    Variable[] variables = {Variable.DENSITY, Variable.U, Variable.ENTROPY};
    for (int i = 0; i < variables.length; i++) {
      Double expected = row.getDouble(8 + i);
      if (expected != null) {
        double tolerance = problem.isSteady() ? 1e-4 : 2e-3;
        assertEquals(
            expected,
            solution.error(variables[i]).l1(),
            tolerance * expected,
            variables[i].label());
      }
    }
  }

  private static Problem problem(String name, String wall) {
    Problem problem =
        switch (name) {
          case "steadyCube" -> Problems.steadyCube();
          case "curvedWall" -> Problems.curvedWall();
          case "unsteadyCube" -> Problems.unsteadyCube();
          case "vortex" -> Problems.vortex();
          case "bump" -> Problems.bump();
          default -> throw new IllegalArgumentException(name);
        };
    if ("face".equals(wall)) {
      return problem.withBoundary("wall", BoundaryConditions.slip());
    }
    if ("dirichlet".equals(wall)) {
      return problem.withBoundary(
          "wall", BoundaryConditions.dirichlet(problem.exact().orElseThrow()));
    }
    return problem;
  }
}
