package ngqi.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import ngqi.grid.Grid;
import ngqi.grid.Grids;

/** The CPU time of reading 0.1 and 1 million cells in each format. */
final class Reading {
  private Reading() {}

  static void run() {
    Grid small = Grids.cube(27);
    Grid large = Grids.cube(56);
    Report.table(
        "CPU seconds to read a grid, the best of three",
        "Format",
        Report.text(small.cellCount()) + " cells",
        Report.text(large.cellCount()) + " cells",
        "Time a cell, large over small");
    for (String ending : List.of(".msh", ".msh.gz", ".su2", ".ugrid", ".lb8.ugrid", ".vtu")) {
      double few = Processes.withFile(ending, file -> seconds(small, file));
      double many = Processes.withFile(ending, file -> seconds(large, file));
      Report.row(
          "`" + ending + "`", few, many, many / large.cellCount() / (few / small.cellCount()));
    }
  }

  private static double seconds(Grid grid, Path file) {
    try {
      GridWriters.write(grid, file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long best = Long.MAX_VALUE;
    for (int run = 0; run < 3; run++) {
      long start = clock.getCurrentThreadCpuTime();
      if (Grids.read(file).cellCount() != grid.cellCount()) {
        throw new IllegalStateException(file + " was misread");
      }
      best = Math.min(best, clock.getCurrentThreadCpuTime() - start);
    }
    return best / 1e9;
  }
}
