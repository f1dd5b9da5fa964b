package ngqi.paper.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;

/**
 * Times steps of the long vortex on one thread. The schemes take turns, in a rotating order. {@code
 * jvm} numbers the repeats.
 */
public record CostRun(Slab slab, List<Scheme> schemes, int steps, int rounds, int jvm)
    implements Run {
  private static final int WARM_UP_ROUNDS = 3;

  @Override
  public Measures compute(Workshop workshop) {
    double[][] seconds = new double[schemes.size()][rounds];
    List<Integer> order = new ArrayList<>(IntStream.range(0, schemes.size()).boxed().toList());
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      for (int i : order) {
        seconds[i][Math.max(round, 0)] = secondsPerStep(workshop, schemes.get(i));
      }
      Collections.rotate(order, 1);
    }
    Measures measures = new Measures().put("finished", true);
    for (int i = 0; i < seconds.length; i++) {
      measures.put(schemes.get(i).name(), seconds[i]);
    }
    return measures;
  }

  /** The clock runs from the first snapshot to the last, which leaves out the set-up. */
  private double secondsPerStep(Workshop workshop, Scheme scheme) {
    List<Long> clock = new ArrayList<>();
    Solver solver =
        workshop.solver(
            Vortex.problem(false, Vortex.END_TIME),
            workshop.grid(slab),
            scheme.withDissipation(Vortex.DISSIPATION));
    solver
        .threads(1)
        .timeStep(Vortex.PAPER_STEP)
        .progress(Progress.SILENT)
        .maxSteps(steps)
        .snapshots(Vortex.END_TIME, solution -> clock.add(System.nanoTime()))
        .solve();
    return 1e-9 * (clock.get(clock.size() - 1) - clock.get(0)) / steps;
  }

  @Override
  public String label() {
    return "the cost of a time step, JVM " + jvm;
  }

  @Override
  public double work() {
    return 3.0 * slab.cells() * steps * schemes.size() * (rounds + WARM_UP_ROUNDS);
  }

  @Override
  public boolean timed() {
    return true;
  }
}
