package ngqi.grid.internal.files;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import ngqi.grid.Grid;
import ngqi.grid.Grids;

/** Prints the CPU time of reading 0.1 and 1 million cells in each format, and their ratio. */
final class ReadingBenchmark {
  private ReadingBenchmark() {}

  public static void main(String[] args) throws IOException {
    Grid small = Grids.cube(27);
    Grid large = Grids.cube(56);
    System.out.printf(
        Locale.ROOT, "%,d and %,d cells: best of three%n", small.cellCount(), large.cellCount());
    for (String name :
        new String[] {"a.msh", "a.msh.gz", "a.su2", "a.ugrid", "a.lb8.ugrid", "a.vtu"}) {
      double few = seconds(small, name);
      double many = seconds(large, name);
      double ratio = (many / large.cellCount()) / (few / small.cellCount());
      System.out.printf(
          Locale.ROOT, "%-12s %.3f s  %.3f s  time per cell x %.2f%n", name, few, many, ratio);
    }
  }

  private static double seconds(Grid grid, String name) throws IOException {
    Path file = Files.createTempFile("ngqi", name);
    try {
      write(grid, file, name);
      ThreadMXBean clock = ManagementFactory.getThreadMXBean();
      long best = Long.MAX_VALUE;
      for (int run = 0; run < 3; run++) {
        long start = clock.getCurrentThreadCpuTime();
        if (Grids.read(file).cellCount() != grid.cellCount()) {
          throw new AssertionError(name + " was misread");
        }
        best = Math.min(best, clock.getCurrentThreadCpuTime() - start);
      }
      return best / 1e9;
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Grid grid, Path file, String name) throws IOException {
    if (name.endsWith(".ugrid")) {
      Files.write(file, Samples.ugrid(grid, name));
    } else if (name.endsWith(".vtu")) {
      AtomicFile.write(file, new VtuWriter(grid)::writeTo);
    } else if (name.endsWith(".su2")) {
      Files.writeString(file, su2(grid));
    } else {
      Grids.write(grid, file);
    }
  }

  private static StringBuilder su2(Grid grid) {
    StringBuilder text = new StringBuilder("NDIME= 3\nNELEM= " + grid.cellCount() + "\n");
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      text.append("10 ").append(Samples.line(grid.cell(cell).nodes()));
    }
    text.append("NPOIN= " + grid.nodeCount() + "\n");
    for (int i = 0; i < 3 * grid.nodeCount(); i++) {
      text.append(grid.node(i / 3).get(i % 3)).append(i % 3 == 2 ? '\n' : ' ');
    }
    int[] faces = grid.boundaryFaces("far");
    text.append("NMARK= 1\nMARKER_TAG= far\nMARKER_ELEMS= " + faces.length + "\n");
    for (int face : faces) {
      text.append("5 ").append(Samples.line(grid.face(face).nodes()));
    }
    return text;
  }
}
