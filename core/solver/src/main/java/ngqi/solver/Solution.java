package ngqi.solver;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.gas.internal.States;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.math.Vec3;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.internal.FlowResult;
import ngqi.solver.internal.Integrals;
import ngqi.solver.internal.Outputs;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Reporter;

/**
 * The result of a run: a point value at each cell's centroid. Immutable; arrays are copies. It
 * keeps what it needs from the problem's lambdas, so a variable that they read may change later.
 */
public final class Solution {
  // SolutionAccess finds these two fields by their names.
  final FlowResult flow;
  private final Outputs outputs;

  private final Problem problem;
  private final Grid grid;
  private final Scheme scheme;
  private final Checkpoint checkpoint;

  Solution(FlowResult flow) {
    this.flow = flow;
    problem = flow.problem();
    grid = flow.grid();
    scheme = flow.scheme();
    checkpoint = flow.checkpoint();
    outputs = new Outputs(flow);
  }

  /** The conserved variables, interpolated to the cells of another grid. */
  double[] conservedOn(Grid other) {
    double[] states = outputs.reconstruction().onto(other);
    for (int at = 0; at < states.length; at += Euler.SIZE) {
      System.arraycopy(problem.gas().conserved(States.at(states, at)), 0, states, at, Euler.SIZE);
    }
    return states;
  }

  public Problem problem() {
    return problem;
  }

  public Grid grid() {
    return grid;
  }

  public Scheme scheme() {
    return scheme;
  }

  /** Whether a steady run reached its tolerance, or an unsteady one its end time. */
  public boolean converged() {
    return flow.result().converged();
  }

  /** Steady iterations, or time steps. */
  public int steps() {
    return checkpoint.steps();
  }

  /** The time reached. Zero for a steady problem. */
  public double time() {
    return checkpoint.time();
  }

  /** The wall-clock time of the run, with any set-up that the grid did not have already. */
  public double seconds() {
    return flow.result().seconds();
  }

  /** One entry for the start and each iteration of a steady run. Empty for an unsteady one. */
  public List<Residuals> residualHistory() {
    return checkpoint.history().stream()
        .map(
            entry ->
                new Residuals(
                    entry.number(),
                    entry.seconds(),
                    entry.parts().get(0),
                    entry.parts().get(1),
                    entry.parts().get(2),
                    entry.relative()))
        .toList();
  }

  public State state(int cell) {
    return flow.state(Require.index("cell", cell, grid.cellCount()));
  }

  /** A variable at each cell's centroid. */
  public double[] values(Variable variable) {
    Require.given("variable", variable);
    double[] values = new double[grid.cellCount()];
    Arrays.setAll(values, cell -> problem.gas().value(variable, state(cell)));
    return values;
  }

  /** A variable recovered at each node, to the order of the scheme. */
  public double[] nodeValues(Variable variable) {
    Require.given("variable", variable);
    double[] states = outputs.reconstruction().atNodes();
    return IntStream.range(0, grid.nodeCount())
        .mapToDouble(node -> problem.gas().value(variable, States.at(states, SIZE * node)))
        .toArray();
  }

  /** The state interpolated to a point. A point outside the grid is refused. */
  public State at(Vec3 point) {
    return States.at(outputs.reconstruction().atPoint(point), 0);
  }

  /** The state interpolated from inside to the centroid of a boundary face. */
  public State boundaryState(int face) {
    requireBoundary(face);
    return States.at(outputs.reconstruction().atFace(face), 0);
  }

  /**
   * The force per area that viscosity puts on a boundary face, as the scheme finds it. On a wall it
   * is the skin friction. It is zero in an inviscid gas.
   */
  public Vec3 viscousStress(int face) {
    requireBoundary(face);
    return problem.viscosity().isEmpty() ? Vec3.ZERO : outputs.loads().stress(face);
  }

  /** The heat that is conducted out of the gas through a boundary face, per area and time. */
  public double heatFlux(int face) {
    requireBoundary(face);
    return problem.viscosity().isEmpty() ? 0 : outputs.loads().heatFlux(face);
  }

