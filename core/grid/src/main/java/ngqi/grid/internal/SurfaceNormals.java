package ngqi.grid.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the normals of the true surface from its triangles alone.
 *
 * <p>At each node, on each side of any sharp edge, the surface's height over a tangent plane is
 * fitted by a polynomial, whose slope gives the normal. A cubic is third order, and holds where the
 * surface has an inflection. Where it does not describe the surface a quadratic is tried, and then
 * the face's own normal stands in.
 */
public final class SurfaceNormals {

  /** Beyond the unknowns, so that the misfit means something. */
  private static final int SPARE_POINTS = 5;

  /**
   * The fraction of the surface's bending that a fit may leave unexplained. A crease leaves more.
   */
  private static final double MOST_MISFIT = 0.2;

  /** Beyond 60° from the tangent plane, a surface is no longer a gentle height over it. */
  private static final double STEEPEST_COSINE = 0.5;

  /** Settles a curvature that the points leave open, as across a slab one cell thick, at zero. */
  private static final double FLATTENING = 1e-2;

  private final SmoothSurface surface;

  private SurfaceNormals(SmoothSurface surface) {
    this.surface = surface;
  }

  /**
   * The unit normals at the three corners of each of the given boundary faces, which point out of
   * the grid. They are kept with it, and nothing may write to them.
   *
   * @param degree the highest that a fit may have: 2 or 3
   */
  public static Vec3[] atCorners(Mesh mesh, int[] faces, int degree) {
    return mesh.derived(
        List.of(SurfaceNormals.class, IntBuffer.wrap(faces.clone()), degree),
        Vec3[].class,
        () ->
            mesh.slabAxis >= 0
                ? RimNormals.atCorners(mesh, faces)
                : new SurfaceNormals(new SmoothSurface(mesh, faces))
                    .atCorners(faces.length, degree));
  }

  private Vec3[] atCorners(int faceCount, int degree) {
    @Nullable Vec3[] atVertex = new Vec3[surface.vertexCount()];
    for (int vertex = 0; vertex < atVertex.length; vertex++) {
      Workers.checkStop();
      for (int tried = degree; tried >= 2 && atVertex[vertex] == null; tried--) {
        atVertex[vertex] = normalAt(vertex, tried);
      }
    }
    Vec3[] normals = new Vec3[3 * faceCount];
    Arrays.setAll(
        normals,
        i ->
            Objects.requireNonNullElse(
                surface.isInPlane(i / 3) ? null : atVertex[surface.vertex(i / 3, i % 3)],
                surface.normal(i / 3)));
    return normals;
  }

  private @Nullable Vec3 normalAt(int vertex, int degree) {
    List<Integer> fan = surface.facesAround(vertex);
    Vec3 sum = fan.stream().map(surface::normal).reduce(Vec3.ZERO, Vec3::plus);
    if (surface.isInPlane(fan.get(0)) || sum.length() < STEEPEST_COSINE * fan.size()) {
      return null;
    }
    Vec3 up = sum.unit();
    Set<Integer> faces = new LinkedHashSet<>(fan);
    List<Vec3> points = List.of();

    // On a rim all points lie to one side, and two rings of them do not determine a cubic.
    int leastRings = vertices(faces).size() > fan.size() + 1 ? degree : 2;
    for (int ring = 2;
        ring <= leastRings
            || (ring <= degree + 1 && points.size() < unknowns(degree) + SPARE_POINTS);
        ring++) {
      widen(faces, up);
      points = offsets(faces, vertex);
    }
    Vec3 normal =
        points.size() < unknowns(degree) + (degree == 2 ? 0 : SPARE_POINTS)
            ? null
            : fit(points, up, degree);
    if (normal == null) {
      return null;
    }
    // A sound normal strays no further than the faces themselves do.
    double spread = 0;
    for (int face : faces) {
      spread = Math.max(spread, surface.normal(face).minus(up).length());
    }
    boolean sound =
        normal.minus(up).length() <= 1.5 * spread
            && fan.stream().allMatch(face -> SmoothSurface.isSmooth(normal, surface.normal(face)));
    return sound ? normal : null;
  }

