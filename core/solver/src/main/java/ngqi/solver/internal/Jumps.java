package ngqi.solver.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/** Finds the jumps between neighbouring cells, and tells a shock from the others. */
final class Jumps {
  /** Neighbours whose densities or pressures differ by this factor have a jump between them. */
  private static final double JUMP = 2;

  /** A supersonic region with a lower Mach number ends in too weak a shock to matter. */
  private static final double POCKET = 1.1;

  private final Gas gas;
  private final Mesh mesh;
  private final State[] states;

  Jumps(Gas gas, Mesh mesh, IntFunction<State> stateOfCell) {
    this.gas = gas;
    this.mesh = mesh;
    states = IntStream.range(0, mesh.cellCount).mapToObj(stateOfCell).toArray(State[]::new);
  }

  /** The place of a jump of any kind. */
  Optional<Vec3> any() {
    return find(face -> isJump(gas, left(face), right(face)));
  }

  /** That of one in which the gas is compressed, as fast as the rise in pressure asks for. */
  Optional<Vec3> shock() {
    return find(face -> isJump(gas, left(face), right(face)) && isShock(face));
  }

  /** In a steady flow, where a supersonic region ends in a weak shock. */
  Optional<Vec3> endOfSupersonicRegion() {
    return Arrays.stream(states).anyMatch(state -> gas.mach(state) > POCKET)
        ? find(face -> (gas.mach(left(face)) > 1) != (gas.mach(right(face)) > 1) && isShock(face))
        : Optional.empty();
  }

  static boolean isJump(Gas gas, State a, State b) {
    return Math.max(a.density() / b.density(), a.pressure() / b.pressure()) > JUMP
        || Math.max(b.density() / a.density(), b.pressure() / a.pressure()) > JUMP
        || a.velocity().minus(b.velocity()).length()
            > Math.min(gas.soundSpeed(a), gas.soundSpeed(b));
  }

  /** Across a shock |Δv|² = −Δp Δ(1/ρ). A smeared one keeps that roughly. */
  private boolean isShock(int face) {
    State a = left(face);
    State b = right(face);
    Vec3 slowing = a.velocity().minus(b.velocity());
    Vec3 way =
        mesh.centroid(mesh.centroidPoints[2 * face + 1])
            .minus(mesh.centroid(mesh.faceCells[2 * face]));
    double ratio =
        (b.pressure() - a.pressure()) * (1 / a.density() - 1 / b.density()) / slowing.dot(slowing);
    return slowing.dot(MidPlane.of(mesh).vector(way)) > 0 && ratio > 0.25 && ratio < 4;
  }

  private Optional<Vec3> find(IntPredicate test) {
    return IntStream.range(0, mesh.interiorFaceCount)
        .filter(test)
        .mapToObj(face -> MidPlane.of(mesh).point(mesh.faceCentroid(face)))
        .findFirst();
  }

  private State left(int face) {
    return states[mesh.faceCells[2 * face]];
  }

  private State right(int face) {
    return states[mesh.faceCells[2 * face + 1]];
  }
}
