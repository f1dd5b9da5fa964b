package ngqi.validation;

import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import org.ejml.data.Complex_F64;

/**
 * Potential flow round a symmetric Kármán-Trefftz aerofoil, which is the conformal image of a
 * circle. It is 13% thick, with a trailing edge of 15°. The gas is isentropic, with the stream's
 * total enthalpy. So the flow solves the Euler equations if a source adds the mass that its change
 * of density needs.
 */
final class PotentialAerofoil {
  private static final double ATTACK = Math.toRadians(3);
  static final State STREAM = State.freeStream(0.3, Math.toDegrees(ATTACK));

  // The circle passes through ζ = 1, which becomes the trailing edge.
  private static final double RADIUS = 1.06;
  private static final Complex_F64 CENTER = real(1 - RADIUS);
  private static final double POWER = 2 - 15.0 / 180;

  static final double CHORD = POWER - image(real(1 - 2 * RADIUS)).real;

  /** By the Kutta-Joukowski theorem. There is no drag. */
  static final double LIFT = 8 * Math.PI * RADIUS * Math.sin(ATTACK) / CHORD;

  private PotentialAerofoil() {}

  static Problem problem() {
    Flow exact = (point, time) -> state(point);
    return Problems.freeStream(STREAM)
        .withInitial(exact)
        .withExact(exact)
        .withSource((point, time) -> source(point))
        .withBoundary("body", BoundaryConditions.curvedSlip())
        .withBoundary("far", BoundaryConditions.dirichlet(exact));
  }

  /** An irregular O-grid with so many segments on the aerofoil, out to six chords. */
  static Grid grid(int around, long seed) {
    return Grids.rectangle(0, Math.PI, 0, 2 * Math.PI, around / 2, around, seed)
        .withBoundary("body", (p, normal) -> normal.x() < -0.9)
        .withBoundary("far", (p, normal) -> normal.x() > 0.9)
        .mapped(
            p -> {
              Complex_F64 z =
                  image(CENTER.plus(polar(RADIUS * Math.exp(p.x()), p.y() % (2 * Math.PI))));
              return new Vec3(z.real, z.imaginary, p.z());
            })
        .withPeriodic("bottom", "top");
  }

  /** (z − n) / (z + n) = ((ζ − 1) / (ζ + 1))ⁿ. */
  private static Complex_F64 image(Complex_F64 zeta) {
    return fromRatio(power(ratio(zeta, 1), POWER), POWER);
  }

  private static State state(Vec3 point) {
    Complex_F64 z = new Complex_F64(point.x(), point.y());
    Complex_F64 zeta = fromRatio(power(ratio(z, POWER), 1 / POWER), 1);
    Complex_F64 inverse = real(RADIUS).divide(zeta.minus(CENTER));
    // u − i v on the circle's side, in units of the stream's speed, and then over dz/dζ.
    Complex_F64 velocity =
        polar(1, -ATTACK)
            .minus(polar(1, ATTACK).times(inverse).times(inverse))
            .plus(new Complex_F64(0, 2 * Math.sin(ATTACK)).times(inverse))
            .times(zeta.times(zeta).minus(real(1)))
            .divide(z.times(z).minus(real(POWER * POWER)));
    double speed = STREAM.velocity().length();
    double squaredSound =
        1 + (State.GAMMA - 1) * speed * speed * (1 - velocity.getMagnitude2()) / 2;
    double density = Math.pow(squaredSound, 1 / (State.GAMMA - 1));
    return new State(
        density,
        speed * velocity.real,
        -speed * velocity.imaginary,
        0,
        density * squaredSound / State.GAMMA);
  }

  /** The mass v · ∇ρ, by a central difference, with the momentum and enthalpy that it brings. */
  private static double[] source(Vec3 point) {
    double time = 1e-6;
    State gas = state(point);
    Vec3 step = gas.velocity().times(time);
    double mass =
        (state(point.plus(step)).density() - state(point.minus(step)).density()) / (2 * time);
    double enthalpy = (gas.conserved()[4] + gas.pressure()) / gas.density();
    return new double[] {mass, mass * gas.u(), mass * gas.v(), 0, mass * enthalpy};
  }

  private static Complex_F64 ratio(Complex_F64 z, double edge) {
    return z.minus(real(edge)).divide(z.plus(real(edge)));
  }

  private static Complex_F64 fromRatio(Complex_F64 ratio, double edge) {
    return real(edge).times(real(1).plus(ratio)).divide(real(1).minus(ratio));
  }

  private static Complex_F64 power(Complex_F64 z, double exponent) {
    return polar(Math.pow(z.getMagnitude(), exponent), exponent * Math.atan2(z.imaginary, z.real));
  }

  private static Complex_F64 polar(double length, double angle) {
    return new Complex_F64(length * Math.cos(angle), length * Math.sin(angle));
  }

  private static Complex_F64 real(double value) {
    return new Complex_F64(value, 0);
  }
}
