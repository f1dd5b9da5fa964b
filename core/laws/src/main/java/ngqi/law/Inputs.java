package ngqi.law;

import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.formula.Graph;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * The values of the variables of a law's graph, for one thread. On a 2D grid, every point and
 * normal that passes through here lies in the middle plane.
 */
final class Inputs {
  final double[] values;

  private final Mesh mesh;
  private final MidPlane plane;
  private final int size;

  Inputs(Terms terms, Mesh mesh) {
    this.mesh = mesh;
    plane = MidPlane.of(mesh);
    size = terms.size;
    values = terms.newInputs();
  }

  /** A unit normal along which no flux is likely to vanish. */
  static double[] oblique() {
    return new double[] {6.0 / 7, 3.0 / 7, 2.0 / 7};
  }

  void moveTo(double[] points, int point, double time) {
    copy(points, 3 * point, 0, 3);
    plane.project(values);
    values[Graph.TIME] = time;
  }

  void moveToFace(int face, double time) {
    mesh.faceCentroid(face, values);
    plane.project(values);
    values[Graph.TIME] = time;
  }

  /** With the step from the face's centroid. */
  void moveToNode(int face, int node, double time) {
    moveTo(mesh.xyz, node, time);
    for (int axis = 0; axis < 3; axis++) {
      values[Terms.STEP + axis] =
          axis == mesh.slabAxis ? 0 : values[axis] - mesh.faceCentroid(face, axis);
    }
  }

  /**
   * Takes the direction of a unit normal's part in the plane, and returns that part's length. A
   * flux is linear in the normal, so that length is its factor.
   */
  double setNormal(double[] n) {
    int across = mesh.slabAxis;
    if (across < 0) {
      copy(n, 0, Terms.NORMAL, 3);
      return 1;
    }
    int a = (across + 1) % 3;
    int b = (across + 2) % 3;
    double length = Math.sqrt(n[a] * n[a] + n[b] * n[b]);
    values[Terms.NORMAL + across] = 0;
    values[Terms.NORMAL + a] = length > 0 ? n[a] / length : 1;
    values[Terms.NORMAL + b] = length > 0 ? n[b] / length : 0;
    return length;
  }

  /** Sets the state whose variables start at {@code side} from {@code w[at]} on. */
  void setState(int side, double[] w, int at) {
    copy(w, at, side, size);
  }

  /** For so few numbers, a loop is faster than System.arraycopy. */
  private void copy(double[] from, int at, int to, int count) {
    for (int i = 0; i < count; i++) {
      values[to + i] = from[at + i];
    }
  }

  Vec3 point() {
    return Vectors.at(values, 0);
  }
}
