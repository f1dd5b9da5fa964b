package ngqi.paper.internal.experiment;

/** A measured number, by name. NaN, from a run that did not finish, passes no rule. */
record Check(String name, double value) {}
