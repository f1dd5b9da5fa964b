package ngqi.paper.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CentrifugalModeTest {
  private final CentrifugalMode theory = new CentrifugalMode();

  @Test
  void theLimitIsRayleighs() {
    // With s = 0.8 r², Φ = 2 Ω₀² exp(−s) (2 − s), which is least at s = 3.
    double spinAtCenter = 6 / (2 * Math.PI) * Math.exp(0.4);
    assertEquals(spinAtCenter * Math.sqrt(2 * Math.exp(-3)), theory.limit(), 1e-5);
  }

  @Test
  void shorterWavesGrowFasterUpToTheLimit() {
    assertTrue(
        0 < theory.rate(8)
            && theory.rate(8) < theory.rate(1.6)
            && theory.rate(1.6) < theory.rate(0.4));
    assertEquals(theory.limit(), theory.rate(0.02), 0.01 * theory.limit());
  }
}
