package ngqi.problem;

import java.util.Locale;
import java.util.Map;
import ngqi.gas.Gas;
import ngqi.gas.Viscosity;
import ngqi.problem.internal.FormulaFlow;
import ngqi.problem.internal.GhostRule;
import ngqi.problem.internal.ManufacturedSource;
import ngqi.problem.internal.OfGas;
import ngqi.problem.internal.UniformFlow;
import org.jspecify.annotations.Nullable;

/** A problem in words and formulas. */
final class ProblemText {
  private static final String OWN = "your own function";

  private final Problem problem;
  private final StringBuilder text;

  private ProblemText(Problem problem) {
    this.problem = problem;
    text = new StringBuilder(problem + "\n");
  }

  static String of(
      Problem problem, Map<String, BoundaryCondition> named, @Nullable BoundaryCondition others) {
    ProblemText page = new ProblemText(problem);
    if (!problem.gas().equals(Gas.AIR)) {
      page.add("Gas", "γ = " + problem.gas().gamma());
    }
    problem.viscosity().ifPresent(viscosity -> page.add("Viscosity", words(viscosity)));
    problem.exact().ifPresent(exact -> page.add("Exact solution", formulas(exact)));
    page.add("Start", page.flow(problem.initial()));
    page.add(
        "Source",
        problem
            .source()
            .map(
                source ->
                    source instanceof ManufacturedSource
                        ? "manufactured, ∂u/∂t + ∇·F of the formulas"
                        : OWN)
            .orElse("none"));
    problem.stateSource().ifPresent(source -> page.add("State source", OWN));
    problem.freeStream().ifPresent(stream -> page.add("Free stream", stream.toString()));
    named.forEach(
        (name, condition) -> page.add("Boundary \"" + name + "\"", page.condition(condition)));
    if (others != null || named.isEmpty()) {
      page.add(
          named.isEmpty() ? "All boundaries" : "Other boundaries",
          others == null ? "no condition yet" : page.condition(others));
    }
    return page.text.toString().stripTrailing();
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

  private void add(String label, String value) {
    text.append(label).append(value.contains("\n") ? ":\n" + value.indent(4) : ": " + value + "\n");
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
    return problem
            .exact()
            .filter(
                exact ->
                    exact.equals(flow)
                        || (flow instanceof OfGas && exact.toString().equals(flow.toString())))
            .isPresent()
        ? "the exact solution"
        : formulas(flow);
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
