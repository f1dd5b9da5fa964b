package ngqi;

import static ngqi.problem.BoundaryConditions.noSlip;
import static ngqi.problem.BoundaryConditions.slip;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;

/**
 * A seeded mix of features, for property tests. {@code drift} is a velocity, and {@code gravity} is
 * zero if there is no source.
 */
public record Mix(
    int seed,
    Scheme scheme,
    Grid grid,
    double gamma,
    double viscosity,
    Vec3 drift,
    Vec3 gravity,
    double heating) {
  private static final List<Scheme> PRESETS =
      List.of(
          Scheme.NGQI2_FC_COMPACT,
          Scheme.NGQI2_FC_LIMITED,
          Scheme.NGQI2_FC,
          Scheme.NGQI2,
          Scheme.NGQI1,
          Scheme.FANG2,
          Scheme.FANG1);

  /** The property ngqi.seeds sets how many. */
  public static Stream<Mix> anyPreset() {
    return IntStream.range(0, Integer.getInteger("ngqi.seeds", 21))
        .mapToObj(seed -> of(seed, PRESETS.size()));
  }

  public static Stream<Mix> ownPresets() {
    return IntStream.range(0, Integer.getInteger("ngqi.seeds", 16))
        .mapToObj(seed -> of(1000 + seed, 2));
  }

  /** The seeds take the presets in turn, from the first so many. */
  private static Mix of(int seed, int presets) {
    Samples draw = new Samples(seed);
    Grid square = Grids.rectangle(0, 1, 0, 1, 6, 5, seed);
    Grid grid =
        switch ((int) draw.between(0, 5)) {
          case 0 -> square;
          case 1 -> square.withPeriodic("left", "right");
          case 2 -> square.withPeriodic("left", "right").withPeriodic("bottom", "top");
          case 3 -> Grids.cube(5, seed);
          default -> Grids.periodicCube(6, seed);
        };
    UnaryOperator<Vec3> inPlane = v -> new Vec3(v.x(), v.y(), grid.dimensions() == 2 ? 0 : v.z());
    boolean driven = draw.between(0, 1) < 0.5;
    return new Mix(
        seed,
        PRESETS.get(seed % presets),
        grid,
        draw.between(0, 1) < 0.5 ? 1.4 : 5.0 / 3,
        draw.between(0, 1) < 0.5 ? 0 : draw.between(0.005, 0.02),
        inPlane.apply(draw.vector()).times(0.2),
        inPlane.apply(draw.vector()).times(driven ? 0.3 : 0),
        driven ? draw.between(0, 1) : 0);
  }

  public Mix inviscid() {
    return new Mix(seed, scheme, grid, gamma, 0, drift, gravity, heating);
  }

  public Mix undriven() {
    return new Mix(seed, scheme, grid, gamma, viscosity, drift, Vec3.ZERO, 0);
  }

  public State wave(Vec3 x) {
    double bump = 0.05 * Math.sin(2 * Math.PI * x.x()) * Math.cos(2 * Math.PI * (x.y() + x.z()));
    return State.of(1 + bump, drift.times(1 + 3 * bump), 1 - bump);
  }

  /** Between walls, where the grid has boundaries. */
  public Problem closed() {
    return closed(1, 1, 1, v -> v, v -> v);
  }

  /** In other units of length, density and speed, and turned. */
  public Problem closed(
      double length,
      double density,
      double speed,
      UnaryOperator<Vec3> turn,
      UnaryOperator<Vec3> back) {
    Flow flow =
        (x, t) -> {
          State s = wave(back.apply(x).times(1 / length));
          return State.of(
              density * s.density(),
              turn.apply(s.velocity()).times(speed),
              density * speed * speed * s.pressure());
        };
    Problem problem =
        Problems.startingFrom(flow)
            .withGamma(gamma)
            .withOtherBoundaries(viscosity > 0 ? noSlip() : slip());
    if (viscosity > 0) {
      problem = problem.withViscosity(viscosity * density * speed * length, 0.72);
    }
    Vec3 g = turn.apply(gravity).times(speed * speed / length);
    double heat = heating * density * Math.pow(speed, 3) / length;
    return heating == 0
        ? problem
        : problem
            .withSource((x, t) -> new double[] {0, 0, 0, 0, heat})
            .withStateSource(
                (s, x, t) ->
                    new double[] {
                      0,
                      s.density() * g.x(),
                      s.density() * g.y(),
                      s.density() * g.z(),
                      s.density() * s.velocity().dot(g)
                    });
  }

  public Solver solver(Problem problem) {
    return Solver.of(problem, grid, scheme).threads(1).progress(Progress.SILENT);
  }

  @Override
  public String toString() {
    return "seed %d: %s, %s, viscosity %.3f, heating %.2f"
        .formatted(seed, scheme, grid, viscosity, heating);
  }
}
