package ngqi.problem.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.Arrays;
import java.util.Objects;
import ngqi.gas.Gas;
import ngqi.gas.Viscosity;
import ngqi.gas.internal.States;
import ngqi.internal.euler.Euler;
import ngqi.internal.formula.Graph;
import ngqi.internal.formula.Tape;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.problem.Source;
import ngqi.problem.StateSource;
import org.jspecify.annotations.Nullable;

/**
 * The source that makes a flow exact, s = ∂u/∂t + div F, and its gradient. It leaves out what the
 * problem's state source gives to that flow.
 */
public final class ManufacturedSource implements Source {
  private final FormulaFlow flow;
  private final @Nullable Viscosity viscosity;
  private final @Nullable StateSource stateSource;

  /** The axis along which nothing varies, or -1. */
  private final int slabAxis;

  final Tape tape;

  /** ∂s/∂x for the five equations, then ∂s/∂y, then ∂s/∂z, of the formulas alone. */
  public final Tape gradient;

  public ManufacturedSource(FormulaFlow flow) {
    this(flow, null, null, -1);
  }

  private ManufacturedSource(
      FormulaFlow flow,
      @Nullable Viscosity viscosity,
      @Nullable StateSource stateSource,
      int slabAxis) {
    this.stateSource = stateSource;
    this.slabAxis = slabAxis;
    this.flow = flow;
    this.viscosity = viscosity;
    Graph g = new Graph();
    int[] w = flow.primitives(g);
    int[] conserved = new int[SIZE];
    conserved[0] = w[0];
    conserved[4] = g.multiply(g.constant(new Euler(flow.gas.gamma()).energyPerPressure), w[4]);
    for (int k = 1; k <= 3; k++) {
      conserved[k] = g.multiply(w[0], w[k]);
      conserved[4] =
          g.add(conserved[4], g.multiply(g.constant(0.5), g.multiply(conserved[k], w[k])));
    }
    int[] source = new int[SIZE];
    int[] slopes = new int[3 * SIZE];
    for (int k = 0; k < SIZE; k++) {
      source[k] = g.derivative(conserved[k], Graph.TIME);
      int convected = k == 4 ? g.add(conserved[k], w[4]) : conserved[k];
      for (int axis = 0; axis < 3; axis++) {
        int flux = g.multiply(convected, w[1 + axis]);
        if (viscosity != null && k > 0) {
          flux = g.subtract(flux, diffusion(g, w, viscosity, k, axis));
        }
        source[k] = g.add(source[k], slope(g, k == 1 + axis ? g.add(flux, w[4]) : flux, axis));
      }
      for (int axis = 0; axis < 3; axis++) {
        slopes[SIZE * axis + k] = slope(g, source[k], axis);
      }
    }
    tape = new Tape(g, source);
    gradient = new Tape(g, slopes);
  }

  /** Minus the viscous flux of equation k along an axis. */
  private int diffusion(Graph g, int[] w, Viscosity viscosity, int k, int axis) {
    int temperature = g.divide(w[4], w[0]);
    int mu = g.constant(viscosity.mu());
    if (viscosity.reference() > 0) {
      int ratio = g.divide(temperature, g.constant(viscosity.reference()));
      int shift = g.constant(viscosity.sutherland() / viscosity.reference());
      int law = g.divide(g.add(g.constant(1), shift), g.add(ratio, shift));
      mu = g.multiply(mu, g.multiply(law, g.power(ratio, g.constant(1.5))));
    }
    if (k < 4) {
      return g.multiply(mu, strain(g, w, k - 1, axis));
    }
    double conduction = new Euler(flow.gas.gamma()).enthalpyPerPressure / viscosity.prandtl();
    int sum = g.multiply(g.constant(conduction), slope(g, temperature, axis));
    for (int i = 0; i < 3; i++) {
      sum = g.add(sum, g.multiply(w[1 + i], strain(g, w, i, axis)));
    }
    return g.multiply(mu, sum);
  }

  /** τ_ij / μ. */
  private int strain(Graph g, int[] w, int i, int j) {
    int strain = g.add(slope(g, w[1 + i], j), slope(g, w[1 + j], i));
    for (int axis = 0; axis < 3 && i == j; axis++) {
      strain = g.subtract(strain, g.multiply(g.constant(2.0 / 3), slope(g, w[1 + axis], axis)));
    }
    return strain;
  }

  private int slope(Graph g, int term, int axis) {
    return axis == slabAxis ? g.constant(0) : g.derivative(term, axis);
  }

  /** The same flow's source in a problem. */
  public ManufacturedSource in(Gas gas, @Nullable Viscosity other, @Nullable StateSource beside) {
    return gas.equals(flow.gas)
            && Objects.equals(other, viscosity)
            && Objects.equals(beside, stateSource)
        ? this
        : new ManufacturedSource(flow.in(gas), other, beside, slabAxis);
  }

  /**
   * A 2D grid sees the formulas in its plane alone, whatever they say beside it. Any other source
   * stays as it is.
   */
  public static Source on(Mesh mesh, Source source) {
    return source instanceof ManufacturedSource made
            && mesh.slabAxis >= 0
            && made.flow.tape.uses(mesh.slabAxis)
        ? new ManufacturedSource(made.flow, made.viscosity, made.stateSource, mesh.slabAxis)
        : source;
  }

  /** False if it calls a state source too. */
  public boolean isOfFormulas() {
    return stateSource == null;
  }

  @Override
  public double[] at(Vec3 point, double time) {
    double[] source = tape.at(point, time);
    if (stateSource != null) {
      double[] given =
          States.requireFive("The state source", stateSource.at(flow.at(point, time), point, time));
      Arrays.setAll(source, v -> source[v] - given[v]);
    }
    return source;
  }
}
