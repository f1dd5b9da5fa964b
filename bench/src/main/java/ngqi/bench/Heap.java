package ngqi.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;

/** The live heap in the middle of a run on the paper's largest grid, with the grid itself. */
public final class Heap {
  private static final int LARGEST = 28;

  private Heap() {}

  /** The paper's largest case, to be run in a small heap. */
  public static void main(String[] unused) {
    System.out.println(
        steady(Grids.cube(LARGEST)).progress(Progress.SILENT).solve().converged()
            ? "converges"
            : "does not converge");
  }

  private static Solver steady(Grid grid) {
    return Solver.of(Problems.steadyCube(), grid, Scheme.NGQI2_FC);
  }

  static void run() {
    Report.table("Heap on 118,098 cells", "Run", "Bytes a cell", "Target");
    Report.row(
        "Unsteady",
        bytesPerCell(grid -> Solver.of(Problems.vortex(), grid, Scheme.NGQI2_FC)),
        "1,500");
    Report.row(
        "Unsteady, compact",
        bytesPerCell(grid -> Solver.of(Problems.vortex(), grid, Scheme.NGQI2_FC_COMPACT)),
        "");
    Report.row("Steady", bytesPerCell(Heap::steady), "3,000");
    Report.row(
        "Steady, accelerated", bytesPerCell(grid -> steady(grid).accelerated(true)), "3,000");
    String outcome =
        Processes.tryOutput(
                Processes.freshJvm(
                    List.of(Processes.VECTOR_MODULE, "-Xmx494m", "-XX:ActiveProcessorCount=1"),
                    Heap.class))
            .map(output -> output.lines().reduce("", (earlier, later) -> later))
            .orElse("fails");
    Report.row("Steady, in Binder's default heap of 494 MB", outcome, "fits");
  }

  private static double bytesPerCell(Function<Grid, Solver> solver) {
    long before = live();
    long[] during = {0};
    Grid grid = Grids.cube(LARGEST);
    solver
        .apply(grid)
        .maxSteps(1)
        .progress(status -> during[0] = during[0] == 0 ? live() : during[0])
        .solve();
    return (double) (during[0] - before) / grid.cellCount();
  }

  private static long live() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
