package ngqi.paper.internal.run;

import java.util.List;
import java.util.Map;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grids;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryCondition;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/**
 * The bump's error in pressure, against a much finer third-order solution, beside its error in
 * entropy. The flow does not vary in y, so that solution is 2D.
 */
public record BumpAgainstFine(Duct fine, List<Duct> ducts, List<Scheme> schemes) implements Run {
  private static final int ORDERS = 7;

  @Override
  public Measures compute(Workshop workshop) {
    Solution reference = inPlane(workshop, fine);
    Solution coarser = inPlane(workshop, new Duct(2 * fine.nx() / 3, 1, 2 * fine.nz() / 3));
    Measures measures =
        Workshop.outcome(reference)
            .put("doubt", pressureError(coarser, reference))
            .put(
                "spacings",
                ducts.stream().mapToDouble(duct -> workshop.grid(duct).spacing()).toArray());
    for (Scheme scheme : schemes) {
      double[] pressure = new double[ducts.size()];
      double[] entropy = new double[ducts.size()];
      for (int i = 0; i < pressure.length; i++) {
        Solution run = solved(BumpRun.solver(workshop, workshop.grid(ducts.get(i)), scheme));
        pressure[i] = pressureError(run, reference);
        entropy[i] = run.converged() ? run.error(Variable.ENTROPY).l1() : Double.NaN;
      }
      measures.put(scheme + " pressure", pressure).put(scheme + " entropy", entropy);
    }
    return measures;
  }

  private static Solution solved(Solver solver) {
    return Workshop.asFarAsItGoes(solver.orders(ORDERS).accelerated(true).maxSteps(100));
  }

  private static Solution inPlane(Workshop workshop, Duct duct) {
    Problem duct3d = Problems.bump();
    State stream = duct3d.freeStream().orElseThrow();
    Problem problem = Problems.freeStream(stream);
    // The same conditions, but for the sides that a 2D grid does not have.
    for (Map.Entry<String, BoundaryCondition> entry :
        duct3d.conditions(Grids.bump(2, 2, 2)).entrySet()) {
      problem =
          entry.getKey().equals("sides")
              ? problem
              : problem.withBoundary(entry.getKey(), entry.getValue());
    }
    return solved(workshop.solver(problem, duct.build(), Scheme.NGQI2_FC));
  }

  private static double pressureError(Solution run, Solution reference) {
    double sum = 0;
    for (int cell = 0; cell < run.grid().cellCount(); cell++) {
      Vec3 centroid = run.grid().cell(cell).centroid();
      sum +=
          Math.abs(
              run.state(cell).pressure()
                  - reference.at(new Vec3(centroid.x(), 0, centroid.z())).pressure());
    }
    return run.converged() && reference.converged() ? sum / run.grid().cellCount() : Double.NaN;
  }

  @Override
  public String label() {
    return "bump, against " + fine.layers();
  }

  @Override
  public double work() {
    return 40.0
        * ORDERS
        * (2 * fine.cells() + schemes.size() * ducts.stream().mapToInt(Duct::cells).sum());
  }
}
