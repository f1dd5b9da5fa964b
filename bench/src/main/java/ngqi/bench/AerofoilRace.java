package ngqi.bench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import ngqi.output.Forces;
import ngqi.solver.Solution;

/**
 * The transonic aerofoil beside SU2's fastest setting, from the same grid file and on one thread.
 */
final class AerofoilRace {
  /** Of the shipped grid's, for about 10,000 triangles. */
  private static final double SPACING = 0.58;

  private AerofoilRace() {}

  static void run() {
    if (Su2.isInstalled() && Gmsh.isInstalled("su2")) {
      Gmsh.withGrid("naca0012", SPACING, ".su2", AerofoilRace::race);
    }
  }

  private static void race(Path grid) {
    List<Su2.Run> converged =
        Su2.SETTINGS.stream()
            .flatMap(setting -> Su2.run(grid, setting, Su2.MOST_ITERATIONS).stream())
            .filter(run -> run.iterations() < Su2.MOST_ITERATIONS)
            .sorted(Comparator.comparingDouble(Su2.Run::seconds))
            .toList();
    if (converged.isEmpty()) {
      System.out.println("\nSU2 is not measured: it converged with none of its settings.");
      return;
    }
    Su2.Run fastest = converged.get(0);
    Solution ours = WholeRuns.transonicAerofoil(grid);
    Rounds rounds =
        new Rounds(
            () ->
                new double[] {
                  seconds(grid, fastest.setting(), Su2.MOST_ITERATIONS),
                  Timing.once(() -> WholeRuns.transonicAerofoil(grid)),
                  seconds(grid, fastest.setting(), 1)
                });
    Report.table(
        "The transonic aerofoil on " + Report.text(ours.grid().cellCount() / 3) + " triangles",
        "Run",
        "Iterations",
        "Lift",
        "Drag",
        "Seconds",
        "Against the first");
    row(fastest, rounds.median(0));
    Report.row("Its start-up and first iteration", 1, "", "", rounds.median(2), rounds.ratio(2, 0));
    converged.stream().skip(1).forEach(run -> row(run, run.seconds()));
    Forces forces = Forces.on(ours, 1, "aerofoil");
    Report.row(
        "NGQI2_FC_LIMITED, warm JVM",
        ours.steps(),
        forces.lift(),
        forces.drag(),
        rounds.median(1),
        rounds.ratio(1, 0));
  }

  private static double seconds(Path grid, Su2.Setting setting, int iterations) {
    return Su2.run(grid, setting, iterations).orElseThrow().seconds();
  }

  private static void row(Su2.Run run, double seconds) {
    Report.row(
        "SU2: " + run.setting().name(), run.iterations(), run.lift(), run.drag(), seconds, "");
  }
}
