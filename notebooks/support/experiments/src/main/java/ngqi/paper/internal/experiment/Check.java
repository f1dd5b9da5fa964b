package ngqi.paper.internal.experiment;

import java.util.Arrays;

/**
 * A measured number, by name, with its least and greatest over the repeats of a timing. NaN, from a
 * run that did not finish, passes no rule.
 */
record Check(String name, double value, double least, double most) {
  Check(String name, double value) {
    this(name, value, value, value);
  }

  static Check ofRepeats(String name, double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return new Check(name, median(values), sorted[0], sorted[sorted.length - 1]);
  }

  /** Of an odd number of values. */
  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  boolean meets(Rule rule) {
    return rule.holds(least) && rule.holds(most);
  }

  /** Whether the repeats disagree about the rule. */
  boolean straddles(Rule rule) {
    return !meets(rule) && least <= rule.most() && most >= rule.least();
  }

  String range() {
    return Listing.number("%.2f", least) + " to " + Listing.number("%.2f", most);
  }

  String written(Rule rule) {
    return (name.isEmpty() ? "" : name + ": ")
        + Listing.number("%.2f", value)
        + (least < most ? " (" + range() + ")" : "")
        + (meets(rule) ? "" : straddles(rule) ? " ?" : " ✗");
  }
}
