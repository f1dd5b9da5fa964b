package ngqi.law;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;
import ngqi.problem.internal.BoundaryMatch;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Law} with a start and boundary conditions. Get one from the law. It is immutable: each
 * {@code with} method returns a changed copy. It is steady until it is given an end time.
 */
public final class LawProblem {
  private final Law law;
  private String name = "own law";
  private double endTime;
  private final Map<String, Condition> boundaries = new LinkedHashMap<>();
  private @Nullable Condition otherBoundaries;

  // Only a fresh copy is ever written to.
  Profile initial;
  @Nullable Profile exact;

  /** The formulas that are to solve the equations, with a source of their own or without. */
  @Nullable String solution;

  boolean manufactured;

  LawProblem(Law law, Profile initial) {
    this.law = law;
    this.initial = initial;
  }

  private LawProblem changed(Consumer<LawProblem> change) {
    LawProblem copy = new LawProblem(law, initial);
    copy.name = name;
    copy.endTime = endTime;
    copy.boundaries.putAll(boundaries);
    copy.otherBoundaries = otherBoundaries;
    copy.exact = exact;
    copy.solution = solution;
    copy.manufactured = manufactured;
    change.accept(copy);
    return copy;
  }

  LawProblem verifying(String formulas, boolean withSource) {
    return changed(
        copy -> {
          copy.exact = initial;
          copy.solution = formulas;
          copy.manufactured = withSource;
          copy.otherBoundaries = Condition.ofProfile(law.text, formulas);
        });
  }

  public LawProblem withName(String name) {
    return changed(copy -> copy.name = Require.given("name", name));
  }

  /** The state at time 0, or the first guess of a steady run. */
  public LawProblem withInitial(String formulas) {
    return changed(copy -> copy.initial = Profile.of(law.text, formulas));
  }

  /** The solution that errors are measured against. It is not checked. */
  public LawProblem withExact(String formulas) {
    return changed(copy -> copy.exact = Profile.of(law.text, formulas));
  }

  /** The same as a function of point and time, with a number for each variable. */
  public LawProblem withExact(BiFunction<Vec3, Double, double[]> function) {
    return changed(copy -> copy.exact = Profile.of(law.variables(), function));
  }

  /**
   * Sets the ghost state outside a boundary, from which the numerical flux takes the waves that
   * come in.
   *
   * <p>Lines are like {@code outside u = sin(t)}. On their right the variables and the law's terms
   * mean the state inside, and (nx, ny, nz) points out of the grid. A variable that is left out is
   * the same on both sides, and does not diffuse through. So {@code outside u = u} suits a boundary
   * where all waves leave.
   *
   * <p>On each face where the ghost state of u copies the inside, {@code gradient u = ...} gives
   * its derivative along the normal, or {@code flux u = ...} all of its flux out of the grid, per
   * area.
   */
  public LawProblem withBoundary(String name, String formulas) {
    return changed(
        copy -> copy.boundaries.put(Require.given("name", name), Condition.of(law.text, formulas)));
  }

  /** The condition on every boundary that {@link #withBoundary} does not name. */
  public LawProblem withOtherBoundaries(String formulas) {
    return changed(copy -> copy.otherBoundaries = Condition.of(law.text, formulas));
  }

  /** Makes the problem unsteady, from time 0 to this time. */
  public LawProblem withEndTime(double endTime) {
    return changed(copy -> copy.endTime = Require.positive("endTime", endTime));
  }

  public Law law() {
    return law;
  }

  public String name() {
    return name;
  }

  public boolean isSteady() {
    return endTime == 0;
  }

  /** Zero for a steady problem. */
  public double endTime() {
    return endTime;
  }

  double[] initialState(Grid grid) {
    return initial.atCentroids("The initial state", GridView.meshOf(grid), 0);
  }

  boolean hasOwnCondition(String boundary) {
    return boundaries.containsKey(boundary);
  }

  Map<String, Condition> conditions(Grid grid) {
    return BoundaryMatch.of(grid, boundaries, otherBoundaries);
  }

  @Override
  public String toString() {
    return name + (isSteady() ? " (steady)" : " (to t = " + endTime + ")");
  }
}
