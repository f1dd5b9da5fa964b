package ngqi.solver.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.List;
import java.util.Locale;
import ngqi.gas.internal.Euler;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.scheme.internal.Field;
import ngqi.scheme.internal.Kernels;
import ngqi.scheme.internal.MassMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The three-stage strong-stability-preserving Runge-Kutta scheme. Each stage is a forward Euler
 * step at the rate s − M⁻¹ Res', blended with the state at the start of the step.
 */
public final class RungeKutta implements March {
  private static final double[] STAGE_TIME = {0, 1, 0.5};
  private static final double[] STAGE_SHARE = {1, 0.25, 2.0 / 3};
  // A step may stretch by this share rather than leave a sliver, which rounding would.
  private static final double STRETCH = 1e-6;

  private final Equations equations;
  private final Mesh mesh;
  private final Settings settings;
  private final MassMatrix mass;
  private final ChunkResults results;
  private final Workers.Chunk findTimeStep = this::findTimeStep;
  private final Workers.Chunk advance = this::advance;
  private double[] state;
  private double[] stageState;
  private double[] outflow;
  private double @Nullable [] source;
  private double time;
  private double timeStep;
  private int steps;
  private int stage;

  public RungeKutta(Equations equations, Settings settings, Checkpoint start) {
    this.equations = equations;
    this.settings = settings;
    mesh = equations.mesh;
    outflow = equations.outflow();
    mass =
        new MassMatrix(
            mesh,
            equations.fit,
            new Field(mesh, SIZE),
            outflow,
            equations.faceData().restraint,
            equations.workers);
    results = new ChunkResults(mesh.cellCount, 1);
    state = start.conserved().clone();
    stageState = new double[state.length];
    time = start.time();
    steps = start.steps();
    equations.load(state);
  }

  @Override
  public void step(double pause) {
    double end = equations.problem.endTime();
    double stop = pause < end * (1 - 1e-12) ? pause : end;
    boolean arrives = false;
    for (stage = 0; stage < 3; stage++) {
      double stageTime = time + STAGE_TIME[stage] * timeStep;
      equations.evaluate(stageTime);
      if (stage == 0) {
        timeStep = settings.timeStep > 0 ? settings.timeStep : settings.firstCfl * stableTimeStep();
        arrives = stop - time <= timeStep * (1 + STRETCH);
        timeStep = arrives ? stop - time : timeStep;
      }
      outflow = mass.solve(equations.scheme.massIterations());
      source = equations.hasSource() ? equations.source(stageTime) : null;
      equations.workers.run(mesh.cellCount, Kernels.CELL_CHUNK, advance);
      if (results.failedCell() >= 0) {
        throw breakdown(results.failedCell());
      }
    }
    double[] old = state;
    state = stageState;
    stageState = old;
    time = arrives ? stop : time + timeStep;
    steps++;
  }

  /** The mass iteration spreads a bad flux over a whole stencil, so look for where it began. */
  private Breakdown breakdown(int failedCell) {
    for (int i = 0; i < state.length; i++) {
      if (!Double.isFinite(equations.outflow()[i])) {
        return Breakdown.notFinite(i / SIZE);
      }
    }
    return Breakdown.unphysical(equations.primitive(), failedCell);
  }

  /** The paper's min V_j / Σ (|q| + c) × area / 2. */
  private double stableTimeStep() {
    equations.workers.run(mesh.cellCount, Kernels.CELL_CHUNK, findTimeStep);
    if (results.failedCell() >= 0) {
      throw Breakdown.notFinite(results.failedCell());
    }
    double stable = 1 / results.max(0);
    if (!(time + settings.firstCfl * stable > time)) {
      throw new Breakdown("the time step shrank to nothing, perhaps", 0);
    }
    return stable;
  }

  private void findTimeStep(int worker, int from, int to) {
    double fastest = 0;
    int failed = -1;
    for (int cell = from; cell < to; cell++) {
      double rate = equations.waveRate(cell) / mesh.volumes[cell];
      if (!(rate <= fastest)) {
        fastest = rate;
        failed = failed < 0 && !Double.isFinite(rate) ? cell : failed;
      }
    }
    results.set(from, 0, fastest);
    results.setFailedCell(from, failed);
  }

  private void advance(int worker, int from, int to) {
    double[] previous = stage == 0 ? state : stageState;
    double share = STAGE_SHARE[stage];
    for (int i = SIZE * from; i < SIZE * to; i++) {
      stageState[i] = state[i] + share * (previous[i] - state[i] - timeStep * outflow[i]);
    }
    if (source != null) {
      for (int i = SIZE * from; i < SIZE * to; i++) {
        stageState[i] += share * timeStep * source[i];
      }
    }
    double[] primitive = equations.primitive();
    int failed = -1;
    for (int cell = from; cell < to; cell++) {
      Euler.toPrimitive(stageState, primitive, SIZE * cell);
      if (!Euler.isPhysical(primitive, SIZE * cell) && failed < 0) {
        failed = cell;
      }
    }
    results.setFailedCell(from, failed);
  }

  @Override
  public boolean isDone() {
    return time >= equations.problem.endTime();
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public double clock() {
    return time;
  }

  @Override
  public double fraction() {
    return time / equations.problem.endTime();
  }

  @Override
  public String detail() {
    return String.format(Locale.ROOT, "step %d, t = %.4g", steps, time);
  }

  @Override
  public Checkpoint checkpoint() {
    return new Checkpoint(state.clone(), time, steps, List.of(), 1, equations.limits());
  }
}
