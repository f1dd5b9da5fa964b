package ngqi.solver.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ngqi.gas.Fluxes;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.FaceFlux;
import ngqi.internal.method.GaussSeidel;
import ngqi.internal.method.MassMatrix;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;
import ngqi.internal.shocks.LimiterPass;
import ngqi.internal.simd.SimdKernels;
import ngqi.internal.viscous.ViscousFlux;
import ngqi.math.Formula;
import ngqi.math.Vec3;
import ngqi.problem.BoundaryConditions;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Interpolation;
import ngqi.scheme.Limiter;
import ngqi.scheme.Scheme;
import ngqi.solver.Progress;
import ngqi.solver.Solver;
import ngqi.solver.internal.driver.Driver;
import ngqi.solver.internal.driver.March;
import ngqi.solver.internal.driver.Model;
import ngqi.solver.internal.driver.Reporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The SIMD kernels against the plain ones, on this machine's vectors, on shorter ones, and on none.
 */
class SimdKernelsTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  /** Asked of the JVM, not of the code under test: the kernels need a fused multiply-add. */
  private static final boolean HAS_FMA =
      Boolean.parseBoolean(
          ManagementFactory.getPlatformMXBean(com.sun.management.HotSpotDiagnosticMXBean.class)
              .getVMOption("UseFMA")
              .getValue());

  private static double[] ours = {};

  private static List<Scheme> schemes(Gas gas) {
    return List.of(
        Scheme.FANG1,
        Scheme.NGQI2_FC.withDissipation(0.3),
        Scheme.NGQI2_FC.withInterpolation(Interpolation.CANG),
        Scheme.NGQI2_FC_COMPACT.withFlux(Fluxes.ROE_LOW_MACH),
        Scheme.NGQI2_FC_COMPACT.withFlux(Fluxes.HLLC).withDissipation(0.5),
        Scheme.FANG1.withFlux(Fluxes.RUSANOV).withLimiter(Limiter.R3).withLimiterThreshold(0),
        Scheme.NGQI2_FC.withFallBack(true),
        Scheme.NGQI2_FC_LIMITED,
        Scheme.NGQI2_FC_LIMITED.withFlux(Fluxes.HLLC).withLimiter(Limiter.R4),
        Scheme.NGQI2_FC_LIMITED.withFlux(
            (left, right, n) -> gas.numericalFlux(Fluxes.RUSANOV).flux(left, right, n)));
  }

  /** In air, and in another gas on a periodic 2D grid of as many cells, inviscid and viscous. */
  private static double[] results() {
    Grid ring = Grids.rectangle(0, 1, 0, 1, 12, 9).withPeriodic("left", "right");
    Problem other =
        Problems.freeStream(new State(1, 0.9, 0, 0, 0.7))
            .withOtherBoundaries(BoundaryConditions.slip())
            .withGamma(1.2);
    Problem viscous =
        other
            .withSutherland(0.002, 0.7, 1, 0.4, 0.7)
            .withBoundary("top", BoundaryConditions.noSlip().atTemperature(1, 1));
    return Stream.of(
            results(Problems.bump(), Grids.bump(9, 3, 4)),
            results(other, ring),
            results(viscous, ring))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Two steady iterations and two time steps of each scheme, from a seeded rough state. */
  private static double[] results(Problem problem, Grid grid) {
    Formula wave =
        Formula.of(
            "0.1 * sin(40*x + 23*y*z) * cos(31*z - 17*y)"
                .replace("z", grid.dimensions() == 2 ? "1" : "z"));
    Problem steady =
        problem.withInitial(
            (p, t) ->
                State.of(
                    1 + wave.at(p),
                    new Vec3(0.9, 0, 0).plus(wave.gradient(p).times(0.02)),
                    0.7 - wave.at(p.times(2))));
    Flow blast =
        (p, t) -> State.of(1 + wave.at(p), wave.gradient(p).times(0.05), p.x() < 0.7 ? 3.5 : 1);
    return schemes(problem.gas()).stream()
        .flatMap(
            scheme ->
                Stream.of(
                    Solver.of(steady, grid, scheme).accelerated(false).cfl(2),
                    Solver.of(
                        (scheme.shockSwitch() ? steady.withInitial(blast) : steady).withEndTime(1),
                        grid,
                        scheme)))
        .flatMapToDouble(
            solver ->
                Arrays.stream(
                    solver.maxSteps(2).progress(Progress.SILENT).solve().values(Variable.MACH)))
        .toArray();
  }

  /** Whether each loop of the two presets runs its kernel, in an inviscid gas and a viscous one. */
  private static List<Boolean> simdLoops() {
    Problem box = Problems.steadyCube().withOtherBoundaries(BoundaryConditions.slip());
    List<Boolean> simd = new ArrayList<>();
    for (Scheme scheme :
        List.of(
            Scheme.NGQI2_FC,
            Scheme.NGQI2_FC_COMPACT,
            Scheme.NGQI2_FC_LIMITED,
            Scheme.NGQI2_FC_LIMITED.withFlux(Fluxes.ROE_LOW_MACH))) {
      for (Problem problem : List.of(box, box.withViscosity(0.01, 0.7))) {
        Model model = model(problem, Grids.cube(4), scheme);
        loops(model).forEach(loop -> simd.add(isKernel(steps(loop).get(0))));
        simd.add(isKernel(model.newLoader(model.newCellAverages(new double[0]))));
        // A viscous flux is fused or has a kernel: no plain one may cross all the faces.
        if (problem.viscosity().isPresent()) {
          simd.add(steps(model.residual.faces).stream().noneMatch(ViscousFlux.class::isInstance));
        }
      }
    }
    Scheme hllc = Scheme.NGQI2_FC_LIMITED.withFlux(Fluxes.HLLC);
    simd.add(isKernel(steps(model(box, Grids.cube(4), hllc).residual.faces).get(0)));
    return simd.stream().distinct().toList();
  }

  private static Model model(Problem problem, Grid grid, Scheme scheme) {
    Workers workers = new Workers(1);
    return new Model(new EulerEquations(problem, grid, scheme, workers), scheme, workers);
  }

  private static List<Loop> loops(Model model) {
    MassMatrix mass = model.newMassMatrix();
    DefectCorrection steady = model.newDefectCorrection(1, false);
    List<Loop> loops =
        new ArrayList<>(
            List.of(
                (Loop) model.residual.gradients,
                model.residual.faces,
                model.residual.cells,
                (Loop) mass.gradients,
                mass.update,
                steady.linearization.faces,
                steady.linearization.diagonals,
                ((GaussSeidel) steady.preconditioner).sweep));
    LimiterPass limiter = model.limiter;
    if (limiter != null) {
      loops.addAll(List.of(limiter.faceStates, limiter.jumps, limiter.nodeBounds, limiter.factors));
    }
    return loops;
  }

  private static List<Loop.Body> steps(Loop loop) {
    return loop.body() instanceof Loop.Sequence sequence ? sequence.steps() : List.of(loop.body());
  }

  private static boolean isKernel(Object body) {
    return body.getClass().getPackage().equals(SimdKernels.class.getPackage());
  }

  /** Where the options name a package that does not exist, Java says nothing. */
  @Test
  void theLaunchersOptionsNameTheKernelsPackage() throws IOException {
    Path file = Path.of(System.getProperty("ngqi.root"), "config/java.options");
    assertEquals(
        List.of(SimdKernels.class.getPackageName(), SimdKernels.class.getPackageName()),
        Pattern.compile(",(ngqi[\\w.]*)\\.\\*::")
            .matcher(Files.readString(file))
            .results()
            .map(found -> found.group(1))
            .toList());
  }

  /** The least that a time step allocates. Kernels box their vectors until they are compiled. */
  private static long leastAllocation(Scheme scheme) {
    return leastAllocation(Problems.unsteadyCube(), Grids.cube(6), scheme);
  }

  private static long leastAllocation(Problem problem, Grid grid, Scheme scheme) {
    March march =
        Driver.march(
            model(problem, grid, scheme),
            EulerEquations.settings(problem, scheme).withCfl(1e-3),
            new Reporter("", Progress.SILENT));
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int step = 0; step < 10_000 && least > 0; step++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      march.step(1);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  public static void main(String[] arguments) {
    System.out.println(simdLoops());
    if (arguments[0].equals("results")) {
      Arrays.stream(results()).forEach(System.out::println);
    } else {
      System.out.println(leastAllocation(Scheme.NGQI2_FC));
      System.out.println(leastAllocation(Scheme.NGQI2_FC_COMPACT));
      System.out.println(leastAllocation(Scheme.NGQI2_FC_LIMITED));
      System.out.println(
          leastAllocation(Scheme.NGQI2_FC.withFlux(Fluxes.HLLC).withDissipation(0.5)));
      System.out.println(leastAllocation(Scheme.FANG1.withFlux(Fluxes.RUSANOV)));
      System.out.println(
          leastAllocation(
              Problems.unsteadyCube().withViscosity(0.01, 0.7),
              Grids.cube(6),
              Scheme.NGQI2_FC_COMPACT));
      System.out.println(
          leastAllocation(
              Problems.curvedWall().withEndTime(1), Grids.curvedWall(6), Scheme.NGQI2_FC_LIMITED));
    }
  }

  /** What {@link #main} finds in a JVM with these options, whose loops must be SIMD if they can. */
  private static double[] inAnotherJvm(String options, String task) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    command.addAll(
        List.of(
            "-cp", System.getProperty("java.class.path"), SimdKernelsTest.class.getName(), task));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines = process.inputReader().lines().toList();
    assertEquals(0, process.onExit().join().exitValue());
    assertEquals(List.of(!options.isEmpty() && HAS_FMA).toString(), lines.get(0));
    return lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void everyKernelRunsOnAProcessorThatSuitsThem() {
    assertEquals(List.of(HAS_FMA), simdLoops());
  }

  /** Seen from a boundary condition, which the loop over faces calls in a real run. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePresetsRunTheSimdFaceLoop(boolean viscous) {
    Problem vortex = viscous ? Problems.vortex().withViscosity(0.01, 0.7) : Problems.vortex();
    for (Scheme preset : List.of(Scheme.NGQI2_FC_COMPACT, Scheme.NGQI2_FC_LIMITED)) {
      Set<String> callers = new TreeSet<>();
      Problem watched =
          vortex.withOtherBoundaries(
              (inside, point, normal, time) -> {
                StackWalker.getInstance().forEach(frame -> callers.add(frame.getClassName()));
                return inside;
              });
      Solver solver = Solver.of(watched, Grids.centeredCube(4), preset);
      solver.maxSteps(1).threads(1).progress(Progress.SILENT).solve();
      assertEquals(HAS_FMA, callers.contains("ngqi.internal.simd.VectorFaces"));
      assertEquals(!HAS_FMA, callers.contains(FaceFlux.class.getName()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", MODULE + " -XX:MaxVectorSize=32", MODULE + " -XX:MaxVectorSize=16"})
  void agreeInAnotherJvm(String options) throws IOException {
    double[] theirs = inAnotherJvm(options, "results");
    ours = ours.length == 0 ? results() : ours;
    assertEquals(ours.length, theirs.length);
    for (int i = 0; i < ours.length; i++) {
      // The steady runs' matrix is single precision.
      boolean steady = i / (ours.length / (6 * schemes(Gas.AIR).size())) % 2 == 0;
      assertEquals(ours[i], theirs[i], steady ? 1e-5 : 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", MODULE})
  void aTimeStepAllocatesNothing(String options) throws IOException {
    assertArrayEquals(new double[7], inAnotherJvm(options, "allocation"));
  }
}
