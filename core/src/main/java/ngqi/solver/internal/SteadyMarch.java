package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import ngqi.gas.internal.Euler;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.Kernels;
import ngqi.solver.Residuals;
import ngqi.solver.internal.linear.BlockSystem;

/**
 * Implicit defect correction: each iteration solves the first-order linear system for the
 * high-order residual, and adds the change.
 */
public final class SteadyMarch implements March {
  /** Rounding alone leaves a residual of about a fifth of this. */
  private static final double ROUND_OFF = 2e-15;

  private static final double BLOW_UP = 1e8;

  private final Equations equations;
  private final Settings settings;
  private final Reporter reporter;
  private final SteadyResidual residual;
  private final BlockSystem system;
  private final ChunkResults results;
  private final List<Residuals> history;
  private final double earlierSeconds;
  private final double[][] scratch;
  private final Workers.Chunk setRightSide = this::setRightSide;
  private final Workers.Chunk update = this::update;
  private double[] state;
  private double[] trial;
  private int steps;
  private boolean done;

  public SteadyMarch(Equations equations, Settings settings, Checkpoint start, Reporter reporter) {
    this.equations = equations;
    this.settings = settings;
    this.reporter = reporter;
    residual = new SteadyResidual(equations);
    system = BlockSystem.of(equations.faceData(), equations.workers, equations.kernels);
    results = new ChunkResults(equations.mesh.cellCount, 0);
    scratch = new double[2 * equations.workers.count()][Kernels.SCRATCH];
    history = new ArrayList<>(start.history());
    earlierSeconds = history.isEmpty() ? 0 : last().seconds();
    state = start.conserved().clone();
    trial = new double[state.length];
    steps = start.steps();
  }

  @Override
  public void begin() {
    equations.load(state);
    evaluate();
    // The last entry may be another scheme's residual at this state.
    if (!history.isEmpty()) {
      history.remove(history.size() - 1);
    }
    record();
  }

  @Override
  public void step(double pause) {
    int cells = equations.mesh.cellCount;
    system.linearize(settings.cfl(steps));
    equations.workers.run(cells, Kernels.CELL_CHUNK, setRightSide);
    system.solve(settings.sweeps);
    equations.workers.run(cells, Kernels.CELL_CHUNK, update);
    if (results.failedCell() >= 0) {
      throw Breakdown.unphysical(equations.primitive(), results.failedCell());
    }
    evaluate();
    if (residual.total() > BLOW_UP * history.get(0).total() && residual.total() > 1e-3) {
      throw new Breakdown(
          "the residual grew by eight orders, and is largest", residual.worstCell());
    }
    double[] old = state;
    state = trial;
    trial = old;
    steps++;
    record();
  }

  private void evaluate() {
    int failed = residual.evaluate();
    if (failed >= 0) {
      throw Breakdown.notFinite(failed);
    }
  }

  private void record() {
    double total = residual.total();
    double relative =
        history.isEmpty() ? 1 : total / Math.max(history.get(0).total(), Double.MIN_NORMAL);
    history.add(
        new Residuals(
            steps,
            earlierSeconds + reporter.seconds(),
            residual.norm(0),
            residual.norm(1),
            residual.norm(2),
            relative));
    done = relative <= Math.pow(10, -settings.orders) || total <= ROUND_OFF;
  }

  private void setRightSide(int worker, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      system.setRightSide(cell, residual.values, -1);
    }
  }

  private void update(int worker, int from, int to) {
    double[] primitive = equations.primitive();
    double[] dw = scratch[2 * worker];
    double[] du = scratch[2 * worker + 1];
    int failed = -1;
    for (int cell = from; cell < to; cell++) {
      int at = SIZE * cell;
      system.getChange(cell, dw);
      Euler.conservedChange(primitive, at, dw, du);
      for (int k = 0; k < SIZE; k++) {
        trial[at + k] = state[at + k] + du[k];
      }
      Euler.toPrimitive(trial, primitive, at);
      if (failed < 0 && !Euler.isPhysical(primitive, at)) {
        failed = cell;
      }
    }
    results.setFailedCell(from, failed);
  }

  private Residuals last() {
    return history.get(history.size() - 1);
  }

  @Override
  public boolean isDone() {
    return done;
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public double clock() {
    return steps;
  }

  @Override
  public double fraction() {
    return done ? 1 : Math.max(0, -Math.log10(last().relative()) / settings.orders);
  }

  @Override
  public String detail() {
    return String.format(
        Locale.ROOT, "iteration %d, relative residual %.1e", steps, last().relative());
  }

  @Override
  public Checkpoint checkpoint() {
    return new Checkpoint(state.clone(), 0, steps, List.copyOf(history), 1, equations.limits());
  }
}
