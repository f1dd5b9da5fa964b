package ngqi.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs SU2 on the transonic aerofoil, on one thread, until its density residual is down five
 * orders.
 */
final class Su2 {
  static final int MOST_ITERATIONS = 400;

  private static final String JST = "CONV_NUM_METHOD_FLOW= JST\nJST_SENSOR_COEFF= (0.5, 0.02)\n";
  private static final String ROE =
      "CONV_NUM_METHOD_FLOW= ROE\nMUSCL_FLOW= YES\nSLOPE_LIMITER_FLOW= VENKATAKRISHNAN_WANG\n";
  private static final String NEWTON = "NEWTON_KRYLOV= YES\n";
  private static final String MULTIGRID =
      """
      MGLEVEL= 3
      MGCYCLE= W_CYCLE
      MG_PRE_SMOOTH= (1, 2, 3, 3)
      MG_DAMP_RESTRICTION= 1.0
      MG_DAMP_PROLONGATION= 1.0
      """;

  private static final String CASE =
      """
      SOLVER= EULER
      MACH_NUMBER= %s
      AOA= %s
      REF_AREA= 1
      MARKER_EULER= (aerofoil)
      MARKER_MONITORING= (aerofoil)
      MARKER_FAR= (far)
      MESH_FILENAME= grid.su2
      NUM_METHOD_GRAD= GREEN_GAUSS
      TIME_DISCRE_FLOW= EULER_IMPLICIT
      CFL_NUMBER= 1000
      LINEAR_SOLVER= FGMRES
      LINEAR_SOLVER_PREC= ILU
      LINEAR_SOLVER_ITER= 10
      LINEAR_SOLVER_ERROR= 0.05
      CONV_FIELD= REL_RMS_DENSITY
      CONV_RESIDUAL_MINVAL= -5
      ITER= %s
      HISTORY_OUTPUT= (ITER, REL_RMS_RES, AERO_COEFF)
      OUTPUT_FILES= (RESTART)
      """;

  record Setting(String name, String options) {}

  static final List<Setting> SETTINGS =
      List.of(
          new Setting("JST", JST),
          new Setting("JST, multigrid", JST + MULTIGRID),
          new Setting("JST, Newton-Krylov", JST + NEWTON),
          new Setting("Roe", ROE),
          new Setting("Roe, Newton-Krylov", ROE + NEWTON));

  /** The seconds are the whole process's. */
  record Run(Setting setting, double seconds, int iterations, double lift, double drag) {}

  private Su2() {}

  /** Says so if it is missing. */
  static boolean isInstalled() {
    boolean found = Processes.tryOutput(List.of("sh", "-c", "command -v SU2_CFD")).isPresent();
    if (!found) {
      System.out.println(
          "\nSU2 is not measured: that needs SU2_CFD on the PATH (conda-forge has it as su2).");
    }
    return found;
  }

  /** Empty if SU2 fails. */
  static Optional<Run> run(Path grid, Setting setting, int iterations) {
    try {
      Path folder = Files.createTempDirectory("ngqi");
      try {
        Files.copy(grid, folder.resolve("grid.su2"));
        Files.writeString(
            folder.resolve("case.cfg"),
            CASE.formatted(WholeRuns.TRANSONIC_MACH, WholeRuns.TRANSONIC_ATTACK, iterations)
                + setting.options());
        return runIn(folder, setting);
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Optional<Run> runIn(Path folder, Setting setting) throws IOException {
    ProcessBuilder su2 =
        new ProcessBuilder("SU2_CFD", "case.cfg")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    su2.environment().put("OMP_NUM_THREADS", "1");
    long start = System.nanoTime();
    if (su2.start().onExit().join().exitValue() != 0) {
      return Optional.empty();
    }
    double seconds = 1e-9 * (System.nanoTime() - start);
    List<String> lines = Files.readAllLines(folder.resolve("history.csv"));
    List<String> names = fields(lines.get(0));
    List<String> last = fields(lines.get(lines.size() - 1));
    return Optional.of(
        new Run(
            setting,
            seconds,
            lines.size() - 1,
            Double.parseDouble(last.get(names.indexOf("CL"))),
            Double.parseDouble(last.get(names.indexOf("CD")))));
  }

  private static List<String> fields(String line) {
    return List.of(line.replaceAll("[ \"]", "").split(",", -1));
  }
}
