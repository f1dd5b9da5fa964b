package ngqi.paper.internal.run;

import java.util.List;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Residuals;
import ngqi.solver.Solution;

/**
 * The schemes' residual histories on the bump, by the paper's solver, timed on one thread after a
 * warm-up. {@code jvm} numbers the repeats.
 */
public record BumpRace(Duct duct, List<Scheme> schemes, int jvm) implements Run {
  private static final int WARM_UP_ITERATIONS = 20;

  @Override
  public Measures compute(Workshop workshop) {
    for (Scheme scheme : schemes) {
      Workshop.asFarAsItGoes(
          BumpRun.solver(workshop, workshop.grid(duct), scheme)
              .threads(1)
              .progress(Progress.SILENT)
              .maxSteps(WARM_UP_ITERATIONS));
    }
    Measures measures = new Measures();
    boolean finished = true;
    for (Scheme scheme : schemes) {
      // A fresh grid has no fit yet, so each scheme pays for its own.
      Solution solution =
          Workshop.asFarAsItGoes(BumpRun.solver(workshop, duct.build(), scheme).threads(1));
      List<Residuals> history = solution.residualHistory();
      finished &= solution.converged();
      measures
          .put(scheme + " residual", history.stream().mapToDouble(Residuals::mass).toArray())
          .put(scheme + " seconds", history.stream().mapToDouble(Residuals::seconds).toArray());
    }
    return measures.put("finished", finished);
  }

  @Override
  public String label() {
    return "bump against the clock, " + duct.layers() + ", JVM " + jvm;
  }

  @Override
  public double work() {
    return 12.0 * schemes.size() * duct.nx() * duct.cells();
  }

  @Override
  public boolean timed() {
    return true;
  }
}
