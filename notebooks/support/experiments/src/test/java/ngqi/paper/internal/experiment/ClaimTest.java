package ngqi.paper.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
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
  void aTimingWhoseRepeatsDisagreeIsTooCloseToCall() {
    Rule rule = Rule.atMost("cost", 1.15);
    Claim close = Claim.judge("", "", rule, Check.ofRepeats("", new double[] {1.27, 1.09, 1.1}));
    assertEquals(
        List.of("too close to call", "1.10 (1.09 to 1.27) ?"),
        List.of(close.verdict(), close.measured()));
    assertEquals(
        "not",
        Claim.judge("", "", rule, Check.ofRepeats("", new double[] {1.2, 1.3, 1.16})).verdict());
    assertEquals(
        "reproduced",
        Claim.judge("", "", rule, Check.ofRepeats("", new double[] {1, 1.1, 1.15})).verdict());
  }

  @Test
  void variantsStandBeneathTheirClaimAndLeaveItsVerdict() {
    Claim claim =
        judged(3)
            .with(judged(2).under("finer"))
            .with(Claim.tally("all", List.of(judged(2), judged(2, 3))));
    List<List<String>> rows = Claim.scorecard(List.of(claim)).rows();
    assertEquals(
        List.of("not", "(reproduced)", "(partly)"), rows.stream().map(row -> row.get(4)).toList());
    assertEquals("met in full by 1 of 2", rows.get(2).get(3));
  }

  @Test
  void aRuleStatesItsBounds() {
    assertEquals("fitted order from 1.7 to 2.4", Rule.SECOND_ORDER.toString());
    assertEquals("fitted order ≥ 2.7", Rule.THIRD_ORDER.toString());
    assertEquals("cost ≤ 10", Rule.atMost("cost", 10).toString());
  }
}
