package ngqi.internal.viscous;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.function.IntPredicate;
import ngqi.gas.Viscosity;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.EulerLaw;
import ngqi.internal.method.Workspace;
import ngqi.internal.viscous.ViscousBoundaries.Kind;

/**
 * The flux (0, −τ n, q · n − v · τ n) of a Newtonian gas with no bulk viscosity: τ = μ (∇v + ∇vᵀ −
 * ⅔ I div v), and q = −(μ / Pr) γ / (γ − 1) ∇(p / ρ). For one thread.
 */
public final class ViscousFlux extends DiffusiveFlux {
  public final Viscosity viscosity;

  /** The heat flux is −μ times this, times ∇(p / ρ). */
  public final double conduction;

  /** The largest diffusivity, of momentum or of heat, over μ / ρ. */
  public final double fastest;

  private final ViscousBoundaries boundaries;
  private final double[] normal = new double[3];

  public ViscousFlux(
      Workspace work,
      Viscosity viscosity,
      ViscousBoundaries boundaries,
      IntPredicate isFirstOrder) {
    super(work, isFirstOrder);
    this.viscosity = viscosity;
    this.boundaries = boundaries;
    Euler euler = EulerLaw.of(work);
    conduction = euler.enthalpyPerPressure / viscosity.prandtl();
    fastest = Math.max(4.0 / 3, euler.gamma / viscosity.prandtl());
  }

  private double findStressAndHeat(int face, boolean conducts) {
    double volume = 1 / atLeastHalfOfTheCells(face, 0);
    double temperature = atLeastHalfOfTheCells(face, 4) * volume;
    double mu = viscosity.at(temperature);
    double divergence = slope(1, 0) + slope(2, 1) + slope(3, 2);
    flux[4] = 0;
    for (int i = 0; i < 3; i++) {
      double strain = -2.0 / 3 * divergence * area[i];
      for (int j = 0; j < 3; j++) {
        strain += (slope(1 + i, j) + slope(1 + j, i)) * area[j];
      }
      flux[1 + i] = -mu * strain;
      flux[4] += values[1 + i] * flux[1 + i];
      if (conducts) {
        flux[4] -= mu * conduction * (slope(4, i) - temperature * slope(0, i)) * volume * area[i];
      }
    }
    return fastest * mu * volume;
  }

  private double slope(int v, int axis) {
    return values[SIZE * (axis + 1) + v];
  }

  /** At a shock the unlimited density and pressure can undershoot, even below zero. */
  private double atLeastHalfOfTheCells(int face, int v) {
    double one = work.w.values[SIZE * mesh.faceCells[2 * face] + v];
    double other = work.w.values[SIZE * mesh.faceCells[2 * face + 1] + v];
    return Math.max(values[v], Math.min(one, other) / 2);
  }

  /** The heat in {@link #flux}, which is the energy less the work of the stress. */
  public double heat() {
    return flux[4] - (values[1] * flux[1] + values[2] * flux[2] + values[3] * flux[3]);
  }

  /** The size of the jump in velocity at the current face. */
  public double slip() {
    return Vectors.at(right, 1).minus(Vectors.at(left, 1)).length();
  }

  @Override
  protected void findBoundaryValues(int face) {
    switch (boundaries.kind(face)) {
      case GIVEN -> work.spatial.boundaries().ghostState(face, left, right);
      case OPEN -> System.arraycopy(left, 0, right, 0, SIZE);
      case SLIP -> {
        work.spatial.boundaries().ghostState(face, left, right);
        for (int v = 0; v < SIZE; v++) {
          right[v] = (left[v] + right[v]) / 2;
        }
      }
      case ADIABATIC_WALL, ISOTHERMAL_WALL -> {
        boundaries.wall(face, right);
        boolean held = boundaries.kind(face) == Kind.ISOTHERMAL_WALL;
        right[4] = held ? left[0] * right[4] / right[0] : left[4];
        right[0] = left[0];
      }
    }
  }

  @Override
  protected double findFlux(int face) {
    Kind kind = face < mesh.interiorFaceCount ? Kind.GIVEN : boundaries.kind(face);
    if (kind == Kind.OPEN) {
      dropNormalDerivatives(face);
    } else if (kind != Kind.GIVEN) {
      // So a wall at rest does no work.
      System.arraycopy(right, 0, values, 0, SIZE);
    }
    boolean conducts = kind != Kind.ADIABATIC_WALL && kind != Kind.SLIP;
    double diffusivity = findStressAndHeat(face, conducts);
    if (kind == Kind.SLIP) {
      keepNormalStress(face);
    }
    return diffusivity;
  }

  private void dropNormalDerivatives(int face) {
    mesh.normal(face, normal);
    for (int v = SIZE; v < 2 * SIZE; v++) {
      double across =
          values[v] * normal[0] + values[v + SIZE] * normal[1] + values[v + 2 * SIZE] * normal[2];
      for (int axis = 0; axis < 3; axis++) {
        values[v + SIZE * axis] -= across * normal[axis];
      }
    }
  }

  private void keepNormalStress(int face) {
    mesh.normal(face, normal);
    double normalStress = Euler.normalVelocity(flux, normal);
    for (int axis = 0; axis < 3; axis++) {
      flux[1 + axis] = normalStress * normal[axis];
      values[1 + axis] = 0;
    }
    flux[4] = 0;
  }
}
