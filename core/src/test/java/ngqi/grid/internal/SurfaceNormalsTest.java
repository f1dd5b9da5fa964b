package ngqi.grid.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import org.junit.jupiter.api.Test;

class SurfaceNormalsTest {
  /** How far each face's estimate is from what it should be. */
  private static double[] errors(Grid grid, String boundary, Function<Face, Vec3> expected) {
    int[] faces = grid.boundaryFaces(boundary);
    Vec3[] n = SurfaceNormals.atCorners(GridView.meshOf(grid), faces, 2);
    double[] errors = new double[faces.length];
    for (int i = 0; i < faces.length; i++) {
      Vec3 estimate = Vec3.mean(n[3 * i], n[3 * i + 1], n[3 * i + 2]).unit();
      assertEquals(1, estimate.length(), 1e-14);
      errors[i] = estimate.minus(expected.apply(grid.face(faces[i]))).length();
    }
    return errors;
  }

  private static Function<Face, Vec3> averaging(UnaryOperator<Vec3> exact) {
    return face ->
        Vec3.mean(Arrays.stream(face.vertices()).map(exact).map(Vec3::unit).toArray(Vec3[]::new))
            .unit();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  private static Vec3 tilted(Vec3 p) {
    Vec3 axis = new Vec3(1, 2, 3).unit();
    return axis.times(axis.dot(p)).plus(axis.cross(p));
  }

  @Test
  void planesAndTheirEdgesAreExact() {
    for (int n : new int[] {2, 3, 6}) {
      Grid box = Grids.cube(n).mapped(SurfaceNormalsTest::tilted);
      assertEquals(0, largest(errors(box, "far", Face::normal)), 1e-14);
    }
  }

  @Test
  void aShallowRampStaysSharpEvenOneCellThick() {
    for (int layers : new int[] {1, 4}) {
      Grid ramp =
          Grids.box(Vec3.ZERO, new Vec3(8, 2, 1), 8, layers, 2, 1)
              .mapped(p -> new Vec3((double) Math.round(p.x()), p.y(), p.z()))
              .mapped(p -> new Vec3(p.x(), p.y(), p.z() + 0.1 * Math.max(0, p.x() - 4)));
      assertEquals(0, largest(errors(ramp, "far", Face::normal)), 1e-14, layers + " layers");
    }
  }

  @Test
  void theErrorIsOfSecondOrderOnADoublyCurvedWall() {
    double[] mean = new double[2];
    for (int level = 0; level < 2; level++) {
      int n = 16 << level;
      Grid grid =
          Grids.box(Vec3.ZERO, new Vec3(1, 1, 1), n, n, 1, 1)
              .withBoundary("wall", (p, normal) -> normal.z() < -0.9)
              .mapped(p -> p.plus(new Vec3(0, 0, 0.3 * Math.sin(3 * p.x() + p.y()) * p.y())));
      UnaryOperator<Vec3> exact =
          p -> {
            double phase = 3 * p.x() + p.y();
            double slope = 0.3 * Math.cos(phase) * p.y();
            return new Vec3(3 * slope, slope + 0.3 * Math.sin(phase), -1);
          };
      mean[level] = Arrays.stream(errors(grid, "wall", averaging(exact))).average().orElseThrow();
    }
    assertTrue(mean[0] / mean[1] > Math.pow(2, 1.8), Arrays.toString(mean));
  }

  @Test
  void aCubicFitIsOfThirdOrderAtEveryNodeOfAWallWithInflections() {
    double[] worst = new double[2];
    for (int level = 0; level < 2; level++) {
      int n = 16 << level;
      Grid grid =
          Grids.box(Vec3.ZERO, new Vec3(1, 1, 1), n, n, 1, 2)
              .withBoundary("wall", (p, normal) -> normal.z() < -0.9)
              .mapped(p -> p.plus(new Vec3(0, 0, 0.1 * Math.sin(5 * p.x()) * Math.cos(4 * p.y()))));
      int[] faces = grid.boundaryFaces("wall");
      Vec3[] normals = SurfaceNormals.atCorners(GridView.meshOf(grid), faces, 3);
      for (int i = 0; i < normals.length; i++) {
        Vec3 p = grid.face(faces[i / 3]).vertices()[i % 3];
        Vec3 exact =
            new Vec3(
                0.5 * Math.cos(5 * p.x()) * Math.cos(4 * p.y()),
                -0.4 * Math.sin(5 * p.x()) * Math.sin(4 * p.y()),
                -1);
        worst[level] = Math.max(worst[level], normals[i].minus(exact.unit()).length());
      }
    }
    assertTrue(worst[0] / worst[1] > Math.pow(2, 2.5), Arrays.toString(worst));
  }

  @Test
  void aCurvedWallIsNotBentByThePlanesThatShareItsName() {
    Grid grid = Grids.curvedWall(9).withBoundary("all", (p, n) -> true);
    Function<Face, Vec3> radial = averaging(p -> new Vec3(p.x(), 0, p.z()));
    Function<Face, Vec3> expected =
        face -> {
          double along = radial.apply(face).dot(face.normal());
          return Math.abs(along) < 0.5
              ? face.normal()
              : radial.apply(face).times(Math.signum(along));
        };
    // Face normals are out by 0.05.
    assertEquals(0, largest(errors(grid, "all", expected)), 0.005);
  }

  @Test
  void theEstimateDoesNotDependOnUnitsOrAxes() {
    Grid grid = Grids.curvedWall(7);
    double[] plain = errors(grid, "wall", Face::normal);
    double[] moved = errors(grid.mapped(p -> tilted(p).times(1e-6)), "wall", Face::normal);
    Arrays.sort(plain);
    Arrays.sort(moved);
    for (int i = 0; i < plain.length; i++) {
      assertEquals(plain[i], moved[i], 1e-10);
    }
  }

  @Test
  void aRoughWallStaysCloseToItsFaces() {
    Grid grid =
        Grids.cube(9)
            .mapped(
                p -> p.plus(new Vec3(0, 0, 0.015 * Math.sin(97 * p.x()) * Math.cos(61 * p.y()))))
            .withBoundary("rough", (p, n) -> n.z() < -0.7);
    assertTrue(largest(errors(grid, "rough", Face::normal)) < 0.3);
  }
}
