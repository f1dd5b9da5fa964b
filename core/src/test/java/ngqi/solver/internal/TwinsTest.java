package ngqi.solver.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Formula;
import ngqi.math.Vec3;
import ngqi.math.internal.Workers;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Kernels;
import ngqi.solver.Progress;
import ngqi.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tuned loops against the plain ones, on this machine's vectors, on shorter ones, and on none.
 */
class TwinsTest {
  /** Two steady iterations and two time steps of each scheme, from a seeded rough state. */
  private static double[] results() {
    Grid grid = Grids.bump(7, 3, 4);
    Formula wave = Formula.of("0.1 * sin(40*x + 23*y*z) * cos(31*z - 17*y)");
    Problem steady =
        Problems.bump()
            .withInitial(
                (p, t) ->
                    State.of(
                        1 + wave.at(p),
                        new Vec3(0.9, 0, 0).plus(wave.gradient(p).times(0.02)),
                        0.7 - wave.at(p.times(2))));
    List<Scheme> schemes =
        List.of(
            Scheme.FANG1,
            Scheme.NGQI2_FC.withDissipation(0.3),
            Scheme.NGQI2_FC.withInterpolation(Interpolation.CANG),
            Scheme.NGQI2_FC_LIMITED);
    return schemes.stream()
        .flatMap(
            scheme ->
                Stream.of(
                    Solver.of(steady, grid, scheme).accelerated(false).cfl(2),
                    Solver.of(steady.withEndTime(1), grid, scheme)))
        .flatMapToDouble(
            solver ->
                Arrays.stream(
                    solver.maxSteps(2).progress(Progress.SILENT).solve().values(Variable.MACH)))
        .toArray();
  }

  public static void main(String[] arguments) {
    System.out.println(Kernels.best() != Kernels.PLAIN);
    Arrays.stream(results()).forEach(System.out::println);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=32",
        "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=16"
      })
  void agreeInAnotherJvm(String options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), TwinsTest.class.getName()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines = process.inputReader().lines().toList();
    assertEquals(
        !options.isEmpty() && Kernels.best() != Kernels.PLAIN, Boolean.parseBoolean(lines.get(0)));

    double[] theirs = lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    double[] ours = results();
    assertEquals(ours.length, theirs.length);
    for (int i = 0; i < ours.length; i++) {
      // The steady runs' matrix is single precision.
      boolean steady = i / (ours.length / 8) % 2 == 0;
      assertEquals(ours[i], theirs[i], steady ? 1e-5 : 1e-12);
    }
  }

  /** Tuned loops allocate until they are compiled, so this holds the plain ones. */
  @Test
  void aTimeStepAllocatesNothing() {
    System.setProperty("ngqi.vector", "false");
    try (Workers workers = new Workers(1)) {
      Problem problem = Problems.unsteadyCube();
      Equations equations = new Equations(problem, Grids.cube(6), Scheme.NGQI2_FC_LIMITED, workers);
      March march =
          new RungeKutta(
              equations, new Settings(problem, Scheme.NGQI2_FC_LIMITED), equations.initialState());
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      long least = Long.MAX_VALUE;
      for (int step = 0; step < 10; step++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        march.step(1);
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertEquals(0, least);
    } finally {
      System.clearProperty("ngqi.vector");
    }
  }
}
