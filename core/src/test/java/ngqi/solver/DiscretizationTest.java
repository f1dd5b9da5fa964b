package ngqi.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ngqi.Samples;
import ngqi.gas.Fluxes;
import ngqi.gas.State;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiscretizationTest {
  static List<Scheme> schemes() {
    return List.of(
        Scheme.FANG1,
        Scheme.NGQI2_FC,
        Scheme.NGQI2_FC_COMPACT.withDissipation(0.3),
        Scheme.NGQI2_FC_LIMITED,
        Scheme.NGQI2_FC.withFlux(Fluxes.HLLC));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void aFreeStreamIsPreservedOnCurvedGrids(Scheme scheme) {
    for (int seed = 1; seed <= 3; seed++) {
      State stream = new Samples(seed).state();
      Grid grid = Grids.curvedWall(5, seed);
      Problem problem =
          Problems.freeStream(stream)
              .withBoundary("wall", BoundaryConditions.freeStream(stream))
              .withBoundary("far", BoundaryConditions.farField(stream));
      Discretization equations = Discretization.of(problem, grid, scheme);
      for (int cell = 0; cell < grid.cellCount(); cell++) {
        assertArrayEquals(new double[5], equations.residual(cell), 1e-13);
      }
      assertEquals(0, Solver.of(problem, grid, scheme).solve().steps());
    }
  }

  /**
   * The cells come from the tuned loop and the faces from the plain one, so this holds them equal.
   */
  @ParameterizedTest
  @MethodSource("schemes")
  void whatLeavesTheCellsCrossesTheBoundary(Scheme scheme) {
    Grid grid = Grids.bump(8, 3, 4);
    Discretization equations =
        Discretization.of(Problems.bump(), grid, scheme, noisyStates(grid, 0.05));
    double[] imbalance = new double[5];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double[] left = equations.residual(cell);
      for (int f : grid.cell(cell).faces()) {
        Face face = grid.face(f);
        for (int k = 0; k < 5; k++) {
          double flux =
              (equations.numericalFlux(f)[k] + equations.fluxCorrection(f)[k]) * face.area();
          left[k] -= face.left() == cell ? flux : -flux;
          imbalance[k] += (face.isBoundary() ? flux : 0) - equations.residual(cell)[k] / 4;
        }
      }
      assertArrayEquals(new double[5], left, 1e-14);
    }
    assertArrayEquals(new double[5], imbalance, 1e-13);
  }

  @Test
  void theJacobianMatchesDifferencesOfTheFirstOrderResidual() {
    Grid grid = Grids.bump(5, 2, 2);
    Scheme firstOrder = Scheme.FANG1.withInterpolation(Interpolation.CONSTANT);
    State[] states = noisyStates(grid, 0.2);
    Discretization equations = Discretization.of(Problems.bump(), grid, Scheme.NGQI2_FC, states);
    Samples samples = new Samples(5);
    double[][] change = new double[states.length][5];
    for (double[] row : change) {
      Arrays.setAll(row, k -> samples.between(-1e-7, 1e-7));
    }
    Discretization ahead =
        Discretization.of(Problems.bump(), grid, firstOrder, moved(states, change, 1));
    Discretization behind =
        Discretization.of(Problems.bump(), grid, firstOrder, moved(states, change, -1));
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double[] predicted = new double[5];
      for (int other = 0; other < grid.cellCount(); other++) {
        DMatrixRMaj block = equations.jacobian(cell, other);
        for (int i = 0; i < 25; i++) {
          predicted[i / 5] += block.get(i / 5, i % 5) * change[other][i % 5];
        }
      }
      for (int k = 0; k < 5; k++) {
        assertEquals((ahead.residual(cell)[k] - behind.residual(cell)[k]) / 2, predicted[k], 1e-14);
      }
    }
  }

  @Test
  void neighborsNeverShareAColor() {
    Grid grid = Grids.cube(6);
    int[] colors = Discretization.of(Problems.steadyCube(), grid, Scheme.FANG1).colors();
    for (int cell = 0; cell < colors.length; cell++) {
      for (int other : grid.cell(cell).neighbors()) {
        assertNotEquals(colors[cell], colors[other]);
      }
    }
  }

  private static State[] noisyStates(Grid grid, double noise) {
    Samples samples = new Samples(3);
    return Stream.generate(
            () ->
                State.of(
                    1 + samples.between(-noise, noise),
                    new Vec3(0.4, 0, 0).plus(samples.vector().times(noise)),
                    0.7 + samples.between(-noise, noise)))
        .limit(grid.cellCount())
        .toArray(State[]::new);
  }

  private static State[] moved(State[] states, double[][] change, double sign) {
    State[] moved = new State[states.length];
    for (int cell = 0; cell < states.length; cell++) {
      double[] u = states[cell].conserved();
      for (int k = 0; k < 5; k++) {
        u[k] += sign * change[cell][k];
      }
      Vec3 velocity = new Vec3(u[1], u[2], u[3]).times(1 / u[0]);
      moved[cell] = State.of(u[0], velocity, 0.4 * (u[4] - u[0] * velocity.dot(velocity) / 2));
    }
    return moved;
  }
}
