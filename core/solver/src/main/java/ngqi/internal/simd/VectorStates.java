package ngqi.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FaceBlock.AREA;
import static ngqi.internal.simd.FaceBlock.CORNER_SLOTS;
import static ngqi.internal.simd.FaceBlock.FACES;
import static ngqi.internal.simd.FaceBlock.PER_FACE;
import static ngqi.internal.simd.FaceBlock.SLOT;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.SPECIES;

import ngqi.internal.method.Interpolator;
import ngqi.internal.method.Workspace;

/**
 * The SIMD form of {@link Interpolator} for a block of faces. All comes from the five nodes of the
 * two cells: with S the sum of the face's three gradients and p a cell's apex, ḡ_T = S/3, ḡ_j = (S
 * + g_p)/4 and x_T − x_j = (x_T − x_p)/4.
 *
 * <p>Vectors never cross a call of our own here: a call that is not inlined would box them.
 */
final class VectorStates {
  // For each face: x_T − x_p on both sides, and x_i − x_T at the second and third corners.
  private static final int STEPS = 12;

  private final double[] slots;
  private final double[] transposed;
  private final double[] xyz;
  private final int[] nodes;
  private final int[] apexes;
  private final int[] apexPoints;
  private final int[] cells;
  private final double[] g;
  private final double[] w;
  private final double[] steps = new double[STEPS * FACES];
  private final Prefetch prefetch = new Prefetch();
  private final double sumWeight;
  private final double apexWeight;
  private final double halfKappa;

  VectorStates(Workspace work, Interpolator.Rule rule, FaceBlock block) {
    slots = block.slots;
    transposed = block.transposed;
    xyz = work.mesh.xyz;
    nodes = work.mesh.faceNodes;
    apexes = work.mesh.faceApexes;
    apexPoints = work.mesh.apexPoints;
    cells = work.mesh.faceCells;
    g = work.w.gradients;
    w = work.w.values;
    sumWeight = rule.slope(1.0 / 3, 1.0 / 4) / 4;
    apexWeight = rule.slope(0, 1.0 / 4) / 4;
    halfKappa = rule.kappa() / 2;
  }

