package ngqi.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.Viscosity;
import ngqi.gas.internal.States;
import ngqi.grid.Grid;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.math.Vec3;
import ngqi.problem.internal.BoundaryMatch;
import ngqi.problem.internal.Dirichlet;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.OfGas;
import ngqi.problem.internal.ReplacedSource;
import ngqi.problem.internal.Samplers;

/**
 * What to solve, apart from grid and scheme. Start from {@link Problems}. A problem is immutable:
 * each {@code with} method returns a changed copy. It is steady until it is given an end time.
 */
public final class Problem {
  private final ProblemParts parts;

  Problem(ProblemParts parts) {
    this.parts = parts;
  }

  private Problem changed(Consumer<ProblemParts> change) {
    Consumer<ProblemParts> ownMap = copy -> copy.boundaries = new LinkedHashMap<>(copy.boundaries);
    return new Problem(parts.changed(ownMap.andThen(change).andThen(Problem::putInGas)));
  }

  /** So it does not matter whether the gas is set before or after a formula or a condition. */
  private static void putInGas(ProblemParts p) {
    boolean startsExact = p.initial.equals(p.exact);
    p.initial = OfGas.in(p.gas, p.initial);
    p.exact = startsExact ? p.initial : p.exact == null ? null : OfGas.in(p.gas, p.exact);
    p.source = p.source == null ? null : inProblem(p.source, p);
    p.otherBoundaries = p.otherBoundaries == null ? null : OfGas.in(p.gas, p.otherBoundaries);
    p.boundaries.replaceAll((boundary, condition) -> OfGas.in(p.gas, condition));
  }

  private static Source inProblem(Source source, ProblemParts p) {
    if (source instanceof ReplacedSource replaced) {
      return new ReplacedSource(replaced.source(), inProblem(replaced.earlier(), p));
    }
    return source instanceof ManufacturedSource manufactured
        ? manufactured.in(p.gas, p.viscosity, p.stateSource)
        : source;
  }

  /**
   * Sets the ratio of specific heats, which is 1.4 until then. The problem's formulas, conditions
   * and exact solution follow it. States keep their five numbers, so make a free stream with {@link
   * Gas#freeStream}.
   */
  public Problem withGamma(double gamma) {
    return changed(copy -> copy.gas = new Gas(gamma));
  }

  /**
   * Makes the equations those of Navier and Stokes, which is this project's addition. A
   * manufactured source follows. Walls that hold the gas back need {@link
   * BoundaryConditions#noSlip}.
   *
   * @param mu the constant dynamic viscosity, in the problem's units: ρ V L / Re
   * @param prandtl 0.72 for air
   */
  public Problem withViscosity(double mu, double prandtl) {
    return changed(copy -> copy.viscosity = new Viscosity(mu, prandtl, 0, 0));
  }

  /**
   * Like {@link #withViscosity}, with Sutherland's law μ (T / T₀)^1.5 (T₀ + S) / (T + S). For air
   * in SI units: {@code withSutherland(1.716e-5, 0.72, 273.15, 110.4, 287)}.
   *
   * @param temperature T₀, at which the viscosity is mu
   * @param constant Sutherland's S, a temperature too
   * @param gasConstant R in p = ρ R T
   */
  public Problem withSutherland(
      double mu, double prandtl, double temperature, double constant, double gasConstant) {
    double reference =
        Require.positive("temperature", temperature) * Require.positive("gasConstant", gasConstant);
    return changed(
        copy -> copy.viscosity = new Viscosity(mu, prandtl, reference, constant * gasConstant));
  }

  public Problem withName(String name) {
    return changed(copy -> copy.name = Require.given("name", name));
  }

  /** The state at time 0, or the first guess of a steady run. */
  public Problem withInitial(Flow flow) {
    return changed(copy -> copy.initial = Require.given("flow", flow));
  }

  /** The solution that errors are measured against. */
  public Problem withExact(Flow flow) {
    return changed(copy -> copy.exact = Require.given("flow", flow));
  }

  /** The reference for force coefficients and for the entropy error. It sets no condition. */
  public Problem withFreeStream(State state) {
    return changed(copy -> copy.freeStream = States.requirePhysical("state", state));
  }

