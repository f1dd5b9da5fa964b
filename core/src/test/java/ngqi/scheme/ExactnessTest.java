package ngqi.scheme;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import ngqi.Samples;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Formula;
import ngqi.math.Vec3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every step is exact for the polynomials that it promises, on irregular grids. */
class ExactnessTest {
  private static final double ROUNDING = 1e-10;

  @ParameterizedTest
  @EnumSource(Stencil.class)
  void gradientsAreExactAtEveryNode(Stencil stencil) {
    for (int seed = 1; seed <= 8; seed++) {
      int degree = 1 + seed % 2;
      Grid grid = seed <= 4 ? Grids.cube(6, seed) : Grids.curvedWall(6, seed);
      Formula f = new Samples(seed).polynomial(degree);
      Scheme scheme =
          Scheme.NGQI2.withStencil(stencil).withDegree(degree).withDistanceWeighting(seed % 3);
      ScalarField field = ScalarField.sample(grid, scheme, f::at);
      for (int node = 0; node < grid.nodeCount(); node++) {
        assertEquals(0, field.gradient(node).minus(f.gradient(grid.node(node))).length(), ROUNDING);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void unitsAndStretchingDoNotSpoilTheFit(double unit) {
    Vec3 axis = new Vec3(1, 2, 3).unit();
    Grid grid =
        Grids.cube(6)
            .mapped(
                p -> Samples.rotate(new Vec3(p.x(), p.y(), 1e-4 * p.z()), axis, 0.7).times(unit));
    Formula f = new Samples(1).polynomial(2);
    ScalarField field = ScalarField.sample(grid, Scheme.NGQI2, p -> f.at(p.times(1 / unit)));
    for (int node = 0; node < grid.nodeCount(); node++) {
      Vec3 exact = f.gradient(grid.node(node).times(1 / unit));
      assertEquals(0, field.gradient(node).times(unit).minus(exact).length(), 1e-8);
    }
  }

  @ParameterizedTest
  @EnumSource(value = Interpolation.class, names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
  void allInterpolationsAreExactForLinearsAndOnlyNgqiForQuadratics(Interpolation rule) {
    assertEquals(0, worstInterpolationError(rule, 1), ROUNDING);
    assertEquals(rule == Interpolation.NGQI, worstInterpolationError(rule, 2) < ROUNDING);
  }

  private static double worstInterpolationError(Interpolation rule, int degree) {
    Samples samples = new Samples(degree);
    Grid grid = Grids.curvedWall(6);
    Formula f = samples.polynomial(degree);
    ScalarField field = ScalarField.sample(grid, Scheme.NGQI2.withInterpolation(rule), f::at);
    double worst = 0;
    for (int face = 0; face < grid.faceCount(); face++) {
      double exact = f.at(grid.face(face).centroid());
      Vec3 point = samples.vector();
      int node = face % grid.nodeCount();
      worst += Math.abs(field.left(face) - exact) + Math.abs(field.right(face) - exact);
      worst += Math.abs(field.at(grid.face(face).left(), point) - f.at(point));
      worst += Math.abs(field.nodeValue(node) - f.at(grid.node(node)));
    }
    return worst / grid.faceCount();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void bothQuadraturesAreExactForQuadratics(long seed) {
    Grid grid = Grids.cube(5, seed);
    Formula f = new Samples(seed).polynomial(2);
    ScalarField field = ScalarField.sample(grid, Scheme.NGQI2, f::at);
    for (int face = 0; face < grid.faceCount(); face++) {
      assertEquals(
          mean(f, grid.face(face).vertices()),
          field.left(face) + field.faceCorrection(face),
          ROUNDING);
    }
    double[] averages = new double[grid.cellCount()];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      averages[cell] = mean(f, grid.cell(cell).vertices());
      assertEquals(averages[cell], field.value(cell) + field.cellCorrection(cell), ROUNDING);
      assertEquals(
          field.cellCorrection(cell),
          field.withGradients(f::gradient).cellCorrection(cell),
          ROUNDING);
    }
    assertArrayEquals(
        field.values(),
        ScalarField.of(grid, Scheme.NGQI2, averages).massIterated(30).values(),
        ROUNDING);
  }

  /** The classical rules on corners and edge midpoints, which are exact for quadratics. */
  private static double mean(Formula f, Vec3[] corners) {
    double sum = 0;
    for (int i = 0; i < corners.length; i++) {
      sum += corners.length == 3 ? 0 : -f.at(corners[i]) / 20;
      for (int j = 0; j < i; j++) {
        sum += f.at(Vec3.mean(corners[i], corners[j])) / (corners.length == 3 ? 3 : 5);
      }
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void theProjectedDerivativeNeedsNoGradient(int count) {
    Samples samples = new Samples(count);
    for (int trial = 0; trial < 100; trial++) {
      Vec3[] corners = Stream.generate(samples::vector).limit(count).toArray(Vec3[]::new);
      Formula f = samples.polynomial(1);
      double[] values = Arrays.stream(corners).mapToDouble(f::at).toArray();
      Vec3 point = Vec3.mean(corners[0], corners[1], corners[1], corners[count - 1]);
      double exact = f.at(point) - f.at(Vec3.mean(corners));
      assertEquals(exact, ProjectedDerivative.toward(point, corners, values), ROUNDING);
      assertEquals(
          exact,
          ProjectedDerivative.greenGauss(corners, values).dot(point.minus(Vec3.mean(corners))),
          ROUNDING);
    }
  }
}
