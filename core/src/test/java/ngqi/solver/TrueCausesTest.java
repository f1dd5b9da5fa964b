package ngqi.solver;

import static ngqi.Warned.assertQuiet;
import static ngqi.Warned.assertWarns;
import static ngqi.problem.BoundaryConditions.curvedSlip;
import static ngqi.problem.BoundaryConditions.farField;
import static ngqi.problem.BoundaryConditions.slip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import ngqi.gas.Fluxes;
import ngqi.gas.NumericalFlux;
import ngqi.gas.State;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.output.Forces;
import ngqi.problem.Flow;
import ngqi.problem.Problem;
import ngqi.problem.Problems;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A doubtful run names the cause for which there is evidence, and no other. */
class TrueCausesTest {
  private static final State STREAM = State.freeStream(0.3, 0);
  private static final Problem BODY = Problems.freeStream(STREAM).withOtherBoundaries(curvedSlip());
  private static final Grid SQUARE = Grids.rectangle(0, 1, 0, 1, 8, 8);

  private static Grid read(String name) {
    return Grids.read("src/test/resources/bodies/" + name + ".msh.gz");
  }

  @Test
  @Tag("slow")
  void aSmoothBodysLiftIsUndetermined() {
    Solution s =
        Solver.of(
                BODY.withBoundary("far", farField(STREAM)),
                read("cylinder"),
                Scheme.NGQI2_FC_COMPACT)
            .solve();
    assertTrue(Math.abs(Forces.on(s, 1, "body").lift()) > 1);
    assertWarns(s, "circulation", "\"body\"");
  }

  @Test
  @Tag("slow")
  void aSpuriousSolutionIsNoShock() {
    Solver solver =
        Solver.of(BODY.withBoundary("outer", farField(STREAM)), read("ellipsoid"), Scheme.NGQI2_FC);
    assertWarns(solver.solve(), "spurious", "total enthalpy", "accelerated(true)");
    assertEquals(
        0.36,
        Arrays.stream(assertQuiet(solver.accelerated(true).solve()).values(Variable.MACH))
            .max()
            .orElseThrow(),
        0.01);
  }

  @Test
  void anUnstableSchemeIsNoShock() {
    NumericalFlux downwind = (left, right, normal) -> Fluxes.ROE.flux(right, left, normal);
    for (double mach : new double[] {0.3, 2}) {
      State stream = State.freeStream(mach, 0);
      Problem problem =
          Problems.freeStream(stream).withOtherBoundaries(farField(stream)).withEndTime(10);
      String message =
          assertThrows(
                  DivergenceException.class,
                  Solver.of(problem, SQUARE, Scheme.NGQI2_FC_COMPACT.withFlux(downwind))::solve)
              .getMessage();
      assertTrue(message.contains("No cause is evident") && !message.contains("shock"), message);
    }
  }

  @Test
  void aContactIsNoShock() {
    Function<String, Solution> from =
        flow ->
            Solver.of(
                    Problems.startingFrom(Flow.of(flow + "; v = 0; w = 0"))
                        .withOtherBoundaries(slip())
                        .withEndTime(1e-3),
                    SQUARE,
                    Scheme.NGQI2_FC_COMPACT)
                .solve();
    Solution contact = from.apply("rho = x < 0.5 ? 3 : 1; u = 0; p = 1");
    assertWarns(contact, "discontinuity");
    assertFalse(contact.toString().contains("shock"));
    assertWarns(
        from.apply("rho = x < 0.5 ? 1.86 : 1; u = x < 0.5 ? 0.82 : 0; p = x < 0.5 ? 2.46 : 1"),
        "a shock");
  }

  @Test
  void thePapersIterationOffersNewtonKrylov() {
    Problem problem = BODY.withOtherBoundaries(farField(State.freeStream(0.4, 0)));
    List<Progress.Status> heard = new ArrayList<>();
    Solver solver = Solver.of(problem, SQUARE, Scheme.FANG1).maxSteps(2).progress(heard::add);
    assertTrue(solver.solve().toString().contains("accelerated(true)"));
    assertTrue(heard.get(heard.size() - 1).detail().contains("accelerated(true)"));
    assertFalse(solver.accelerated(true).solve().toString().contains("accelerated(true)"));
  }
}
