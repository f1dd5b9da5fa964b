package ngqi.bench;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solver;

/** The vortex beside rhoCentralFoam, on the same grid and one thread. */
public final class VortexRace {
  /** The highest that is stable on this case. */
  private static final int CFL = 11;

  private static final int NODES = 25;
  private static final List<Scheme> PRESETS =
      List.of(Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED);
  private static final List<Scheme> SCHEMES =
      List.of(Scheme.NGQI2_FC_COMPACT, Rig.SCHEME, Scheme.NGQI2_FC_LIMITED);

  // The jobs of a round. A stage of each scheme follows them, and then a run of each preset.
  private static final int THEIR_RUN = 0;
  private static final int THEIR_STEP = 1;
  private static final int WARM = 2;
  private static final int COLD = 3;
  private static final int COLD_WITHOUT_OPTIONS = 4;
  private static final int STAGES = 5;
  private static final int RUNS = STAGES + SCHEMES.size();

  private final Grid grid = Grids.centeredCube(NODES);
  private final OpenFoam foam;
  private final double goal;
  private final int coarsest;
  private final List<Rig> rigs =
      SCHEMES.stream().map(scheme -> Rig.vortex(grid, scheme, 1)).toList();

  private VortexRace(OpenFoam foam) {
    this.foam = foam;
    goal = number(foam.run("openfoam_vortex.py", grid), "l1_u");
    int n = 5;
    while (error(n) > goal) {
      n++;
    }
    coarsest = n;
    rigs.forEach(rig -> Timing.warmUp(rig::step));
  }

  /** One run in a cold JVM, on the grid with n³ nodes. */
  public static void main(String[] n) {
    System.out.println(error(Integer.parseInt(n[0])));
  }

  static void run() {
    OpenFoam.find().ifPresent(foam -> new VortexRace(foam).report());
  }

  /** Our time covers grid, fit and error too. Theirs is the solver's CPU time alone. */
  private static double error(int n) {
    return Solver.of(Problems.vortex(), Grids.centeredCube(n), Scheme.NGQI2_FC_COMPACT)
        .cfl(CFL)
        .threads(1)
        .solve()
        .error(Variable.U)
        .l1();
  }

  private void report() {
    Rounds rounds = new Rounds(this::round);
    Report.table(
        "A stage against a step of OpenFOAM, on 82,944 cells", "Solver", "ns a cell", "Ratio");
    Report.row("rhoCentralFoam", rounds.median(THEIR_STEP), "");
    for (int i = 0; i < SCHEMES.size(); i++) {
      Report.row(SCHEMES.get(i), rounds.median(STAGES + i), rounds.ratio(STAGES + i, THEIR_STEP));
    }
    Report.table("Whole runs on that grid, at our default settings", "Solver", "Seconds", "Ratio");
    Report.row("rhoCentralFoam", rounds.median(THEIR_RUN), "");
    for (int i = 0; i < PRESETS.size(); i++) {
      Report.row(PRESETS.get(i), rounds.median(RUNS + i), rounds.ratio(RUNS + i, THEIR_RUN));
    }
    Report.table("Time to OpenFOAM's error", "Run", "Cells", "L1(u)", "Seconds", "Faster");
    Report.row("rhoCentralFoam", grid.cellCount(), goal, rounds.median(THEIR_RUN), "");
    List<String> names =
        List.of(
            "NGQI2_FC_COMPACT at CFL " + CFL + ", warm JVM",
            "The same, cold JVM",
            "The same, cold JVM with no options");
    int cells = Grids.centeredCube(coarsest).cellCount();
    double error = error(coarsest);
    for (int job = WARM; job < STAGES; job++) {
      Report.row(
          names.get(job - WARM), cells, error, rounds.median(job), rounds.ratio(THEIR_RUN, job));
    }
  }

  /** Our short jobs run before and after theirs. */
  private double[] round() {
    double[] before = ourTimes();
    String json = foam.run("openfoam_vortex.py", grid);
    double[] times = ourTimes();
    Arrays.setAll(times, job -> (before[job] + times[job]) / 2);
    times[THEIR_RUN] = number(json, "cpu_user_s");
    times[THEIR_STEP] = 1e3 * number(json, "us_per_cell_step");
    for (int i = 0; i < PRESETS.size(); i++) {
      Scheme preset = PRESETS.get(i);
      times[RUNS + i] = Timing.of(() -> WholeRuns.vortex(NODES, preset));
    }
    return times;
  }

  private double[] ourTimes() {
    double[] times = new double[RUNS + PRESETS.size()];
    times[COLD] = cold(Processes.fastOptions());
    times[COLD_WITHOUT_OPTIONS] = cold(List.of());
    times[WARM] = Timing.medianOf(3, () -> error(coarsest));
    for (int i = 0; i < rigs.size(); i++) {
      times[STAGES + i] = 1e9 * Timing.medianOf(5, rigs.get(i)::step) / 3 / grid.cellCount();
    }
    return times;
  }

  private double cold(List<String> options) {
    return Timing.once(
        () -> Processes.output(Processes.freshJvm(options, VortexRace.class, "" + coarsest)));
  }

  private static double number(String json, String key) {
    Matcher match = Pattern.compile("\"" + key + "\": ([-+.e\\d]+)").matcher(json);
    if (!match.find()) {
      throw new IllegalStateException("OpenFOAM's result has no " + key + ": " + json);
    }
    return Double.parseDouble(match.group(1));
  }
}