  /**
   * Sets the source that is given in space and time. It replaces an earlier one, a manufactured one
   * too, and the solution warns if they differ. To add to it, use {@link #withStateSource}.
   */
  public Problem withSource(Source source) {
    Require.given("source", source);
    boolean replaces = !(source instanceof ManufacturedSource);
    return changed(
        copy ->
            copy.source =
                replaces && copy.source != null ? new ReplacedSource(source, copy.source) : source);
  }

  /**
   * Adds a source that sees the state, to any that the problem has. A fast one shortens the time
   * step. A steady run takes it explicitly, so there it must not be stiff. A manufactured solution
   * stays exact.
   */
  public Problem withStateSource(StateSource source) {
    Require.given("source", source);
    return changed(
        copy ->
            copy.stateSource =
                copy.stateSource == null ? source : Samplers.sum(copy.stateSource, source));
  }

  /** Sets or replaces the condition on the boundary of this name. */
  public Problem withBoundary(String name, BoundaryCondition condition) {
    return changed(
        copy ->
            copy.boundaries.put(
                Require.given("name", name), Require.given("condition", condition)));
  }

  /** The condition on every boundary that {@link #withBoundary} does not name. */
  public Problem withOtherBoundaries(BoundaryCondition condition) {
    return changed(copy -> copy.otherBoundaries = Require.given("condition", condition));
  }

  /** Makes the problem unsteady, from time 0 to this time. */
  public Problem withEndTime(double endTime) {
    return changed(copy -> copy.endTime = Require.positive("endTime", endTime));
  }

  public String name() {
    return parts.name;
  }

  public Flow initial() {
    return parts.initial;
  }

  public Optional<Flow> exact() {
    return Optional.ofNullable(parts.exact);
  }

  public Optional<State> freeStream() {
    return Optional.ofNullable(parts.freeStream);
  }

  public Optional<Source> source() {
    return Optional.ofNullable(parts.source);
  }

  /** The sum of all state sources. */
  public Optional<StateSource> stateSource() {
    return Optional.ofNullable(parts.stateSource);
  }

  public Gas gas() {
    return parts.gas;
  }

  /** Empty for the Euler equations. */
  public Optional<Viscosity> viscosity() {
    return Optional.ofNullable(parts.viscosity);
  }

  /**
   * The exact gradient of each equation's source. Only a manufactured problem with no state source
   * has it.
   */
  public Vec3[] sourceGradient(Vec3 point, double time) {
    if (!(parts.source instanceof ManufacturedSource manufactured && manufactured.isOfFormulas())) {
      throw new IllegalStateException(
          "\"" + name() + "\" has no exact source gradient. Problems.manufactured gives one.");
    }
    double[] slopes = manufactured.gradient.at(Require.given("point", point), time);
    Vec3[] gradients = new Vec3[Euler.SIZE];
    for (int k = 0; k < Euler.SIZE; k++) {
      gradients[k] = new Vec3(slopes[k], slopes[Euler.SIZE + k], slopes[2 * Euler.SIZE + k]);
    }
    return gradients;
  }

  public boolean isSteady() {
    return parts.endTime == 0;
  }

  /** Zero for a steady problem. */
  public double endTime() {
    return parts.endTime;
  }

  /**
   * The condition on each boundary of a grid. A boundary without a condition is refused, and so is
   * a condition for a boundary that the grid lacks.
   */
  public Map<String, BoundaryCondition> conditions(Grid grid) {
    Map<String, BoundaryCondition> conditions =
        BoundaryMatch.of(grid, parts.boundaries, parts.otherBoundaries);
    for (BoundaryCondition condition : conditions.values()) {
      if (condition instanceof Dirichlet given && given.toString().equals(Dirichlet.SUPERSONIC)) {
        BoundaryConditions.requireSupersonic(given.data().at(Vec3.ZERO, 0), gas());
      }
    }
    return Collections.unmodifiableMap(conditions);
  }

  /** Its formulas, source and conditions, in a few lines of text. */
  public String describe() {
    return this + "\n" + parts.describe();
  }

  @Override
  public String toString() {
    return name() + (isSteady() ? " (steady)" : " (to t = " + endTime() + ")");
  }
}
