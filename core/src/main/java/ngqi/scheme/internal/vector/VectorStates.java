package ngqi.scheme.internal.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.gas.internal.Euler.SIZE;
import static ngqi.scheme.internal.Field.PADDED;
import static ngqi.scheme.internal.vector.FaceBlock.AREA;
import static ngqi.scheme.internal.vector.FaceBlock.CORNER_SLOTS;
import static ngqi.scheme.internal.vector.FaceBlock.FACES;
import static ngqi.scheme.internal.vector.FaceBlock.PER_FACE;
import static ngqi.scheme.internal.vector.FaceBlock.SLOT;
import static ngqi.scheme.internal.vector.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import ngqi.grid.internal.Mesh;
import ngqi.scheme.Interpolation;
import ngqi.scheme.internal.FaceData;

/**
 * The twin of {@link ngqi.scheme.internal.Interpolator} for a block of faces. All comes from the
 * five nodes of the two cells: with S the sum of the face's three gradients and p a cell's apex,
 * ḡ_T = S/3, ḡ_j = (S + g_p)/4 and x_T − x_j = (x_T − x_p)/4.
 *
 * <p>Vectors never cross a call of our own here: a call that is not inlined would box them.
 */
final class VectorStates {
  // For each face: x_T − x_j, x_T − x_k, and x_i − x_T at the three corners.
  private static final int STEPS = 16;

  private final Mesh mesh;
  private final FaceData data;
  private final double[] slots;
  private final double[] steps = new double[STEPS * FACES];
  private final double sumWeight;
  private final double apexWeight;
  private final double halfKappa;

  VectorStates(FaceData data, double[] slots) {
    this.data = data;
    this.slots = slots;
    mesh = data.mesh;
    Interpolation rule = data.scheme.interpolation();
    sumWeight = rule.pointWeight() / 3 + rule.cellWeight() / 4;
    apexWeight = rule.cellWeight() / 4;
    halfKappa = rule.kappa() / 2;
  }

  /** Finds the steps, and writes the area vectors into the turned block. */
  void measure(int first, int count, double[] turned) {
    double[] xyz = mesh.xyz;
    for (int i = 0; i < count; i++) {
      int face = first + i;
      int a = 3 * mesh.faceNodes[3 * face];
      int b = 3 * mesh.faceNodes[3 * face + 1];
      int c = 3 * mesh.faceNodes[3 * face + 2];
      int p = 3 * mesh.faceApexes[2 * face];
      int q = 3 * mesh.faceApexes[2 * face + 1];
      int at = STEPS * i;
      for (int axis = 0; axis < 3; axis++) {
        double center = (xyz[a + axis] + xyz[b + axis] + xyz[c + axis]) * (1.0 / 3);
        steps[at + axis] = 0.25 * (center - xyz[p + axis]);
        steps[at + 3 + axis] = 0.25 * (center - xyz[q + axis]);
        steps[at + 6 + axis] = xyz[a + axis] - center;
        steps[at + 9 + axis] = xyz[b + axis] - center;
        steps[at + 12 + axis] = xyz[c + axis] - center;
      }
      double bx = xyz[b] - xyz[a];
      double by = xyz[b + 1] - xyz[a + 1];
      double bz = xyz[b + 2] - xyz[a + 2];
      double cx = xyz[c] - xyz[a];
      double cy = xyz[c + 1] - xyz[a + 1];
      double cz = xyz[c + 2] - xyz[a + 2];
      turned[AREA + i] = 0.5 * (by * cz - bz * cy);
      turned[AREA + FACES + i] = 0.5 * (bz * cx - bx * cz);
      turned[AREA + 2 * FACES + i] = 0.5 * (bx * cy - by * cx);
    }
  }

