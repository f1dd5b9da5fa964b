package ngqi.law;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.Fluxes;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.internal.InputChecks;

/**
 * Refuses a problem that cannot be right. What the text alone does not show is tried at the initial
 * state of some cells, and at states nearby.
 */
final class LawChecks {
  private static final int SAMPLES = 50;
  private static final double ROUNDING = 1e-8;

  private final LawTapes tapes;
  private final Terms terms;
  private final int size;
  private final Mesh mesh;
  private final MidPlane plane;
  private final Inputs inputs;
  private final Supplier<double[]> flux;
  private final Supplier<double[]> numerical;
  private final Random random = new Random(1);
  private double largestFlux;

  private LawChecks(Law law, Mesh mesh) {
    this.mesh = mesh;
    tapes = law.tapes;
    terms = tapes.terms;
    size = terms.size;
    plane = MidPlane.of(mesh);
    inputs = new Inputs(terms, mesh);
    flux = tapes.flux.evaluator(inputs.values);
    numerical = tapes.numerical.evaluator(inputs.values);
  }

  static void require(LawProblem problem, Grid grid, Scheme scheme) {
    requireScheme(scheme);
    LawChecks checks = new LawChecks(problem.law(), GridView.meshOf(grid));
    checks.requireCoordinates(problem, grid);
    double[] start = problem.initialState(grid);
    for (int cell = 0; cell < grid.cellCount(); cell += 1 + grid.cellCount() / SAMPLES) {
      checks.tryNear(cell, Arrays.copyOfRange(start, checks.size * cell, checks.size * (cell + 1)));
    }
    if (problem.solution != null && !problem.manufactured) {
      checks.requireSolution(new Terms(problem.law().text), problem.solution, problem.endTime());
    }
  }

  private static void requireScheme(Scheme scheme) {
    // A preset's flux stands for the usual one, which for a law is Rusanov's.
    boolean usual =
        scheme.flux().equals(Fluxes.ROE)
            || (Schemes.handlesShocks(scheme)
                && scheme.flux().equals(Scheme.NGQI2_FC_LIMITED.flux()));
    if (!usual || scheme.dissipation() != 1) {
      throw new IllegalArgumentException(
          "A scheme's flux and dissipation are for the Euler equations only. Your own law takes its numerical flux from lines like \"numerical u = ...\".");
    }
  }

  private void requireCoordinates(LawProblem problem, Grid grid) {
    Collection<Condition> conditions = problem.conditions(grid).values();
    IntPredicate used =
        axis ->
            Stream.of(tapes.flux, tapes.numerical, tapes.source, tapes.diffusion)
                    .anyMatch(tape -> tape.uses(axis))
                || conditions.stream().anyMatch(condition -> condition.linearized.uses(axis))
                || (problem.exact != null && problem.exact.uses(axis));
    if (problem.isSteady() && used.test(Graph.TIME)) {
      throw InputChecks.timeInSteadyProblem(problem.name());
    }
    // Other formulas see the middle plane, but a solution's derivative across it would count.
    if (mesh.slabAxis >= 0
        && problem.solution != null
        && (used.test(mesh.slabAxis) || problem.initial.uses(mesh.slabAxis))) {
      throw new IllegalArgumentException(
          "The formulas of \"%s\" use %s, along which nothing can vary on this 2D grid."
              .formatted(problem.name(), Graph.VARIABLES.get(mesh.slabAxis)));
    }
  }

