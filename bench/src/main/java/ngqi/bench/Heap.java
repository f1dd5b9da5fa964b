package ngqi.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Solver;

/**
 * The live heap of a run on the paper's largest grid, with the grid itself. Each run has a JVM of
 * its own, with the collector and the default heap that Binder's one CPU and 2 GB lead to. That
 * collector is told to leave no garbage behind, which it otherwise may.
 */
public final class Heap {
  private static final List<String> BINDER =
      List.of(Processes.VECTOR_MODULE, "-XX:+UseSerialGC", "-Xmx494m", "-XX:MarkSweepDeadRatio=0");

  private Heap() {}

  /** Takes two steps of the named run, and prints its bytes a cell. */
  public static void main(String[] run) {
    long before = live();
    long[] during = {0};
    Grid grid = Grids.cube(28);
    Solver steady = Solver.of(Problems.steadyCube(), grid, Scheme.NGQI2_FC);
    Solver solver =
        switch (run[0]) {
          case "steady" -> steady;
          case "limited" -> Solver.of(Problems.vortex(), grid, Scheme.NGQI2_FC_LIMITED);
          case "accelerated" -> steady.accelerated(true);
          default ->
              Solver.of(
                  Problems.vortex(),
                  grid,
                  run[0].equals("compact") ? Scheme.NGQI2_FC_COMPACT : Scheme.NGQI2_FC);
        };
    solver.maxSteps(2).progress(status -> during[0] = during[0] == 0 ? live() : during[0]).solve();
    System.out.println(Report.text((double) (during[0] - before) / grid.cellCount()));
  }

  static void run() {
    Report.table("Heap on 118,098 cells, within Binder's default of 494 MB", "Run", "Bytes a cell");
    Report.row("Unsteady", measure("unsteady"));
    Report.row("Unsteady, compact", measure("compact"));
    Report.row("Unsteady, limited", measure("limited"));
    Report.row("Steady", measure("steady"));
    Report.row("Steady, accelerated", measure("accelerated"));
  }

  private static String measure(String run) {
    return Processes.tryOutput(Processes.freshJvm(BINDER, Heap.class, run))
        .map(Processes::lastLine)
        .orElse("does not fit");
  }

  private static long live() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