  private void requireBoundary(int face) {
    if (!grid.face(face).isBoundary()) {
      throw new IllegalArgumentException("face " + face + " is not on a boundary");
    }
  }

  /**
   * The value less the exact value, at each centroid. For {@link Variable#ENTROPY} it is p / ρ^γ
   * over the exact one, less 1, which has no units. An inviscid problem with a free stream and no
   * exact solution has only that error.
   */
  public double[] errors(Variable variable) {
    return outputs.errors(Require.given("variable", variable));
  }

  /** Each cell's limiter factor φ: 1 where the scheme is whole, 0 where it is first order. */
  public double[] limiterFactors() {
    return IntStream.range(0, grid.cellCount()).mapToDouble(checkpoint::limiterFactor).toArray();
  }

  /** The cells that fell back to a lower order: in the last step, if the run is unsteady. */
  public int[] fallenBackCells() {
    return IntStream.range(0, grid.cellCount()).filter(checkpoint::hasFallenBack).toArray();
  }

  /** The other cells in which the limiter took more than a tenth off the increments. */
  public int[] limitedCells() {
    return IntStream.range(0, grid.cellCount())
        .filter(cell -> !checkpoint.hasFallenBack(cell) && checkpoint.limiterFactor(cell) < 0.9)
        .toArray();
  }

  /**
   * Whether a steady run stalled, and from then on let its limiter only tighten. The answer then
   * depends a little on the path of the iterations.
   */
  public boolean limiterFrozen() {
    return checkpoint.control().limiterFrozen();
  }

  /**
   * The curved wall faces that took only a part of their sliver, because their cells are too thin.
   * They conserve, but are second order. See {@link Scheme#withCurvedWalls}.
   */
  public int[] flattenedFaces() {
    return outputs.walls().slivers.flattenedFaces();
  }

  /**
   * The mass, three momenta and energy in the domain, which with {@link Scheme#withCurvedWalls}
   * reaches to the true wall. Between slip walls this project's two presets keep mass and energy to
   * rounding. In 2D they are per unit depth.
   */
  public double[] totals() {
    return outputs.totals();
  }

  /**
   * The integral over the domain of a function of the state and the position. The rule is exact for
   * quadratics. In 2D it is per unit depth.
   */
  public double integral(ToDoubleBiFunction<State, Vec3> function) {
    return Integrals.overVolume(
        flow,
        outputs.walls().slivers.controlVolumes,
        outputs::reconstruction,
        Require.given("function", function));
  }

  /**
   * The mass, three momenta and energy that leave through a boundary in unit time, by the scheme's
   * own flux. What enters is negative. It includes the groups within the boundary. In 2D they are
   * per unit depth.
   */
  public double[] flowThrough(String boundary) {
    return outputs.loads().flowThrough(GridView.facesOf(grid, boundary));
  }

  /**
   * What makes the result doubtful, apart from {@link #converged}, each with a remedy. The summary
   * shows them too.
   */
  public List<String> warnings() {
    return outputs.warnings();
  }

  /** The norms of {@link #errors}. */
  public ErrorNorms error(Variable variable) {
    return ErrorNorms.of(errors(variable));
  }

  @Override
  public String toString() {
    String outcome = flow.result().outcome(problem.isSteady());
    if (checkpoint.extra(Checkpoint.Extra.LIMITS).length > 0) {
      outcome +=
          String.format(
              Locale.ROOT,
              "; %,d cells limited, %,d fell back",
              limitedCells().length,
              fallenBackCells().length);
    }
    if (flattenedFaces().length > 0) {
      outcome += String.format(Locale.ROOT, "; %,d wall faces flattened", flattenedFaces().length);
    }
    for (String warning : warnings()) {
      outcome += "\nWarning: " + warning;
    }
    return Reporter.title(problem.name(), scheme, grid) + ": " + outcome;
  }
}
