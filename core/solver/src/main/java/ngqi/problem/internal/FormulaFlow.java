package ngqi.problem.internal;

import java.util.List;
import java.util.Map;
import ngqi.gas.Gas;
import ngqi.gas.State;
import ngqi.gas.internal.States;
import ngqi.internal.formula.Dialect;
import ngqi.internal.formula.FormulaParser;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;
import ngqi.math.Vec3;
import ngqi.problem.Flow;

/** A flow given by formulas for its primitive variables. */
public final class FormulaFlow implements Flow, OfGas {
  private static final List<String> NAMES = List.of("rho", "u", "v", "w", "p");

  private final String formulas;
  final Gas gas;
  final Tape tape;

  public FormulaFlow(String formulas, Gas gas) {
    this.gas = gas;
    this.formulas = formulas;
    Graph graph = new Graph();
    tape = new Tape(graph, primitives(graph));
  }

  /** Adds the formulas to a graph, and returns the terms of ρ, u, v, w and p. */
  int[] primitives(Graph graph) {
    Map<String, Integer> defined =
        FormulaParser.parse(formulas, graph, Dialect.ofGas(graph, gas.gamma(), true));
    Integer greek = defined.get("ρ");
    if (greek != null && !greek.equals(defined.getOrDefault("rho", greek))) {
      throw new IllegalArgumentException("formulas define both \"rho\" and \"ρ\": keep one.");
    }
    return FormulaParser.termsOf(
        NAMES, name -> defined.get(name.equals("rho") && defined.containsKey("ρ") ? "ρ" : name));
  }

  @Override
  public FormulaFlow in(Gas other) {
    return other.equals(gas) ? this : new FormulaFlow(formulas, other);
  }

  @Override
  public State at(Vec3 point, double time) {
    return States.at(tape.at(point, time), 0);
  }

  @Override
  public String toString() {
    return formulas;
  }
}
