package ngqi.bench;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solver;

/** The vortex beside rhoCentralFoam, on the same grids and one thread. */
public final class AgainstOpenFoam {
  private static final double CFL = 2;

  private AgainstOpenFoam() {}

  /** One run in a cold JVM, on the grid with n³ nodes. */
  public static void main(String[] n) {
    System.out.println(error(Integer.parseInt(n[0])));
  }

  private static double error(int n) {
    return Solver.of(Problems.vortex(), Grids.centeredCube(n), Scheme.NGQI2_FC_COMPACT)
        .cfl(CFL)
        .threads(1)
        .solve()
        .error(Variable.U)
        .l1();
  }

  static void run() {
    Optional<String> python =
        Stream.of("/usr/bin/python3", "python3")
            .filter(
                name ->
                    Processes.tryOutput(
                            List.of(
                                name,
                                "-c",
                                "import numpy, shutil; assert shutil.which('rhoCentralFoam')"))
                        .isPresent())
            .findFirst();
    if (python.isEmpty()) {
      System.out.println(
          "\nOpenFOAM is not measured: that needs rhoCentralFoam and numpy (apt-get install openfoam python3-numpy).");
    }
    Rig.stageNanos(Grids.centeredCube(9), Rig.SCHEME, 1);
    Report.table(
        "A stage against a step of OpenFOAM",
        "Cells",
        "Stage, ns a cell",
        "OpenFOAM step, ns a cell",
        "Ratio");
    Optional<String> theirs = Optional.empty();
    for (int n : new int[] {17, 25}) {
      Grid grid = Grids.centeredCube(n);
      // Ours runs before and after theirs, in case the machine's speed drifts.
      double before = Rig.stageNanos(grid, Rig.SCHEME, 1);
      theirs = python.map(name -> runOpenFoam(name, grid));
      double stage = (before + Rig.stageNanos(grid, Rig.SCHEME, 1)) / 2;
      Optional<Double> step = theirs.map(json -> 1e3 * number(json, "us_per_cell_step"));
      Report.row(
          grid.cellCount(),
          stage,
          step.map(Report::text).orElse("not run"),
          step.map(nanos -> Report.times(stage / nanos)).orElse(""));
    }
    theirs.ifPresent(AgainstOpenFoam::raceToTheirError);
  }

  /** Our time covers grid, fit and error too. Theirs is the solver's CPU time alone. */
  private static void raceToTheirError(String json) {
    double goal = number(json, "l1_u");
    double seconds = number(json, "cpu_user_s");
    int coarsest = 5;
    while (error(coarsest) > goal) {
      coarsest++;
    }
    int n = coarsest;
    Report.table("Time to OpenFOAM's error", "Run", "Cells", "L1(u)", "Seconds", "Sooner");
    Report.row("rhoCentralFoam", (int) number(json, "cells"), goal, seconds, "");
    int cells = Grids.centeredCube(n).cellCount();
    double warm = Timing.median(() -> error(n));
    Report.row(
        "NGQI2_FC_COMPACT at CFL 2, warm JVM", cells, error(n), warm, Report.times(seconds / warm));
    for (List<String> options : List.of(List.of(Processes.VECTOR_MODULE), List.<String>of())) {
      double cold =
          Timing.median(
              () -> Processes.output(Processes.freshJvm(options, AgainstOpenFoam.class, "" + n)));
      Report.row(
          "The same, cold JVM, " + (options.isEmpty() ? "plain loops" : "tuned loops"),
          cells,
          error(n),
          cold,
          Report.times(seconds / cold));
    }
  }

  private static String runOpenFoam(String python, Grid grid) {
    return Processes.withFile(
        ".msh",
        file -> {
          Grids.write(grid, file);
          return Processes.output(
              List.of(
                  python,
                  Processes.ROOT.resolve("bench/openfoam_vortex.py").toString(),
                  "--mesh",
                  file.toString()));
        });
  }

  private static double number(String json, String key) {
    Matcher match = Pattern.compile("\"" + key + "\": ([-+.e\\d]+)").matcher(json);
    if (!match.find()) {
      throw new IllegalStateException("OpenFOAM's result has no " + key + ": " + json);
    }
    return Double.parseDouble(match.group(1));
  }
}
