package ngqi.paper.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ClaimTest {
  private static Claim judged(double... orders) {
    return Claim.judge(
        "",
        "",
        Rule.SECOND_ORDER,
        Arrays.stream(orders).mapToObj(order -> new Check("", order)).toList());
  }

  @Test
  void theVerdictCountsTheNumbersThatMeetTheRule() {
    assertEquals("reproduced", judged(1.7, 2.4).verdict());
    assertEquals("partly", judged(2, 2.41).verdict());
    assertEquals("not", judged(1.69, 3).verdict());
  }

  @Test
  void anUnfinishedRunMeetsNoRule() {
    assertEquals("2.00; none ✗", judged(2, Double.NaN).measured());
    assertEquals(
        "not", Claim.judge("", "", Rule.NOT_THIRD_ORDER, new Check("", Double.NaN)).verdict());
  }

  @Test
  void aRuleStatesItsBounds() {
    assertEquals("fitted order from 1.7 to 2.4", Rule.SECOND_ORDER.toString());
    assertEquals("fitted order ≥ 2.7", Rule.THIRD_ORDER.toString());
    assertEquals("cost ≤ 10", Rule.atMost("cost", 10).toString());
  }
}
