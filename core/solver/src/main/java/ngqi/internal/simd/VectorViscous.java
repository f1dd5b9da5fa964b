package ngqi.internal.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static ngqi.internal.euler.Euler.SIZE;
import static ngqi.internal.simd.FaceBlock.AREA;
import static ngqi.internal.simd.FaceBlock.FACES;
import static ngqi.internal.simd.FaceBlock.FLUX;
import static ngqi.internal.simd.FaceBlock.PER_FACE;
import static ngqi.internal.simd.FaceBlock.ROWS;
import static ngqi.internal.simd.FaceBlock.SLOT;
import static ngqi.internal.simd.FaceBlock.SPEED;
import static ngqi.internal.simd.Lanes.EXACT;
import static ngqi.internal.simd.Lanes.SPECIES;

import java.util.Arrays;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Interpolator;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.Loop;
import ngqi.internal.viscous.DiffusiveFlux;
import ngqi.internal.viscous.ViscousFlux;

/**
 * The SIMD form of {@link ViscousFlux} on interior faces. Where {@link VectorFaces} has the same
 * states at hand it calls {@link #addTo}, and otherwise this is a pass of its own.
 */
final class VectorViscous implements Loop.Body {
  // Transposed, the state's rows come first, and then those of its derivatives.
  private static final int X = ROWS;
  private static final int Y = 2 * ROWS;
  private static final int Z = 3 * ROWS;

  // Rows for what is found face by face, and then for 1 / ρ, p / ρ and μ.
  private static final int DAMPING = 4 * ROWS;
  private static final int LEAST_DENSITY = DAMPING + FACES;
  private static final int LEAST_PRESSURE = LEAST_DENSITY + FACES;
  private static final int VOLUME = LEAST_PRESSURE + FACES;
  private static final int TEMPERATURE = VOLUME + FACES;
  private static final int MU = TEMPERATURE + FACES;

  private final Workspace work;
  private final ViscousFlux plain;
  private final Mesh mesh;
  private final double[] g;
  private final FaceBlock block;
  private final double[] slots;
  private final double[] t;
  private final VectorStates states;

  VectorViscous(Workspace work, ViscousFlux plain, FaceBlock block) {
    this.work = work;
    this.plain = plain;
    this.block = block;
    mesh = work.mesh;
    g = work.w.gradients;
    slots = block.slots;
    t = block.transposed;
    states = new VectorStates(work, Interpolator.Rule.NGQI, block);
  }

  @Override
  public void run(int from, int to) {
    for (int first = from; first < to; first += FACES) {
      int count = Math.min(FACES, to - first);
      states.interpolate(first, count, false);
      block.clearFlux();
      Arrays.fill(t, SPEED, SPEED + FACES, 0);
      addTo(first, count);
      for (int i = 0, face = first; i < count; i++, face++) {
        if (face >= mesh.interiorFaceCount || plain.isFirstOrder.test(face)) {
          plain.run(face, face + 1);
          continue;
        }
        for (int v = 1; v < SIZE; v++) {
          work.fluxes[SIZE * face + v] += t[FLUX + FACES * v + i];
        }
        work.speeds[face] += t[SPEED + i];
      }
    }
  }

  /**
   * Adds to the flux and the speed of a block whose slots hold its states, and overwrites those.
   */
  void addTo(int first, int count) {
    measure(first, count);
    for (int lane = 0; lane < SIZE; lane += Lanes.COUNT) {
      findGradients(first, count, lane);
    }
    block.transpose(0, 4);
    for (int i = 0; i < count; i += Lanes.COUNT) {
      findViscosity(i);
      addStress(i);
      addHeat(i);
    }
  }

  private void measure(int first, int count) {
    double[] w = work.w.values;
    for (int i = 0; i < count; i++) {
      int left = SIZE * mesh.faceCells[2 * (first + i)];
      int right = SIZE * mesh.faceCells[2 * (first + i) + 1];
      t[DAMPING + i] = DiffusiveFlux.damping(mesh, first + i);
      t[LEAST_DENSITY + i] = Math.min(w[left], w[right]) / 2;
      t[LEAST_PRESSURE + i] = Math.min(w[left + 4], w[right + 4]) / 2;
      t[MU + i] = first + i < mesh.interiorFaceCount ? plain.viscosity.mu() : 0;
    }
  }

