package ngqi.scheme;

import static ngqi.Refusals.assertRefused;
import static ngqi.Warned.assertQuiet;
import static ngqi.Warned.assertWarns;
import static ngqi.scheme.Scheme.FANG1;
import static ngqi.scheme.Scheme.NGQI2_FC;
import static ngqi.scheme.Scheme.NGQI2_FC_COMPACT;
import static ngqi.scheme.Scheme.NGQI2_FC_LIMITED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.law.Law;
import ngqi.law.LawProblem;
import ngqi.law.LawSolver;
import ngqi.math.Vec3;
import ngqi.output.Solutions;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.solver.Solution;
import ngqi.solver.Solver;
import ngqi.study.Convergence;
import ngqi.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's gradients and limiter, a scheme's name, and its baseline. */
class OwnPartsTest {
  private static final Grid CUBE = Grids.cube(5);
  private static final Grid SQUARE = Grids.rectangle(0, 1, 0, 1, 14, 14);
  private static final Grid TORUS =
      SQUARE.withPeriodic("left", "right").withPeriodic("bottom", "top");
  private static final Problem WAVE =
      Problems.manufactured("rho = 2 + 0.2 * sin(2*pi*(x + y - t)); u = 0.5; v = 0.5; w = 0; p = 1")
          .withEndTime(0.02);
  private static final Problem SOD =
      Problems.shockTube(new State(1, 0, 0, 0, 1), new State(0.125, 0, 0, 0, 0.1), 0.2);

  private static final NodalGradient PAPERS = (grid, node) -> weighted(grid, node, 2, 0);
  private static final FieldGradient PAPERS_AT_ONCE =
      grid ->
          values ->
              IntStream.range(0, grid.nodeCount())
                  .mapToObj(ScalarField.of(grid, NGQI2_FC, values)::gradient)
                  .toArray(Vec3[]::new);

  private static Map<Integer, Vec3> weighted(Grid grid, int node, int degree, double power) {
    Map<Integer, Double> weights = new HashMap<>();
    for (int cell : GradientFit.of(grid, NGQI2_FC).cells(node)) {
      weights.put(cell, Math.pow(grid.offset(node, cell).length(), -power));
    }
    return NodalGradient.leastSquares(grid, node, degree, weights);
  }

  private static NodalGradient changed(UnaryOperator<Vec3> change) {
    return (grid, node) -> {
      Map<Integer, Vec3> row = new HashMap<>(PAPERS.coefficients(grid, node));
      row.replaceAll((cell, coefficient) -> change.apply(coefficient));
      return row;
    };
  }

  private static Solution solve(Grid grid, Scheme scheme) {
    return Solver.of(WAVE, grid, scheme).solve();
  }

  static List<Grid> grids() {
    return List.of(CUBE, SQUARE, TORUS, Grids.periodicCube(7));
  }

  @ParameterizedTest
  @MethodSource("grids")
  void thePapersFitAsOwnGradientsGivesThePapersResult(Grid grid) {
    LawProblem law =
        Law.of("variables u; flux u = u * nx; speed = nx")
            .solvedBy("u = sin(2*pi*(x - t))")
            .withEndTime(0.02);
    Solution flow = solve(grid, NGQI2_FC);
    double[] scalar = LawSolver.of(law, grid, NGQI2_FC).solve().values("u");
    for (Scheme own :
        List.of(NGQI2_FC.withGradients(PAPERS), NGQI2_FC.withGradients(PAPERS_AT_ONCE))) {
      Solution run = solve(grid, own);
      assertArrayEquals(flow.values(Variable.DENSITY), run.values(Variable.DENSITY), 1e-11);
      assertEquals(flow.warnings(), run.warnings());
      assertArrayEquals(scalar, LawSolver.of(law, grid, own).solve().values("u"), 1e-11);
    }
  }

  @Test
  void ownGradientsReachSteadyRunsStudiesAndOutputs() {
    Scheme own = NGQI2_FC.withGradients((grid, node) -> weighted(grid, node, 2, 1)).withName("1/d");
    Scheme known = NGQI2_FC.withDistanceWeighting(1);
    Convergence study =
        Study.of(Problems.steadyCube())
            .grids(CUBE, Grids.cube(6))
            .schemes(own, known, NGQI2_FC)
            .solver(solver -> solver.accelerated(true))
            .run();
    assertArrayEquals(study.errors(known, Variable.U), study.errors(own, Variable.U), 1e-10);
    assertNotEquals(study.errors(NGQI2_FC, Variable.U)[0], study.errors(own, Variable.U)[0], 1e-5);
    assertArrayEquals(
        study.solutions(known).get(0).nodeValues(Variable.U),
        study.solutions(own).get(0).nodeValues(Variable.U),
        1e-9);
    assertTrue(study.toString().contains("\n1/d: "), study::toString);
  }