  private static int unknowns(int degree) {
    return degree * (degree + 3) / 2;
  }

  private void widen(Set<Integer> faces, Vec3 up) {
    for (int vertex : vertices(faces)) {
      for (int face : surface.facesAround(vertex)) {
        if (surface.normal(face).dot(up) > STEEPEST_COSINE) {
          faces.add(face);
        }
      }
    }
  }

  private Set<Integer> vertices(Set<Integer> faces) {
    Set<Integer> vertices = new LinkedHashSet<>();
    for (int face : faces) {
      for (int corner = 0; corner < 3; corner++) {
        vertices.add(surface.vertex(face, corner));
      }
    }
    return vertices;
  }

  /** The other vertices of these faces as seen from this one, scaled to lie within distance 1. */
  private List<Vec3> offsets(Set<Integer> faces, int vertex) {
    List<Vec3> points = new ArrayList<>();
    for (int other : vertices(faces)) {
      Vec3 offset = surface.position(other).minus(surface.position(vertex));
      if (offset.length() > 0) {
        points.add(offset);
      }
    }
    double reach = points.stream().mapToDouble(Vec3::length).max().orElse(1);
    points.replaceAll(point -> point.times(1 / reach));
    return points;
  }

  /** Fits height = a s + b t + c s² + d √2 s t + e t², and any cubic terms, through the origin. */
  private static @Nullable Vec3 fit(List<Vec3> points, Vec3 up, int degree) {
    int unknowns = unknowns(degree);
    int rows = points.size() + unknowns - 2;
    Vec3 alongS = up.cross(Math.abs(up.x()) < 0.6 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).unit();
    Vec3 alongT = up.cross(alongS);
    DMatrixRMaj terms = new DMatrixRMaj(rows, unknowns);
    DMatrixRMaj heights = new DMatrixRMaj(rows, 1);
    for (int row = 0; row < points.size(); row++) {
      Vec3 point = points.get(row);
      double s = point.dot(alongS);
      double t = point.dot(alongT);
      double weight = 1 / point.dot(point);
      // With the roots, flattening does not depend on which way s points.
      double[] values = {
        s,
        t,
        s * s,
        Math.sqrt(2) * s * t,
        t * t,
        s * s * s,
        Math.sqrt(3) * s * s * t,
        Math.sqrt(3) * s * t * t,
        t * t * t
      };
      for (int column = 0; column < unknowns; column++) {
        terms.set(row, column, weight * values[column]);
      }
      heights.set(row, weight * point.dot(up));
    }
    for (int i = 0; i < unknowns - 2; i++) {
      terms.set(points.size() + i, 2 + i, FLATTENING);
    }
    DMatrixRMaj polynomial = new DMatrixRMaj(unknowns, 1);
    double misfit = solve(terms, heights, polynomial);
    DMatrixRMaj linearTerms = CommonOps_DDRM.extract(terms, 0, terms.numRows, 0, 2);
    double bending = solve(linearTerms, heights, new DMatrixRMaj(2, 1));
    if (!(misfit <= MOST_MISFIT * bending)) {
      return null;
    }
    return up.minus(alongS.times(polynomial.get(0))).minus(alongT.times(polynomial.get(1))).unit();
  }

  /** Solves by least squares, and returns the size of what is left: NaN if it cannot. */
  private static double solve(DMatrixRMaj terms, DMatrixRMaj heights, DMatrixRMaj solution) {
    LinearSolverDense<DMatrixRMaj> qr = LinearSolverFactory_DDRM.qr(terms.numRows, terms.numCols);
    if (!qr.setA(terms.copy())) {
      return Double.NaN;
    }
    qr.solve(heights.copy(), solution);
    DMatrixRMaj left = heights.copy();
    CommonOps_DDRM.multAdd(-1, terms, solution, left);
    return NormOps_DDRM.normF(left);
  }
}
