package ngqi.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.study.Convergence;

/** One number of a case beside its known value, and whether the two agree. */
record Row(String quantity, double result, String reference, boolean agrees) {
  /** Within a fraction of the reference. */
  static Row near(String quantity, double result, double reference, double fraction) {
    String text = number(reference) + " ± " + number(100 * fraction) + "%";
    return new Row(quantity, result, text, Math.abs(result / reference - 1) <= fraction);
  }

  static Row atMost(String quantity, double result, double most) {
    return new Row(quantity, result, "≤ " + number(most), result <= most);
  }

  static Row atLeast(String quantity, double result, double least) {
    return new Row(quantity, result, "≥ " + number(least), result >= least);
  }

  /** A number that is shown, and not judged. */
  static Row shown(String quantity, double result, String reference) {
    return new Row(quantity, result, reference, true);
  }

  /** The orders of magnitude by which a steady run's residual fell. */
  static Row orders(Solution run, double least) {
    double fallen = -Math.log10(run.residualHistory().get(run.steps()).relative());
    return atLeast("orders fallen, in " + run.steps() + " iterations", fallen, least);
  }

  /** Third order means a fitted order of at least 2.7. */
  static Row order(Convergence study, Scheme scheme, Variable variable) {
    List<Grid> grids = study.grids();
    String name =
        String.format(
            Locale.ROOT,
            "order in %s, from %,d to %,d cells",
            variable.label(),
            grids.get(0).cellCount(),
            grids.get(grids.size() - 1).cellCount());
    return atLeast(name, study.fittedOrder(scheme, variable), 2.7);
  }

  static Row unconverged(Convergence... studies) {
    Stream<Solution> runs =
        Stream.of(studies)
            .flatMap(
                study ->
                    study.schemes().stream().flatMap(scheme -> study.solutions(scheme).stream()));
    return atMost(
        "runs that did not converge", (double) runs.filter(run -> !run.converged()).count(), 0);
  }

  static String number(double value) {
    if (value != 0 && Math.abs(value) < 0.01) {
      return String.format(Locale.ROOT, "%.2e", value).replace(".00e", "e");
    }
    return String.format(Locale.ROOT, "%.4g", value).replaceFirst("\\.0*$|(\\.\\d*?)0+$", "$1");
  }
}
