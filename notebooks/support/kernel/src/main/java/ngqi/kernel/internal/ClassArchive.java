package ngqi.kernel.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * The classes that a kernel loads for its first cells, parsed and verified once when it is
 * installed. Java ignores an archive that is missing or does not fit, and only starts later.
 */
final class ClassArchive {
  private static final List<String> REHEARSAL =
      List.of(
          "var grid = Grids.cube(4);\ngrid",
          """
          double half(int n) { return n / 2.0; }
          assert half(1) > 0;
          printf("%.1f%n", half(1));\
          """,
          "var s = Solver.of(Problems.steadyCube(), grid, Scheme.NGQI2_FC).maxSteps(2).solve();\ns",
          "Plots.cutaway(grid, Plane.y(0.4))",
          "Plots.slice(s, Variable.U, Plane.z(0.5))",
          "Plots.line(\"line\", x -> x, 0, 1)");

  private ClassArchive() {}

  /** {@code java} is the kernel's command, up to its class path. */
  static void write(Path archive, List<String> java, List<Path> jars) throws IOException {
    // A running kernel has the old file mapped.
    Path draft = archive.resolveSibling(UUID.randomUUID() + ".tmp");
    List<String> command = new ArrayList<>(java);
    command.addAll(
        List.of(
            "-XX:ArchiveClassesAtExit=" + draft,
            "-cp",
            jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
            ClassArchive.class.getName()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().removeIf(name -> name.startsWith("IJAVA_"));
    Process rehearsal = builder.start();
    try {
      rehearsal.onExit().completeOnTimeout(rehearsal, 3, TimeUnit.MINUTES).join();
      if (!rehearsal.isAlive() && rehearsal.exitValue() == 0 && Files.exists(draft)) {
        archive.toFile().setWritable(true);
        Files.move(draft, archive, StandardCopyOption.REPLACE_EXISTING);
      }
    } finally {
      rehearsal.destroyForcibly();
      Files.deleteIfExists(draft);
    }
  }

  public static void main(String[] args) throws Exception {
    NotebookKernel kernel = NotebookKernel.start();
    for (String cell : REHEARSAL) {
      kernel.eval(cell);
    }
    System.exit(0);
  }
}