  @Test
  void aRunAsksTheLambdaAgainAndAFinishedOneDoesNot() {
    double[] power = {0};
    Scheme own = NGQI2_FC.withGradients((grid, node) -> weighted(grid, node, 2, power[0]));
    Solution first = solve(CUBE, own);
    power[0] = 1;
    assertArrayEquals(
        solve(CUBE, NGQI2_FC.withDistanceWeighting(1)).values(Variable.DENSITY),
        solve(CUBE, own).values(Variable.DENSITY),
        1e-11);
    assertArrayEquals(
        solve(CUBE, NGQI2_FC).nodeValues(Variable.DENSITY),
        first.nodeValues(Variable.DENSITY),
        1e-11);
  }

  @Test
  void gradientsThatAreLessExactThanTheirDegreeGetAWarning() {
    Scheme linear = NGQI2_FC.withGradients((grid, node) -> weighted(grid, node, 1, 0));
    assertWarns(solve(CUBE, linear), "not exact for quadratic", "withDegree(1)");
    assertQuiet(solve(CUBE, linear.withDegree(1)));
    assertWarns(
        solve(CUBE, NGQI2_FC.withGradients(changed(c -> c.times(1.03)))), "not exact for linear");
    assertQuiet(solve(CUBE, FANG1.withGradients(OwnPartsTest::greenGauss)));
  }

  /** Over the cells around the node, or the fit on the boundary. */
  private static Map<Integer, Vec3> greenGauss(Grid grid, int node) {
    if (grid.isBoundaryNode(node)) {
      return weighted(grid, node, 1, 0);
    }
    int[] cells = grid.cellsAround(node);
    double volume = Arrays.stream(cells).mapToDouble(cell -> grid.cell(cell).volume()).sum();
    Map<Integer, Vec3> row = new HashMap<>();
    for (int cell : cells) {
      for (int index : grid.cell(cell).faces()) {
        Face face = grid.face(index);
        if (Arrays.stream(face.nodes()).noneMatch(corner -> corner == node)) {
          // The centroids lie three quarters of the way out.
          double outward = face.left() == cell ? 1 : -1;
          row.put(cell, face.normal().times(outward * face.area() / (0.75 * volume)));
        }
      }
    }
    return row;
  }

  private static void assertGradientsRefused(Grid grid, Scheme scheme, String words) {
    assertRefused(() -> solve(grid, scheme.withName("mine")), "withGradients", "\"mine\"", words);
  }

  @Test
  void wrongNodalGradientsAreRefusedByName() {
    Map<NodalGradient, String> faults =
        Map.of(
            changed(c -> c.times(-1)),
            "sign",
            changed(c -> c.times(2)),
            "scale",
            changed(c -> c.times(Double.NaN)),
            "NaN",
            changed(c -> c.plus(new Vec3(1, 0, 0))),
            "add up to zero",
            (grid, node) -> null,
            "no coefficients",
            (grid, node) -> Map.of(-1, Vec3.ZERO),
            "cell -1");
    faults.forEach(
        (rule, words) -> assertGradientsRefused(CUBE, NGQI2_FC.withGradients(rule), words));
    NodalGradient tilted = changed(c -> c.plus(new Vec3(0, 0, c.x())));
    assertGradientsRefused(SQUARE, NGQI2_FC.withGradients(tilted), "grid.offset");
    assertRefused(
        () -> NodalGradient.leastSquares(CUBE, 0, 2, Map.of(0, 1.0)), "node 0", "degree 2");
    assertRefused(() -> NodalGradient.leastSquares(CUBE, 0, 1, Map.of(0, -1.0)), "not negative");
  }

  /** Exact for linear functions, but from centroids, which lie a period away across a join. */
  private static Map<Integer, Vec3> blindToJoins(Grid grid, int node) {
    int[] cells = grid.cellsAround(node);
    Vec3 mean =
        Arrays.stream(cells)
            .mapToObj(cell -> grid.cell(cell).centroid().times(1.0 / cells.length))
            .reduce(Vec3.ZERO, Vec3::plus);
    Vec3 inPlane = new Vec3(mean.x(), mean.y(), 0);
    Map<Integer, Vec3> row = new HashMap<>();
    double[] moments = new double[3];
    for (int cell : cells) {
      Vec3 centroid = grid.cell(cell).centroid();
      Vec3 d = new Vec3(centroid.x(), centroid.y(), 0).minus(inPlane);
      row.put(cell, d);
      moments[0] += d.x() * d.x();
      moments[1] += d.x() * d.y();
      moments[2] += d.y() * d.y();
    }
    double determinant = moments[0] * moments[2] - moments[1] * moments[1];
    row.replaceAll(
        (cell, d) ->
            new Vec3(
                    moments[2] * d.x() - moments[1] * d.y(),
                    moments[0] * d.y() - moments[1] * d.x(),
                    0)
                .times(1 / determinant));
    return row;
  }

  @Test
  void gradientsThatIgnoreAPeriodicJoinAreRefused() {
    assertGradientsRefused(TORUS, FANG1.withGradients(OwnPartsTest::blindToJoins), "periodic");
    FieldGradient atOnce =
        grid ->
            values ->
                IntStream.range(0, grid.nodeCount())
                    .mapToObj(
                        node ->
                            blindToJoins(grid, node).entrySet().stream()
                                .map(entry -> entry.getValue().times(values[entry.getKey()]))
                                .reduce(Vec3.ZERO, Vec3::plus))
                    .toArray(Vec3[]::new);
    assertGradientsRefused(TORUS, FANG1.withGradients(atOnce), "periodic");
  }

