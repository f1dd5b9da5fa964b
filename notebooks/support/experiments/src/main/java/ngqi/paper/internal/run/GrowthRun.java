package ngqi.paper.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Cell;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;

/**
 * Gives the vortex a small ring of radial velocity, half a wave long between two slip sides, and
 * follows its size. That is the shape that Rayleigh's centrifugal instability amplifies.
 */
public record GrowthRun(Slab slab) implements Run {
  public static final double END_TIME = 12;

  /** Well above what the grid itself stirs up, and still small at the end. */
  private static final double START_SIZE = 5e-3;

  @Override
  public Measures compute(Workshop workshop) {
    Problem clean = Vortex.problem(true, END_TIME);
    Problem disturbed =
        clean.withInitial(
            (point, time) -> {
              State state = clean.initial().at(point, time);
              Vec3 push = ring(point).times(START_SIZE);
              return new State(
                  state.density(),
                  state.u() + push.x(),
                  state.v(),
                  state.w() + push.z(),
                  state.pressure());
            });
    List<Double> sizes = new ArrayList<>();
    Solution end =
        Workshop.asFarAsItGoes(
            workshop
                .solver(
                    disturbed,
                    workshop.grid(slab),
                    Scheme.NGQI2_FC.withDissipation(Vortex.DISSIPATION))
                .cfl(Vortex.CFL)
                .snapshots(1, s -> sizes.add(size(s))));
    return Workshop.outcome(end)
        .put("sizes", sizes.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private Vec3 ring(Vec3 offset) {
    double radius = Math.hypot(offset.x(), offset.z());
    double profile = Math.exp(-2 * (radius - 2) * (radius - 2)) / 2;
    return new Vec3(offset.x(), 0, offset.z())
        .times(profile * Math.sin(Math.PI * offset.y() / slab.depth()));
  }

  /** The velocity error, projected on the ring. */
  private double size(Solution solution) {
    double[] u = solution.errors(Variable.U);
    double[] w = solution.errors(Variable.W);
    double product = 0;
    double norm = 0;
    for (int index = 0; index < u.length; index++) {
      Cell cell = solution.grid().cell(index);
      Vec3 ring = ring(cell.centroid().minus(Vortex.center(solution.time())));
      product += cell.volume() * (u[index] * ring.x() + w[index] * ring.z());
      norm += cell.volume() * ring.dot(ring);
    }
    return Math.abs(product / norm);
  }

  @Override
  public String label() {
    return String.format(Locale.ROOT, "disturbed vortex, %,d cells", slab.cells());
  }

  @Override
  public double work() {
    return 3.0 * slab.cells() * END_TIME / (0.065 * Vortex.CFL * slab.width());
  }
}
