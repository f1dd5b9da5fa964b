package ngqi.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.Viscosity;
import ngqi.internal.checks.Options;
import ngqi.problem.internal.FormulaFlow;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.OfGas;
import ngqi.problem.internal.UniformFlow;
import org.jspecify.annotations.Nullable;

/** What a problem is made of, and the words for it. */
final class ProblemParts extends Options<ProblemParts> {
  private static final String OWN = "your own function";

  String name;
  Flow initial;
  @Nullable Flow exact;
  @Nullable State freeStream;
  @Nullable Source source;
  @Nullable StateSource stateSource;
  Map<String, BoundaryCondition> boundaries = Map.of();
  @Nullable BoundaryCondition otherBoundaries;
  Gas gas = Gas.AIR;
  @Nullable Viscosity viscosity;
  double endTime;

  ProblemParts(String name, Flow initial) {
    this.name = name;
    this.initial = initial;
  }

  /** A line or a paragraph for each part. */
  String describe() {
    List<String> lines = new ArrayList<>();
    BiConsumer<String, String> add =
        (label, value) ->
            lines.add(
                label + (value.contains("\n") ? ":\n" + value.indent(4) : ": " + value + "\n"));
    if (!gas.equals(Gas.AIR)) {
      add.accept("Gas", "γ = " + gas.gamma());
    }
    Optional.ofNullable(viscosity).ifPresent(given -> add.accept("Viscosity", words(given)));
    Optional.ofNullable(exact).ifPresent(flow -> add.accept("Exact solution", formulas(flow)));
    add.accept("Start", flow(initial));
    String made =
        source instanceof ManufacturedSource ? "manufactured, ∂u/∂t + ∇·F of the formulas" : OWN;
    add.accept("Source", source == null ? "none" : made);
    Optional.ofNullable(stateSource).ifPresent(given -> add.accept("State source", OWN));
    Optional.ofNullable(freeStream).ifPresent(state -> add.accept("Free stream", state.toString()));
    boundaries.forEach((at, given) -> add.accept("Boundary \"" + at + "\"", condition(given)));
    if (otherBoundaries != null || boundaries.isEmpty()) {
      add.accept(
          boundaries.isEmpty() ? "All boundaries" : "Other boundaries",
          otherBoundaries == null ? "no condition yet" : condition(otherBoundaries));
    }
    return String.join("", lines).stripTrailing();
  }

  private static String words(Viscosity viscosity) {
    String law =
        viscosity.reference() == 0
            ? ""
            : String.format(
                Locale.ROOT,
                " at p / ρ = %.6g, by Sutherland's law with R S = %.6g",
                viscosity.reference(),
                viscosity.sutherland());
    return String.format(
        Locale.ROOT, "μ = %.6g%s; Prandtl number %.6g", viscosity.mu(), law, viscosity.prandtl());
  }

  private String condition(BoundaryCondition condition) {
    if (!(condition instanceof GhostRule rule)) {
      return OWN;
    }
    Flow data = rule.data();
    String given = data == null ? rule.setting() : flow(data);
    return rule + (given.isEmpty() ? "" : given.contains("\n") ? ", with\n" : ", with ") + given;
  }

  private String flow(Flow flow) {
    boolean isExact =
        exact != null
            && (exact.equals(flow)
                || (flow instanceof OfGas && exact.toString().equals(flow.toString())));
    return isExact ? "the exact solution" : formulas(flow);
  }

  private static String formulas(Flow flow) {
    if (flow instanceof UniformFlow uniform) {
      return uniform.state().toString();
    }
    return flow instanceof FormulaFlow || flow instanceof RiemannSolution
        ? flow.toString().stripIndent().strip()
        : OWN;
  }
}