  @Test
  void wrongFieldGradientsAreRefusedByName() {
    Map<UnaryOperator<Vec3[]>, String> faults =
        Map.of(
            found -> Arrays.copyOf(found, 3), "one for each",
            found -> new Vec3[found.length], "null at node 0",
            found -> Arrays.stream(found).map(g -> g.times(-1)).toArray(Vec3[]::new), "sign");
    faults.forEach(
        (fault, words) ->
            assertGradientsRefused(
                CUBE,
                NGQI2_FC.withGradients(grid -> PAPERS_AT_ONCE.on(grid).andThen(fault)),
                words));
  }

  @Test
  void anOwnLimiterTakesThePlaceOfTheBuiltInOne() {
    Grid tube = Grids.tube(30, 2);
    Scheme copied = NGQI2_FC_LIMITED.withLimiter((a, b, e) -> Limiter.R5.factor(a, b, e));
    Solution known = Solver.of(SOD, tube, NGQI2_FC_LIMITED).solve();
    assertArrayEquals(
        known.values(Variable.DENSITY),
        assertQuiet(Solver.of(SOD, tube, copied).solve()).values(Variable.DENSITY),
        1e-10);
    LawProblem step =
        Law.of("variables u; flux u = u * nx; speed = nx")
            .startingFrom("u = abs(x - 0.5) < 0.25 ? 1 : 0")
            .withEndTime(0.1);
    assertArrayEquals(
        LawSolver.of(step, TORUS, NGQI2_FC_LIMITED).solve().values("u"),
        LawSolver.of(step, TORUS, copied).solve().values("u"),
        1e-10);
    // Barth and Jespersen's allows no overshoot, where R5 allows a little.
    Solution strict =
        Solver.of(SOD, tube, NGQI2_FC_LIMITED.withLimiter((a, b, e) -> a / b)).solve();
    assertEquals(1, Arrays.stream(strict.values(Variable.DENSITY)).max().orElseThrow(), 1e-6);
    assertTrue(Arrays.stream(known.values(Variable.DENSITY)).max().orElseThrow() > 1.0001);
  }

  @Test
  void aWrongLimiterIsRefusedByName() {
    Map<LimiterRule, String> faults =
        Map.of(
            (a, b, e) -> b / a, "in that order",
            (a, b, e) -> a / b - 0.5, "0 or more",
            (a, b, e) -> a * a / (a * b), "NaN for room 0.0");
    faults.forEach(
        (rule, words) ->
            assertRefused(
                Solver.of(
                        SOD, Grids.tube(10, 2), NGQI2_FC_LIMITED.withLimiter(rule).withName("mine"))
                    ::solve,
                "withLimiter",
                "\"mine\"",
                words));
  }

  @Test
  void aNameIsOnlyALabel(@TempDir Path folder) {
    Scheme named = NGQI2_FC.withName("mine");
    assertEquals(NGQI2_FC, named);
    assertEquals("mine, dissipation 0.5", named.withDissipation(0.5).name());
    assertEquals(NGQI2_FC.name(), named.withName("").name());
    Path file = folder.resolve("paused.vtu");
    Solver solver = Solver.of(Problems.steadyCube(), CUBE, NGQI2_FC);
    Solutions.write(Solver.of(Problems.steadyCube(), CUBE, named).maxSteps(5).solve(), file);
    Solution paused = Solutions.read(file, Problems.steadyCube(), CUBE, NGQI2_FC.withName("new"));
    assertEquals(
        solver.solve().residualHistory().size(),
        solver.startFrom(paused).solve().residualHistory().size());
    // Another scheme under the same name begins a history of its own.
    Solution other =
        Solver.of(Problems.steadyCube(), CUBE, FANG1.withName("mine"))
            .startFrom(paused)
            .maxSteps(7)
            .solve();
    assertNotEquals(paused.residualHistory().get(0), other.residualHistory().get(0));
  }

  @Test
  void theBaselineChangesOnlyWhatMakesThirdOrder() {
    assertEquals(FANG1, NGQI2_FC.withGradients(PAPERS).secondOrder());
    for (Scheme preset : List.of(NGQI2_FC_COMPACT, NGQI2_FC_LIMITED)) {
      Scheme baseline = preset.secondOrder();
      assertEquals(baseline, baseline.secondOrder());
      assertEquals(
          preset,
          baseline
              .withInterpolation(Interpolation.NGQI)
              .withDegree(2)
              .withFluxCorrection(true)
              .withMassIterations(preset.massIterations()));
      assertEquals(preset.name().replace("NGQI(2)+FC", "FANG(1)"), baseline.name());
    }
    assertEquals("mine, second order", NGQI2_FC.withName("mine").secondOrder().name());
  }
}