  /** Fills the slots of a block of faces, and the area vectors of the transposed block. */
  void interpolate(int first, int count, boolean corners) {
    measure(first, count);
    prefetch.groups(w, cells, 2 * first, 2 * (first + count));
    for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
      interpolateLanes(first, count, lane, corners);
    }
  }

  private void measure(int first, int count) {
    for (int i = 0; i < count; i++) {
      int a = 3 * nodes[3 * (first + i)];
      int b = 3 * nodes[3 * (first + i) + 1];
      int c = 3 * nodes[3 * (first + i) + 2];
      int p = 3 * apexPoints[2 * (first + i)];
      int q = 3 * apexPoints[2 * (first + i) + 1];
      double bX = xyz[b] - xyz[a];
      double bY = xyz[b + 1] - xyz[a + 1];
      double bZ = xyz[b + 2] - xyz[a + 2];
      double cX = xyz[c] - xyz[a];
      double cY = xyz[c + 1] - xyz[a + 1];
      double cZ = xyz[c + 2] - xyz[a + 2];
      double tX = (bX + cX) * (1.0 / 3);
      double tY = (bY + cY) * (1.0 / 3);
      double tZ = (bZ + cZ) * (1.0 / 3);
      double leftX = xyz[a] - xyz[p] + tX;
      double leftY = xyz[a + 1] - xyz[p + 1] + tY;
      double leftZ = xyz[a + 2] - xyz[p + 2] + tZ;
      double rightX = xyz[a] - xyz[q] + tX;
      double rightY = xyz[a + 1] - xyz[q + 1] + tY;
      double rightZ = xyz[a + 2] - xyz[q + 2] + tZ;
      steps[STEPS * i] = leftX;
      steps[STEPS * i + 1] = leftY;
      steps[STEPS * i + 2] = leftZ;
      steps[STEPS * i + 3] = rightX;
      steps[STEPS * i + 4] = rightY;
      steps[STEPS * i + 5] = rightZ;
      steps[STEPS * i + 6] = bX - tX;
      steps[STEPS * i + 7] = bY - tY;
      steps[STEPS * i + 8] = bZ - tZ;
      steps[STEPS * i + 9] = cX - tX;
      steps[STEPS * i + 10] = cY - tY;
      steps[STEPS * i + 11] = cZ - tZ;
      transposed[AREA + i] = 0.5 * (bY * cZ - bZ * cY);
      transposed[AREA + FACES + i] = 0.5 * (bZ * cX - bX * cZ);
      transposed[AREA + 2 * FACES + i] = 0.5 * (bX * cY - bY * cX);
    }
  }

  /** Fills the slots for the variables from {@code lane} on. */
  private void interpolateLanes(int first, int count, int lane, boolean corners) {
    for (int i = 0; i < count; i++) {
      int face = first + i;
      int a = 3 * SIZE * nodes[3 * face] + lane;
      int b = 3 * SIZE * nodes[3 * face + 1] + lane;
      int c = 3 * SIZE * nodes[3 * face + 2] + lane;
      int p = 3 * SIZE * apexes[2 * face] + lane;
      int q = 3 * SIZE * apexes[2 * face + 1] + lane;
      int r = STEPS * i;
      int out = PER_FACE * i + lane;
      var leftCell = fromArray(SPECIES, w, SIZE * cells[2 * face] + lane);
      var rightCell = fromArray(SPECIES, w, SIZE * cells[2 * face + 1] + lane);
      var lx = broadcast(SPECIES, steps[r]);
      var ly = broadcast(SPECIES, steps[r + 1]);
      var lz = broadcast(SPECIES, steps[r + 2]);
      var rx = broadcast(SPECIES, steps[r + 3]);
      var ry = broadcast(SPECIES, steps[r + 4]);
      var rz = broadcast(SPECIES, steps[r + 5]);
      var px = fromArray(SPECIES, g, p);
      var py = fromArray(SPECIES, g, p + SIZE);
      var pz = fromArray(SPECIES, g, p + 2 * SIZE);
      var qx = fromArray(SPECIES, g, q);
      var qy = fromArray(SPECIES, g, q + SIZE);
      var qz = fromArray(SPECIES, g, q + 2 * SIZE);
      var ax = fromArray(SPECIES, g, a);
      var ay = fromArray(SPECIES, g, a + SIZE);
      var az = fromArray(SPECIES, g, a + 2 * SIZE);
      var bx = fromArray(SPECIES, g, b);
      var by = fromArray(SPECIES, g, b + SIZE);
      var bz = fromArray(SPECIES, g, b + 2 * SIZE);
      var cx = fromArray(SPECIES, g, c);
      var cy = fromArray(SPECIES, g, c + SIZE);
      var cz = fromArray(SPECIES, g, c + 2 * SIZE);
      var sx = ax.add(bx).add(cx);
      var sy = ay.add(by).add(cy);
      var sz = az.add(bz).add(cz);
      var sumLeft = sx.fma(lx, sy.fma(ly, sz.mul(lz)));
      var sumRight = sx.fma(rx, sy.fma(ry, sz.mul(rz)));
      var apexLeft = px.fma(lx, py.fma(ly, pz.mul(lz)));
      var apexRight = qx.fma(rx, qy.fma(ry, qz.mul(rz)));
      var sums = broadcast(SPECIES, sumWeight);
      var tips = broadcast(SPECIES, apexWeight);
      var left = sumLeft.fma(sums, apexLeft.fma(tips, leftCell));
      var right = sumRight.fma(sums, apexRight.fma(tips, rightCell));
      var shift = right.sub(left).mul(halfKappa);
      EXACT.cast(left.add(shift)).intoArray(slots, out);
      EXACT.cast(right.sub(shift)).intoArray(slots, out + SLOT);
      if (!corners) {
        continue;
      }
      // With d = x_i − x_T, a corner's slot is
      // base + 4 g_i · (2 x_T − x_j − x_k) + 4 (ḡ_j + ḡ_k) · d.
      // The three d add up to zero, so the first corner's is minus the sum of the others'.
      var base =
          leftCell
              .add(rightCell)
              .fma(
                  broadcast(SPECIES, 8),
                  sumLeft.add(sumRight).add(apexLeft.add(apexRight)).mul(0.25));
      var meanX = sx.add(sx).add(px.add(qx));
      var meanY = sy.add(sy).add(py.add(qy));
      var meanZ = sz.add(sz).add(pz.add(qz));
      var bothX = lx.add(rx);
      var bothY = ly.add(ry);
      var bothZ = lz.add(rz);
      var dbx = broadcast(SPECIES, steps[r + 6]);
      var dby = broadcast(SPECIES, steps[r + 7]);
      var dbz = broadcast(SPECIES, steps[r + 8]);
      var dcx = broadcast(SPECIES, steps[r + 9]);
      var dcy = broadcast(SPECIES, steps[r + 10]);
      var dcz = broadcast(SPECIES, steps[r + 11]);
      var meanB = meanX.fma(dbx, meanY.fma(dby, meanZ.mul(dbz)));
      var meanC = meanX.fma(dcx, meanY.fma(dcy, meanZ.mul(dcz)));
      int slot = out + SLOT * CORNER_SLOTS;
      EXACT
          .cast(ax.fma(bothX, ay.fma(bothY, az.fma(bothZ, base.sub(meanB).sub(meanC)))))
          .intoArray(slots, slot);
      EXACT
          .cast(ax.fma(dbx.add(dcx), ay.fma(dby.add(dcy), az.mul(dbz.add(dcz)))).neg())
          .intoArray(slots, slot + SLOT);
      EXACT
          .cast(bx.fma(bothX, by.fma(bothY, bz.fma(bothZ, base.add(meanB)))))
          .intoArray(slots, slot + 2 * SLOT);
      EXACT.cast(bx.fma(dbx, by.fma(dby, bz.mul(dbz)))).intoArray(slots, slot + 3 * SLOT);
      EXACT
          .cast(cx.fma(bothX, cy.fma(bothY, cz.fma(bothZ, base.add(meanC)))))
          .intoArray(slots, slot + 4 * SLOT);
      EXACT.cast(cx.fma(dcx, cy.fma(dcy, cz.mul(dcz)))).intoArray(slots, slot + 5 * SLOT);
    }
  }
}
