package ngqi.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ngqi.internal.formula.Graph.Node;
import ngqi.math.Vec3;

/** Terms of a {@link Graph} as a list of steps, each run over a block of points at a time. */
public final class Tape {
  private static final int BLOCK = 256;

  private final Node[] steps;
  private final int[] results;
  private final double[] constants;

  // Pairs of a step and its variable.
  private final int[] loads;

  // For each step that computes: its operation, and then its own number and its operands'.
  private final Operation[] operations;
  private final int[] operands;

  public Tape(Graph graph, int... terms) {
    boolean[] needed = graph.needed(terms);
    int[] step = new int[needed.length];
    List<Node> kept = new ArrayList<>();
    for (int id = 0; id < needed.length; id++) {
      if (needed[id]) {
        Node node = graph.node(id);
        step[id] = kept.size();
        kept.add(
            node.a() < 0 ? node : new Node(node.operation(), step[node.a()], step[node.b()], 0));
      }
    }
    steps = kept.toArray(new Node[0]);
    results = Arrays.stream(terms).map(term -> step[term]).toArray();
    constants = kept.stream().mapToDouble(Node::value).toArray();
    loads =
        IntStream.range(0, steps.length)
            .filter(s -> steps[s].operation() == Operation.VARIABLE)
            .flatMap(s -> IntStream.of(s, (int) steps[s].value()))
            .toArray();
    int[] computed = IntStream.range(0, steps.length).filter(s -> steps[s].a() >= 0).toArray();
    operations =
        Arrays.stream(computed).mapToObj(s -> steps[s].operation()).toArray(Operation[]::new);
    operands =
        Arrays.stream(computed).flatMap(s -> IntStream.of(s, steps[s].a(), steps[s].b())).toArray();
  }

  public boolean uses(int variable) {
    return Arrays.stream(steps)
        .anyMatch(s -> s.operation() == Operation.VARIABLE && s.value() == variable);
  }

  /**
   * For one thread: every term at the present values of these variables, in an array that the next
   * call overwrites. There may be more of them than x, y, z and t.
   */
  public Supplier<double[]> evaluator(double[] variables) {
    double[] values = constants.clone();
    double[] out = new double[results.length];
    return () -> evaluate(variables, values, out);
  }

  /** Every term at one point. */
  public double[] at(Vec3 point, double time) {
    return evaluator(new double[] {point.x(), point.y(), point.z(), time}).get();
  }

  private double[] evaluate(double[] variables, double[] values, double[] out) {
    for (int i = 0; i < loads.length; i += 2) {
      values[loads[i]] = variables[loads[i + 1]];
    }
    for (int i = 0; i < operations.length; i++) {
      double a = values[operands[3 * i + 1]];
      double b = values[operands[3 * i + 2]];
      Operation operation = operations[i];
      double value;
      // These tests are much faster than a switch.
      if (operation == Operation.MULTIPLY) {
        value = a * b;
      } else if (operation == Operation.ADD) {
        value = a + b;
      } else if (operation == Operation.SUBTRACT) {
        value = a - b;
      } else {
        value = operation == Operation.ABS ? Math.abs(a) : operation.of(a, b);
      }
      values[operands[3 * i]] = value;
    }
    for (int k = 0; k < out.length; k++) {
      out[k] = values[results[k]];
    }
    return out;
  }

  /** A sampler with a workspace of its own, for one thread. */
  public Sampler sampler() {
    double[][] rows = new double[steps.length][BLOCK];
    for (int s = 0; s < steps.length; s++) {
      Arrays.fill(rows[s], steps[s].value());
    }
    return (points, from, to, time, out) -> {
      for (int first = from; first < to; first += BLOCK) {
        int count = Math.min(BLOCK, to - first);
        for (int s = 0; s < steps.length; s++) {
          Node step = steps[s];
          if (step.a() >= 0) {
            run(step.operation(), rows[step.a()], rows[step.b()], rows[s], count);
          } else if (step.operation() == Operation.VARIABLE) {
            load((int) step.value(), points, first, time, rows[s], count);
          }
        }
        for (int k = 0; k < results.length; k++) {
          double[] row = rows[results[k]];
          for (int i = 0; i < count; i++) {
            out[(first + i) * results.length + k] = row[i];
          }
        }
      }
    };
  }

  private static void load(
      int axis, double[] points, int first, double time, double[] row, int count) {
    for (int i = 0; i < count; i++) {
      row[i] = axis == Graph.TIME ? time : points[3 * (first + i) + axis];
    }
  }

  /** The common operations have loops of their own, which the compiler vectorises. */
  private static void run(Operation operation, double[] a, double[] b, double[] out, int count) {
    switch (operation) {
      case ADD -> {
        for (int i = 0; i < count; i++) {
          out[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < count; i++) {
          out[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < count; i++) {
          out[i] = a[i] * b[i];
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          out[i] = operation.of(a[i], b[i]);
        }
      }
    }
  }
}