  /** Replaces each face's two states by their mean and its three derivatives. */
  private void findGradients(int first, int count, int lane) {
    for (int i = 0; i < count; i++) {
      int a = 3 * SIZE * mesh.faceNodes[3 * (first + i)] + lane;
      int b = 3 * SIZE * mesh.faceNodes[3 * (first + i) + 1] + lane;
      int c = 3 * SIZE * mesh.faceNodes[3 * (first + i) + 2] + lane;
      int at = PER_FACE * i + lane;
      var left = fromArray(SPECIES, slots, at);
      var right = fromArray(SPECIES, slots, at + SLOT);
      var jump = right.sub(left).mul(t[DAMPING + i]);
      EXACT.cast(left.add(right).mul(0.5)).intoArray(slots, at);
      for (int axis = 0; axis < 3; axis++) {
        var sum =
            fromArray(SPECIES, g, a + SIZE * axis)
                .add(fromArray(SPECIES, g, b + SIZE * axis))
                .add(fromArray(SPECIES, g, c + SIZE * axis));
        EXACT
            .cast(jump.fma(broadcast(SPECIES, t[AREA + FACES * axis + i]), sum.mul(1.0 / 3)))
            .intoArray(slots, at + SLOT * (axis + 1));
      }
    }
  }

  private void findViscosity(int i) {
    var density = fromArray(SPECIES, t, i).max(fromArray(SPECIES, t, LEAST_DENSITY + i));
    var pressure =
        fromArray(SPECIES, t, 4 * FACES + i).max(fromArray(SPECIES, t, LEAST_PRESSURE + i));
    var volume = broadcast(SPECIES, 1).div(density);
    EXACT.cast(volume).intoArray(t, VOLUME + i);
    EXACT.cast(pressure.mul(volume)).intoArray(t, TEMPERATURE + i);
    if (plain.viscosity.reference() > 0) {
      followSutherland(i, plain.viscosity.reference(), plain.viscosity.sutherland());
    }
  }

  private void followSutherland(int i, double reference, double constant) {
    var temperature = fromArray(SPECIES, t, TEMPERATURE + i);
    var ratio = temperature.mul(1 / reference);
    var law = ratio.mul(ratio.sqrt()).mul(reference + constant).div(temperature.add(constant));
    EXACT.cast(law.mul(fromArray(SPECIES, t, MU + i))).intoArray(t, MU + i);
  }

  private void addStress(int i) {
    var squeeze =
        fromArray(SPECIES, t, X + FACES + i)
            .add(fromArray(SPECIES, t, Y + 2 * FACES + i))
            .add(fromArray(SPECIES, t, Z + 3 * FACES + i))
            .mul(-2.0 / 3);
    var mu = fromArray(SPECIES, t, MU + i);
    for (int k = 1; k <= 3; k++) {
      int own = FACES * k + i;
      int along = ROWS * k + i;
      var x = fromArray(SPECIES, t, X + own).add(fromArray(SPECIES, t, along + FACES));
      var y = fromArray(SPECIES, t, Y + own).add(fromArray(SPECIES, t, along + 2 * FACES));
      var z = fromArray(SPECIES, t, Z + own).add(fromArray(SPECIES, t, along + 3 * FACES));
      var sum = squeeze.mul(fromArray(SPECIES, t, AREA - FACES + own));
      sum = x.fma(fromArray(SPECIES, t, AREA + i), sum);
      sum = y.fma(fromArray(SPECIES, t, AREA + FACES + i), sum);
      var stress = z.fma(fromArray(SPECIES, t, AREA + 2 * FACES + i), sum).mul(mu);
      var work = stress.mul(fromArray(SPECIES, t, own));
      EXACT.cast(fromArray(SPECIES, t, FLUX + own).sub(stress)).intoArray(t, FLUX + own);
      int energy = FLUX + 4 * FACES + i;
      EXACT.cast(fromArray(SPECIES, t, energy).sub(work)).intoArray(t, energy);
    }
  }

  private void addHeat(int i) {
    var temperature = fromArray(SPECIES, t, TEMPERATURE + i);
    var nu = fromArray(SPECIES, t, MU + i).mul(fromArray(SPECIES, t, VOLUME + i));
    var conduction = nu.mul(-plain.conduction);
    var rate = nu.mul(fromArray(SPECIES, t, DAMPING + i)).mul(2 * plain.fastest);
    int energy = FLUX + 4 * FACES + i;
    for (int axis = 0; axis < 3; axis++) {
      int at = ROWS * (axis + 1) + i;
      var n = fromArray(SPECIES, t, AREA + FACES * axis + i);
      var slope =
          fromArray(SPECIES, t, at + 4 * FACES).sub(temperature.mul(fromArray(SPECIES, t, at)));
      EXACT.cast(slope.mul(n).fma(conduction, fromArray(SPECIES, t, energy))).intoArray(t, energy);
      EXACT.cast(n.mul(n).fma(rate, fromArray(SPECIES, t, SPEED + i))).intoArray(t, SPEED + i);
    }
  }
}
