package ngqi.paper.internal.experiment;

import java.util.List;
import java.util.stream.Collectors;

/** A claim of the paper, judged: reproduced if every number meets the rule, partly if some do. */
public record Claim(String place, String statement, String rule, String measured, String verdict) {
  public static final String REPRODUCED = "reproduced";
  public static final String PARTLY = "partly";
  public static final String NOT = "not";

  static Claim judge(String place, String statement, Rule rule, Check... checks) {
    return judge(place, statement, rule, List.of(checks));
  }

  static Claim judge(String place, String statement, Rule rule, List<Check> checks) {
    long passed = checks.stream().filter(check -> rule.holds(check.value())).count();
    String verdict = passed == 0 ? NOT : passed == checks.size() ? REPRODUCED : PARTLY;
    String measured =
        checks.stream().map(check -> written(check, rule)).collect(Collectors.joining("; "));
    return new Claim(place, statement, rule.toString(), measured, verdict);
  }

  private static String written(Check check, Rule rule) {
    return (check.name().isEmpty() ? "" : check.name() + ": ")
        + Listing.number("%.2f", check.value())
        + (rule.holds(check.value()) ? "" : " ✗");
  }

  public static Listing scorecard(List<Claim> claims) {
    Listing card =
        Listing.of("scorecard", "Scorecard", "Paper", "Claim", "Rule", "Measured", "Verdict");
    for (Claim c : claims) {
      card = card.row(c.place, c.statement, c.rule, c.measured, c.verdict);
    }
    return card;
  }
}