  /** Fills the slots of the i-th face of the block, for the variables from {@code lane} on. */
  void interpolate(int face, int i, int lane, boolean corners) {
    double[] g = data.state.gradients;
    int a = 3 * PADDED * mesh.faceNodes[3 * face] + lane;
    int b = 3 * PADDED * mesh.faceNodes[3 * face + 1] + lane;
    int c = 3 * PADDED * mesh.faceNodes[3 * face + 2] + lane;
    int p = 3 * PADDED * mesh.faceApexes[2 * face] + lane;
    int q = 3 * PADDED * mesh.faceApexes[2 * face + 1] + lane;
    int r = STEPS * i;
    int out = PER_FACE * i + lane;
    DoubleVector ax = fromArray(SPECIES, g, a);
    DoubleVector ay = fromArray(SPECIES, g, a + PADDED);
    DoubleVector az = fromArray(SPECIES, g, a + 2 * PADDED);
    DoubleVector bx = fromArray(SPECIES, g, b);
    DoubleVector by = fromArray(SPECIES, g, b + PADDED);
    DoubleVector bz = fromArray(SPECIES, g, b + 2 * PADDED);
    DoubleVector cx = fromArray(SPECIES, g, c);
    DoubleVector cy = fromArray(SPECIES, g, c + PADDED);
    DoubleVector cz = fromArray(SPECIES, g, c + 2 * PADDED);
    DoubleVector px = fromArray(SPECIES, g, p);
    DoubleVector py = fromArray(SPECIES, g, p + PADDED);
    DoubleVector pz = fromArray(SPECIES, g, p + 2 * PADDED);
    DoubleVector qx = fromArray(SPECIES, g, q);
    DoubleVector qy = fromArray(SPECIES, g, q + PADDED);
    DoubleVector qz = fromArray(SPECIES, g, q + 2 * PADDED);
    DoubleVector sx = ax.add(bx).add(cx);
    DoubleVector sy = ay.add(by).add(cy);
    DoubleVector sz = az.add(bz).add(cz);
    DoubleVector lx = broadcast(SPECIES, steps[r]);
    DoubleVector ly = broadcast(SPECIES, steps[r + 1]);
    DoubleVector lz = broadcast(SPECIES, steps[r + 2]);
    DoubleVector rx = broadcast(SPECIES, steps[r + 3]);
    DoubleVector ry = broadcast(SPECIES, steps[r + 4]);
    DoubleVector rz = broadcast(SPECIES, steps[r + 5]);
    DoubleVector sumLeft = sx.fma(lx, sy.fma(ly, sz.mul(lz)));
    DoubleVector sumRight = sx.fma(rx, sy.fma(ry, sz.mul(rz)));
    DoubleVector apexLeft = px.fma(lx, py.fma(ly, pz.mul(lz)));
    DoubleVector apexRight = qx.fma(rx, qy.fma(ry, qz.mul(rz)));
    DoubleVector leftCell =
        fromArray(SPECIES, data.state.values, SIZE * mesh.faceCells[2 * face] + lane);
    DoubleVector rightCell =
        fromArray(SPECIES, data.state.values, SIZE * mesh.faceCells[2 * face + 1] + lane);
    DoubleVector sums = broadcast(SPECIES, sumWeight);
    DoubleVector apexes = broadcast(SPECIES, apexWeight);
    DoubleVector left = sumLeft.fma(sums, apexLeft.fma(apexes, leftCell));
    DoubleVector right = sumRight.fma(sums, apexRight.fma(apexes, rightCell));
    DoubleVector shift = right.sub(left).mul(halfKappa);
    left.add(shift).intoArray(slots, out);
    right.sub(shift).intoArray(slots, out + SLOT);
    if (!corners) {
      return;
    }
    // The state at corner i is base + (2 g_i · d_i + g_i · (r_L + r_R) + (ḡ_j + ḡ_k) · d_i) / 4.
    DoubleVector half = broadcast(SPECIES, 0.5);
    DoubleVector quarter = broadcast(SPECIES, 0.25);
    DoubleVector base =
        leftCell
            .add(rightCell)
            .fma(half, sumLeft.add(sumRight).add(apexLeft.add(apexRight)).mul(0.0625));
    DoubleVector meanX = sx.fma(half, px.add(qx).mul(quarter));
    DoubleVector meanY = sy.fma(half, py.add(qy).mul(quarter));
    DoubleVector meanZ = sz.fma(half, pz.add(qz).mul(quarter));
    DoubleVector bothX = lx.add(rx);
    DoubleVector bothY = ly.add(ry);
    DoubleVector bothZ = lz.add(rz);
    for (int corner = 0; corner < 3; corner++) {
      int node = corner == 0 ? a : corner == 1 ? b : c;
      DoubleVector gx = fromArray(SPECIES, g, node);
      DoubleVector gy = fromArray(SPECIES, g, node + PADDED);
      DoubleVector gz = fromArray(SPECIES, g, node + 2 * PADDED);
      DoubleVector dx = broadcast(SPECIES, steps[r + 6 + 3 * corner]);
      DoubleVector dy = broadcast(SPECIES, steps[r + 7 + 3 * corner]);
      DoubleVector dz = broadcast(SPECIES, steps[r + 8 + 3 * corner]);
      DoubleVector rise = gx.fma(dx, gy.fma(dy, gz.mul(dz)));
      DoubleVector rest =
          gx.fma(bothX, gy.fma(bothY, gz.mul(bothZ)))
              .add(meanX.fma(dx, meanY.fma(dy, meanZ.mul(dz))));
      int slot = out + SLOT * (CORNER_SLOTS + 2 * corner);
      rest.fma(quarter, rise.fma(half, base)).intoArray(slots, slot);
      rise.intoArray(slots, slot + SLOT);
    }
  }
}
