package ngqi.validation;

import static ngqi.scheme.Scheme.NGQI2_FC_COMPACT;
import static ngqi.validation.CompactOrders.stretched;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.study.Convergence;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small versions of the viscous cases, and of the cases that miss their references or nearly do. A
 * small grid need not reach the reference, so each result is held to its measured value, with a
 * margin: an order may fall by 0.1, an error may grow by a fifth, and a value may move away from
 * its reference by 1% of that.
 */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class SmallCasesTest {
  private static final List<Integer> CUBES = List.of(6, 9);
  private static final List<Integer> SQUARES = List.of(8, 16);

  /** The row has its own bound, which holds at any size. */
  private static final Predicate<Row> AGREES = Row::agrees;

  /** {@code bounds} has one for each row of the case. */
  record Small(String name, Supplier<List<Row>> rows, List<Predicate<Row>> bounds) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Small> cases() {
    return Stream.of(
        new Small(
            "The curved wall, irregular grids",
            () -> study(Problems.curvedWall(), Grids.curvedWall(7), Grids.curvedWall(11)),
            List.of(order(3.128), error(2.6e-4), AGREES)),
        new Small(
            "The steady cube, stretched grids",
            () -> study(Problems.steadyCube(), stretched(6), stretched(9)),
            List.of(order(2.203), error(1.56e-4), AGREES)),
        new Small(
            "The vortex, stretched grids",
            () -> study(Problems.vortex(), stretched(6), stretched(9)),
            List.of(order(1.734), error(3.72e-4), AGREES)),
        new Small(
            "The vortex, finer stretched grids",
            () -> study(Problems.vortex(), stretched(9), stretched(12)),
            List.of(order(2.628), error(1.61e-4), AGREES)),
        new Small(
            "An aerofoil, compact",
            () -> CurvedBodies.aerofoil(NGQI2_FC_COMPACT, 32, 48),
            List.of(order(1.833), order(3.216), order(1.048), AGREES)),
        new Small(
            "An aerofoil, the paper's wall",
            () -> CurvedBodies.aerofoil(CurvedBodies.MIRROR, 32, 48),
            List.of(order(1.939), order(2.389), order(1.116), AGREES)),
        new Small(
            "An aerofoil, second order",
            () -> CurvedBodies.aerofoil(CurvedBodies.SECOND_ORDER, 32, 48),
            List.of(order(1.746), order(3.218), order(1.479), AGREES)),
        new Small(
            "Sod, another seed",
            () -> ShockTubes.sod(Grids.tube(100, 2, 2)),
            List.of(AGREES, error(1.128), error(6.901))),
        new Small(
            "Sod, 200 cells long",
            () -> ShockTubes.sod(Grids.tube(200, 2)),
            List.of(error(2.56e-3), error(1.097), error(7.272))),
        new Small(
            "Sod, four cells across",
            () -> ShockTubes.sod(Grids.tube(50, 4)),
            List.of(AGREES, error(1.911), error(7.878))),
        new Small(
            "Sphere, Mach 2",
            () -> BluntBodies.run(true, 2, 10, 1),
            List.of(AGREES, near(5.619, 5.64), near(0.3608, BluntBodies.SU2_STAND_OFF), AGREES)),
        new Small(
            "Manufactured, Re = 0.6",
            () -> ViscousFlows.manufactured(1, 1.7, CUBES),
            List.of(order(1.981), order(2.136), order(2.224))),
        new Small(
            "Manufactured, Re = 60",
            () -> ViscousFlows.manufactured(1e-2, 1.7, CUBES),
            List.of(order(2.645), order(2.589), order(2.627))),
        new Small(
            "Manufactured, Re = 60,000",
            () -> ViscousFlows.manufactured(1e-5, 2.7, CUBES),
            List.of(order(2.702), order(2.927), order(3.005))),
        new Small(
            "Couette flow",
            () -> ViscousFlows.couette(SQUARES),
            List.of(order(2.808), order(2.054), error(4.43e-6), error(1.35e-4))),
        new Small(
            "A shear wave",
            () -> ViscousFlows.shearWave(SQUARES),
            List.of(order(2.407), near(1.619, 1.579))),
        new Small(
            "A flat plate at Re = 20,000",
            () -> ViscousFlows.plate(20, 18),
            List.of(error(0.0345), AGREES)),
        new Small(
            "A cylinder at Re = 40",
            () -> ViscousFlows.cylinder(Case.shippedGrid("cylinder.msh")),
            List.of(near(1.505, 1.493), near(2.178, 2.236), AGREES)));
  }

  private static Predicate<Row> order(double measured) {
    return row -> row.result() >= measured - 0.1;
  }

  private static Predicate<Row> error(double measured) {
    return row -> row.result() <= 1.2 * measured;
  }

  private static Predicate<Row> near(double measured, double reference) {
    return row ->
        Math.abs(row.result() - reference) <= Math.abs(measured - reference) + 0.01 * reference;
  }

  private static List<Row> study(Problem problem, Grid coarse, Grid fine) {
    Convergence study = CompactOrders.study(problem, Stream.of(coarse, fine), NGQI2_FC_COMPACT);
    return List.of(
        Row.order(study, NGQI2_FC_COMPACT, Variable.U),
        Row.shown("finest error", study.errors(NGQI2_FC_COMPACT, Variable.U)[1], "0"),
        Row.unconverged(study));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isNoWorseThanItWas(Small small) {
    List<Row> rows = small.rows().get();
    assertEquals(small.bounds().size(), rows.size());
    for (int i = 0; i < rows.size(); i++) {
      assertTrue(small.bounds().get(i).test(rows.get(i)), "row " + i + " of " + rows);
    }
  }

  @Test
  void everyViscousCaseAndEveryMissOnThePageHasOne() throws IOException {
    List<String> needed = new ArrayList<>();
    ViscousFlows.topic().cases().forEach(one -> needed.add(one.name()));
    String name = "";
    for (String line :
        Files.readAllLines(Path.of(System.getProperty("ngqi.root"), "docs/validation.md"))) {
      if (line.startsWith("| ")) {
        String first = line.substring(2, line.indexOf(" |", 1)).strip();
        name = first.isEmpty() ? name : first;
        if (line.contains("✗")) {
          needed.add(name);
        }
      }
    }
    needed.removeAll(cases().map(Small::name).toList());
    assertEquals(List.of(), needed);
  }
}
