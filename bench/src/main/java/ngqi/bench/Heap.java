package ngqi.bench;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
          case "steady compact" -> Solver.of(Problems.steadyCube(), grid, Scheme.NGQI2_FC_COMPACT);
          default ->
              Solver.of(
                  Problems.vortex(),
                  grid,
                  run[0].equals("compact") ? Scheme.NGQI2_FC_COMPACT : Scheme.NGQI2_FC);
        };
    solver.maxSteps(2).progress(status -> during[0] = during[0] == 0 ? live() : during[0]).solve();
    System.out.println((double) (during[0] - before) / grid.cellCount());
  }

  static void run(List<Path> jars) {
    List<String> headings = new ArrayList<>(List.of("Run", "Bytes a cell"));
    jars.forEach(jar -> headings.add("Against " + jar.getFileName()));
    Report.table(
        "Heap on 118,098 cells, within Binder's default of 494 MB",
        headings.toArray(String[]::new));
    report("Unsteady", "unsteady", jars);
    report("Unsteady, compact", "compact", jars);
    report("Unsteady, limited", "limited", jars);
    report("Steady", "steady", jars);
    report("Steady, accelerated", "accelerated", jars);
    report("Steady, compact", "steady compact", jars);
  }

  private static void report(String name, String run, List<Path> jars) {
    Optional<Double> own = measure(run, Processes.CLASS_PATH);
    List<Object> row = new ArrayList<>(List.of(name, own.map(Report::text).orElse("does not fit")));
    for (Path jar : jars) {
      Optional<Double> other = measure(run, jar + File.pathSeparator + Processes.CLASS_PATH);
      row.add(own.flatMap(bytes -> other.map(theirs -> Report.times(bytes / theirs))).orElse(""));
    }
    Report.row(row.toArray());
  }

  private static Optional<Double> measure(String run, String classPath) {
    return Processes.tryOutput(Processes.freshJvm(BINDER, classPath, Heap.class, run))
        .map(Processes::lastLine)
        .map(Double::parseDouble);
  }

  private static long live() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
