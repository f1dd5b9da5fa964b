package ngqi.gas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import ngqi.Samples;
import ngqi.gas.internal.BuiltInFlux;
import ngqi.gas.internal.FluxKernels;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.FluxKernel;
import ngqi.internal.fluxes.Hll;
import ngqi.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FluxesTest {
  private static final Euler AIR = new Euler(State.GAMMA);

  private static final Vec3 ALONG_X = new Vec3(1, 0, 0);

  static List<NumericalFlux> fluxes() {
    return List.of(Fluxes.ROE, Fluxes.ROE_HARTEN, Fluxes.HLLC, Fluxes.RUSANOV);
  }

  static List<NumericalFlux> withInexactDerivatives() {
    return List.of(Fluxes.ROE_LOW_MACH, new BuiltInFlux("HLL", Hll::new));
  }

  @ParameterizedTest
  @MethodSource({"fluxes", "withInexactDerivatives"})
  void isConsistentAndConservative(NumericalFlux flux) {
    Samples samples = new Samples(1);
    for (int i = 0; i < 500; i++) {
      State left = samples.state();
      State right = samples.state();
      Vec3 n = samples.vector().unit();
      assertArrayEquals(left.flux(n), flux.flux(left, left, n), 1e-12);
      double[] back = Arrays.stream(flux.flux(right, left, n.times(-1))).map(f -> -f).toArray();
      assertArrayEquals(back, flux.flux(left, right, n), 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("fluxes")
  void derivativesMatchDifferences(NumericalFlux flux) {
    Samples samples = new Samples(2);
    FluxKernel differenced = FluxKernels.of(flux::flux, AIR);
    for (int i = 0; i < 500; i++) {
      double[] left = samples.state().primitive();
      double[] right = samples.state().primitive();
      double[] n = Vectors.array(samples.vector().unit());
      double[][] columns = new double[2][50];
      FluxKernels.of(flux, AIR).differentiate(left, right, n, columns[0]);
      differenced.differentiate(left, right, n, columns[1]);
      assertArrayEquals(columns[1], columns[0], 1e-7);
    }
  }

  @Test
  void supersonicFlowIsUpwindAndAContactStaysSharp() {
    State left = new State(1, 3, 0.2, 0.1, 1);
    for (NumericalFlux flux : List.of(Fluxes.ROE, Fluxes.ROE_HARTEN, Fluxes.HLLC)) {
      assertArrayEquals(
          left.flux(ALONG_X), flux.flux(left, new State(1.3, 2.8, 0, 0.3, 1.2), ALONG_X), 1e-12);
      assertArrayEquals(
          new double[] {0, 1, 0, 0, 0},
          flux.flux(new State(1, 0, 1, 0, 1), new State(3, 0, 0, 2, 1), ALONG_X),
          1e-14);
    }
  }

  @Test
  void onlyTheEntropyFixBreaksAnExpansionShock() {
    // The two sides of a standing Mach 2 shock, the wrong way round.
    State slow = new State(8.0 / 3, 0.75, 0, 0, 4.5 / 1.4);
    State fast = new State(1, 2, 0, 0, 1 / 1.4);
    assertArrayEquals(fast.flux(ALONG_X), Fluxes.ROE.flux(slow, fast, ALONG_X), 1e-12);
    assertTrue(Fluxes.ROE_HARTEN.flux(slow, fast, ALONG_X)[0] > fast.flux(ALONG_X)[0] + 0.05);
  }

  @Test
  void aFreeStreamHasItsMachNumberAndAngles() {
    State stream = State.freeStream(0.8, 30, 10);
    assertEquals(0.8, stream.mach(), 1e-15);
    assertEquals(0, stream.entropy(), 1e-15);
    assertEquals(30, Math.toDegrees(Math.atan2(stream.w(), stream.u())), 1e-12);
    assertEquals(10, Math.toDegrees(Math.asin(stream.v() / 0.8)), 1e-12);
  }
}
