package ngqi.paper.internal.experiment;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A claim of the paper, judged: reproduced if every number meets the rule, partly if some do. Its
 * variants are the same claim under other conditions, and are not counted.
 */
public record Claim(
    String place,
    String statement,
    String conditions,
    String rule,
    String measured,
    String verdict,
    List<Claim> variants) {
  public static final String REPRODUCED = "reproduced";
  public static final String PARTLY = "partly";
  public static final String NOT = "not";
  public static final String TOO_CLOSE = "too close to call";

  private static final String AS_IN_THE_PAPER = "the paper's set-up, on our grids";

  static Claim judge(String place, String statement, Rule rule, Check... checks) {
    return judge(place, statement, rule, List.of(checks));
  }

  static Claim judge(String place, String statement, Rule rule, List<Check> checks) {
    long passed = checks.stream().filter(check -> check.meets(rule)).count();
    String verdict = passed == 0 ? NOT : passed == checks.size() ? REPRODUCED : PARTLY;
    String measured =
        checks.stream().map(check -> check.written(rule)).collect(Collectors.joining("; "));
    boolean undecided = checks.stream().anyMatch(check -> check.straddles(rule));
    return new Claim(
        place,
        statement,
        AS_IN_THE_PAPER,
        rule.toString(),
        measured,
        undecided ? TOO_CLOSE : verdict,
        List.of());
  }

  Claim under(String newConditions) {
    return new Claim(place, statement, newConditions, rule, measured, verdict, variants);
  }

  Claim with(Claim variant) {
    return new Claim(
        place,
        statement,
        conditions,
        rule,
        measured,
        verdict,
        Stream.concat(variants.stream(), Stream.of(variant)).toList());
  }

  /** A variant that stands for many: this claim under each of so many conditions. */
  static Claim tally(String conditions, List<Claim> cases) {
    long met = cases.stream().filter(claim -> claim.verdict.equals(REPRODUCED)).count();
    Claim first = cases.get(0);
    String verdict = met == 0 ? NOT : met == cases.size() ? REPRODUCED : PARTLY;
    return new Claim(
        first.place,
        first.statement,
        conditions,
        first.rule,
        "met in full by " + met + " of " + cases.size(),
        verdict,
        List.of());
  }

  public static Listing scorecard(List<Claim> claims) {
    Listing card =
        Listing.of(
            "scorecard",
            "Scorecard",
            "Paper",
            "Claim",
            "Rule",
            "Measured",
            "Verdict",
            "Conditions");
    for (Claim c : claims) {
      card = card.row(c.place, c.statement, c.rule, c.measured, c.verdict, c.conditions);
      for (Claim v : c.variants) {
        card =
            card.row(
                c.place, "↳ variant", "the same", v.measured, "(" + v.verdict + ")", v.conditions);
      }
    }
    return card;
  }
}