  private void tryNear(int cell, double[] state) {
    inputs.moveTo(mesh.centroids, cell, 0);
    Vec3 n =
        plane
            .vector(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
            .unit();
    double[] atStart = fluxOf(state, n);
    for (int v = 0; v <= size; v++) {
      if (!Double.isFinite(atStart[v])) {
        throw refusal(v < size ? key("flux", v) : "speed", "is " + atStart[v], state);
      }
    }
    double[] nu = tapes.diffusion.evaluator(inputs.values).get();
    for (int v = 0; v < size; v++) {
      if (!(nu[v] >= 0)) {
        throw refusal(key("diffusion", v), "must not be negative, but is " + nu[v], state);
      }
    }
    requireFastEnough(state, n);
    largestFlux = Arrays.stream(atStart, 0, size).map(Math::abs).reduce(largestFlux, Math::max);
    // A state at rest would pass most tests by being zero. A NaN nearby fails none.
    double[] one = near(state);
    requireLinear(one, n);
    requireLinear(one, n.times(-1));
    if (isUnbalanced(fluxOf(one, n)[size], -fluxOf(one, n.times(-1))[size])) {
      throw refusal("speed", "may lack an abs(...): it changes when the normal turns round", one);
    }
    requireNumericalFlux(one, near(state), n);
  }

  private double[] near(double[] state) {
    return Arrays.stream(state)
        .map(u -> u + 0.01 * random.nextDouble() * (u == 0 ? 1 : u))
        .toArray();
  }

  private void requireLinear(double[] state, Vec3 n) {
    double[] whole = fluxOf(state, n);
    double[] x = fluxOf(state, new Vec3(1, 0, 0));
    double[] y = fluxOf(state, new Vec3(0, 1, 0));
    double[] z = fluxOf(state, new Vec3(0, 0, 1));
    for (int v = 0; v < size; v++) {
      if (isUnbalanced(-whole[v], x[v] * n.x(), y[v] * n.y(), z[v] * n.z())) {
        throw refusal(
            key("flux", v), "must have the form Fx * nx + Fy * ny + Fz * nz, but has not", state);
      }
    }
  }

  private void requireNumericalFlux(double[] one, double[] other, Vec3 n) {
    double[] exact = fluxOf(one, n);
    double[] same = numericalOf(one, one, n);
    double[] forth = numericalOf(one, other, n);
    double[] back = numericalOf(other, one, n.times(-1));
    for (int v = 0; v < size; v++) {
      if (isUnbalanced(exact[v], -same[v])) {
        throw refusal(
            key("numerical", v),
            "must equal the flux between two equal states, but is "
                + same[v]
                + " against "
                + exact[v],
            one);
      }
      if (isUnbalanced(forth[v], back[v])) {
        throw refusal(
            key("numerical", v),
            "must only change its sign when the two sides swap and the normal turns, but goes from "
                + forth[v]
                + " to "
                + back[v],
            one);
      }
    }
  }

  private void requireFastEnough(double[] state, Vec3 n) {
    double speed = fluxOf(state, n)[size];
    Waves waves = Waves.of(tapes, inputs);
    if (!waves.areReal()) {
      throw refusal(
          "flux",
          "is not hyperbolic, so check its signs: it has wave speeds that are not real",
          state);
    }
    if (speed < waves.fastest() - waves.slack()) {
      throw refusal(
          "speed",
          String.format(
              Locale.ROOT,
              "is %.4g, but the fastest wave along %s has %.4g,",
              speed,
              n,
              waves.fastest()),
          state);
    }
  }

  private void requireSolution(Terms own, String formulas, double endTime) {
    int[][] parts = own.imbalance(own.profile(formulas));
    for (int v = 0; v < size; v++) {
      Tape tape = new Tape(own.graph, parts[v]);
      double imbalance = 0;
      double scale = 0;
      for (int cell = 0; cell < mesh.cellCount; cell += 1 + mesh.cellCount / SAMPLES) {
        double[] values = tape.at(plane.point(mesh.centroid(cell)), endTime * random.nextDouble());
        imbalance += Math.abs(Arrays.stream(values).sum());
        scale += Arrays.stream(values).map(Math::abs).sum();
      }
      // All the terms may be rounding, as in a lake at rest.
      if (imbalance > 1e-6 * scale + 1e-12 * largestFlux / Math.cbrt(mesh.volumes[0])) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "The formulas do not solve the equation of %s: its terms miss by %.3g%% of their size. Correct them or the law, or use manufactured(...), which adds the source that they need.",
                terms.variables.get(v),
                100 * imbalance / scale));
      }
    }
  }

  private static boolean isUnbalanced(double... parts) {
    return Math.abs(Arrays.stream(parts).sum())
        > ROUNDING * Arrays.stream(parts).map(Math::abs).sum() + 1e-14;
  }

  private double[] fluxOf(double[] state, Vec3 n) {
    load(Terms.STATE, state, n);
    return flux.get().clone();
  }

  private double[] numericalOf(double[] left, double[] right, Vec3 n) {
    load(terms.leftState, left, n);
    load(terms.rightState, right, n);
    return numerical.get().clone();
  }

  private void load(int at, double[] state, Vec3 n) {
    inputs.setState(at, state, 0);
    inputs.setNormal(Vectors.array(n));
  }

  private String key(String keyword, int v) {
    return keyword + " " + terms.variables.get(v);
  }

  private IllegalArgumentException refusal(String key, String fault, double[] state) {
    String values =
        IntStream.range(0, size)
            .mapToObj(
                v -> String.format(Locale.ROOT, "%s = %.4g", terms.variables.get(v), state[v]))
            .collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        "The law's \"" + key + "\" " + fault + " at " + inputs.point() + ", where " + values + ".");
  }
}
