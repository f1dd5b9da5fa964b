package ngqi.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.scheme.GradientFit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Each kernel against the machine's limits, and the SIMD kernels against the plain ones, by JMH.
 */
final class Roofline {
  /**
   * What a kernel must do for each cell: bytes that it reads or writes once, and the arithmetic of
   * the five variables, counted from the SIMD code. Single precision counts half.
   */
  private record Work(String method, double bytes, double operations) {}

  private Roofline() {}

  static void run() {
    double bandwidth =
        MachineBenchmarks.BYTES
            / nanos(MachineBenchmarks.class, "read", Processes.OWN_JDK, List.of());
    double peak =
        2.0
            * MachineBenchmarks.CHAINS
            * MachineBenchmarks.ROUNDS
            * MachineBenchmarks.SPECIES.length()
            / nanos(MachineBenchmarks.class, "multiplyAdd", Processes.OWN_JDK, List.of());
    Grid grid = Grids.centeredCube(25);
    double nodes = (double) grid.nodeCount() / grid.cellCount();
    double faces = (double) grid.faceCount() / grid.cellCount();
    double entries =
        (double) GradientFit.of(grid, Rig.SCHEME).coefficientCount() / grid.cellCount();
    List<Work> kernels =
        List.of(
            new Work("gradients", 28 * entries + 40 + 120 * nodes, 30 * entries),
            new Work("faces", 76 * faces + 40 + 144 * nodes, 1000 * faces),
            new Work("cellSums", 40 * faces + 64, 45),
            new Work("pointValues", 200 + 144 * nodes, 290),
            new Work("limiter", 80 * faces + 184 + 256 * nodes, 710),
            new Work("massCorrection", 120 + 144 * nodes, 142),
            new Work("linearization", 1000 + 28 * faces, (1900 * faces + 400) / 2),
            new Work("fiveSweeps", 5 * 556, 5 * 250 / 2.0));
    Report.table(
        "Kernels on 82,944 cells; one core reads "
            + Report.text(bandwidth)
            + " GB/s and peaks at "
            + Report.text(peak)
            + " GFLOP/s",
        "Kernel",
        "ns a cell",
        "GB/s",
        "GFLOP/s",
        "Nearer limit",
        "Fraction of it");
    for (Work work : kernels) {
      double nanos =
          nanos(KernelBenchmarks.class, work.method(), Processes.OWN_JDK, List.of())
              / grid.cellCount();
      double ofBandwidth = work.bytes() / nanos / bandwidth;
      double ofPeak = work.operations() / nanos / peak;
      Report.row(
          work.method(),
          nanos,
          work.bytes() / nanos,
          work.operations() / nanos,
          ofBandwidth > ofPeak ? "memory" : "arithmetic",
          Math.round(100 * Math.max(ofBandwidth, ofPeak)) + "%");
    }
  }

  static void compareVectorSizes(List<Path> jdks) {
    Report.table(
        "SIMD kernels against plain ones on 24,576 cells",
        "JDK",
        "Vectors",
        "Time step, ns a cell",
        "Against plain",
        "Steady iteration, ns a cell",
        "Against plain");
    for (Path jdk : jdks) {
      String version =
          Processes.output(List.of(Processes.java(jdk), "--version")).split("\\s+", -1)[1];
      for (String size : List.of("", "-XX:UseAVX=2", "-XX:MaxVectorSize=16")) {
        List<String> simd =
            new ArrayList<>(
                List.of("-XX:+IgnoreUnrecognizedVMOptions", "-D" + KernelBenchmarks.SIZE + "=17"));
        simd.addAll(size.isEmpty() ? List.of() : List.of(size));
        List<String> plain = new ArrayList<>(simd);
        plain.add("-Dngqi.vector=false");
        List<Object> row =
            new ArrayList<>(List.of(version, size.isEmpty() ? "widest" : "`" + size + "`"));
        for (String method : List.of("timeStep", "steadyIteration")) {
          double nanos = nanos(KernelBenchmarks.class, method, jdk, simd);
          row.add(nanos / 24_576);
          row.add(Report.times(nanos / nanos(KernelBenchmarks.class, method, jdk, plain)));
        }
        Report.row(row.toArray());
      }
    }
  }

  /** The median of five samples in a JVM of its own, after four seconds of warming up. */
  private static double nanos(Class<?> type, String method, Path jdk, List<String> options) {
    List<String> arguments = new ArrayList<>(options);
    arguments.add(Processes.VECTOR_MODULE);
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(type.getName() + "." + method + "$")
                  .mode(Mode.AverageTime)
                  .timeUnit(TimeUnit.NANOSECONDS)
                  .warmupIterations(4)
                  .warmupTime(TimeValue.seconds(1))
                  .measurementIterations(5)
                  .measurementTime(TimeValue.milliseconds(250))
                  .forks(1)
                  .jvm(Processes.java(jdk))
                  .jvmArgs(arguments.toArray(new String[0]))
                  .verbosity(VerboseMode.SILENT)
                  .shouldFailOnError(true)
                  .build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException failure) {
      throw new IllegalStateException("JMH could not run " + method, failure);
    }
  }
}
