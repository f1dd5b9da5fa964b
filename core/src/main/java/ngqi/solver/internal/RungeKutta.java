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
import ngqi.scheme.internal.Restraint;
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

  // A step that no fall-back saves is halved, down to this share.
  private static final double LEAST_SHRINK = 0.1;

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
            new Field(equations.faceData().state),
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
    Restraint fallBack = equations.fallBack();
    if (fallBack != null) {
      fallBack.release();
    }
    double shrink = 1;
    while (!tryStep(stop, shrink)) {
      if (fallBack == null || shrink < LEAST_SHRINK) {
        throw breakdown(results.failedCell());
      }
      if (!rescue(fallBack)) {
        shrink /= 2;
      }
      equations.load(state);
    }
    double[] old = state;
    state = stageState;
    stageState = old;
    time = timeStep == stop - time ? stop : time + timeStep;
    steps++;
  }

  /** False if a stage left some cell unphysical. */
  private boolean tryStep(double stop, double shrink) {
    for (stage = 0; stage < 3; stage++) {
      double stageTime = time + STAGE_TIME[stage] * timeStep;
      equations.evaluate(stageTime);
      if (stage == 0) {
        timeStep =
            shrink
                * (settings.timeStep > 0
                    ? settings.timeStep
                    : settings.firstCfl * stableTimeStep());
        timeStep = stop - time <= timeStep * (1 + STRETCH) ? stop - time : timeStep;
      }
      outflow = mass.solve(equations.scheme.massIterations());
      source = equations.hasSource() ? equations.source(stageTime) : null;
      equations.workers.run(mesh.cellCount, Kernels.CELL_CHUNK, advance);
      if (results.failedCell() >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Lets each unphysical cell fall back, and says whether any could. */
  private boolean rescue(Restraint fallBack) {
    boolean changed = false;
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      changed |= !Euler.isPhysical(equations.primitive(), SIZE * cell) && fallBack.rescue(cell);
    }
    return changed;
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
