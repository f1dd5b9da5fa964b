package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import ngqi.grid.Grid;
import ngqi.internal.euler.GhostStates;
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
 * fitted by a quadratic. Its slope gives the normal to second order, which is what a third-order
 * wall needs. Where a quadratic does not describe the surface, the face's own normal stands in.
 */
public final class SurfaceNormals {
  /** Twice the unknowns, so that the misfit means something. */
  private static final int ENOUGH_POINTS = 10;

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
   * The paper's N_B for each of the given boundary faces: the mean of the unit normals at its three
   * nodes, made a unit vector that points out of the grid.
   */
  public static Vec3[] averaged(Grid grid, int[] faces) {
    if (GridView.meshOf(grid).slabAxis >= 0) {
      return RimNormals.averaged(GridView.meshOf(grid), faces);
    }
    SmoothSurface surface = new SmoothSurface(grid, faces);
    SurfaceNormals fits = new SurfaceNormals(surface);
    @Nullable Vec3[] atVertex = new Vec3[surface.vertexCount()];
    for (int vertex = 0; vertex < atVertex.length; vertex++) {
      Workers.checkStop();
      atVertex[vertex] = fits.normalAt(vertex);
    }
    Vec3[] normals = new Vec3[faces.length];
    for (int i = 0; i < faces.length; i++) {
      int face = i;
      Vec3 flat = surface.normal(face);
      normals[i] =
          surface.isInPlane(face)
              ? flat
              : GhostStates.wallNormal(
                  corner ->
                      Objects.requireNonNullElse(atVertex[surface.vertex(face, corner)], flat));
    }
    return normals;
  }

  private @Nullable Vec3 normalAt(int vertex) {
    List<Integer> fan = surface.facesAround(vertex);
    Vec3 sum = fan.stream().map(surface::normal).reduce(Vec3.ZERO, Vec3::plus);
    if (surface.isInPlane(fan.get(0)) || sum.length() < STEEPEST_COSINE * fan.size()) {
      return null;
    }
    Vec3 up = sum.unit();
    Set<Integer> faces = new LinkedHashSet<>(fan);
    List<Vec3> points = List.of();
    for (int ring = 2; ring <= 3 && points.size() < ENOUGH_POINTS; ring++) {
      widen(faces, up);
      points = offsets(faces, vertex);
    }
    Vec3 normal = points.size() < 5 ? null : fit(points, up);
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

  /** Fits height = a s + b t + c s² + d √2 s t + e t² through the origin. */
  private static @Nullable Vec3 fit(List<Vec3> points, Vec3 up) {
    Vec3 alongS = up.cross(Math.abs(up.x()) < 0.6 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).unit();
    Vec3 alongT = up.cross(alongS);
    DMatrixRMaj terms = new DMatrixRMaj(points.size() + 3, 5);
    DMatrixRMaj heights = new DMatrixRMaj(points.size() + 3, 1);
    for (int row = 0; row < points.size(); row++) {
      Vec3 point = points.get(row);
      double s = point.dot(alongS);
      double t = point.dot(alongT);
      double weight = 1 / point.dot(point);
      // With √2, flattening does not depend on which way s points.
      double[] values = {s, t, s * s, Math.sqrt(2) * s * t, t * t};
      for (int column = 0; column < 5; column++) {
        terms.set(row, column, weight * values[column]);
      }
      heights.set(row, weight * point.dot(up));
    }
    for (int i = 0; i < 3; i++) {
      terms.set(points.size() + i, 2 + i, FLATTENING);
    }
    DMatrixRMaj quadratic = new DMatrixRMaj(5, 1);
    double misfit = solve(terms, heights, quadratic);
    DMatrixRMaj linearTerms = CommonOps_DDRM.extract(terms, 0, terms.numRows, 0, 2);
    double bending = solve(linearTerms, heights, new DMatrixRMaj(2, 1));
    if (!(misfit <= MOST_MISFIT * bending)) {
      return null;
    }
    return up.minus(alongS.times(quadratic.get(0))).minus(alongT.times(quadratic.get(1))).unit();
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
