package ngqi.internal.sources;

import java.util.Arrays;
import java.util.function.Supplier;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.method.Workspace;
import ngqi.internal.parallel.ChunkResults;
import ngqi.internal.parallel.Loop;
import org.jspecify.annotations.Nullable;

/** How fast a source that depends on the state changes it, from the Jacobian J = ∂s/∂u. */
public final class SourceRate {
  /** The error that the time steps may add up to over a run, as a fraction of each variable. */
  private static final double TOLERANCE = 1e-4;

  /** The same where J comes from differences, whose estimate is too rough to ask for as much. */
  private static final double ROUGH_TOLERANCE = 1e-3;

  /**
   * The step of a difference. It is large, so that a jump, as of dry friction, has a finite slope.
   */
  private static final double STEP = 1e-2;

  /** Of the stable step. Without it, a solution that blows up would take millions of steps. */
  private static final double LEAST_FRACTION = 1.0 / 30;

  /** u, du/dt, and that times J, J² and J³. */
  private static final int ORDERS = 5;

  /** Whether the source has derivatives of its own. If not, they are differences. */
  public final boolean isExact;

  private final Workspace work;
  private final int size;
  private final double[] centroids;
  private final ChunkResults rates;
  private final ChunkResults[] sums;
  private final Loop measure;
  private double[] conserved = {};
  private double @Nullable [] given;

  public SourceRate(Workspace work, Supplier<PointSource> source) {
    this.work = work;
    size = work.w.size;
    isExact = source.get().hasJacobian();
    centroids = MidPlane.of(work.mesh).centroids;
    rates = new ChunkResults(work.mesh.cellCount);
    sums = new ChunkResults[ORDERS * size];
    Arrays.setAll(sums, i -> new ChunkResults(work.mesh.cellCount));
    measure = new Loop(work.workers, work.mesh.cellCount, () -> new Cells(source.get()));
  }

  /**
   * An estimate of J's largest eigenvalue in any cell, whatever the units. The residual has been
   * evaluated at u, and {@code givenSource} is the rest of du/dt.
   */
  public double fastest(double[] u, double @Nullable [] givenSource) {
    conserved = u;
    given = givenSource;
    measure.run();
    return rates.max();
  }

  /**
   * After {@link #fastest}: the longest step, shortened until its error Δt⁴ J³ (du/dt) / 24 is
   * within its part of the tolerance. A stable step would damp an oscillation; a decay soon has no
   * error.
   */
  public double accurateStep(double longest, double stable, double duration) {
    double tolerance = isExact ? TOLERANCE : ROUGH_TOLERANCE;
    double step = longest;
    for (int v = 0; v < size; v++) {
      // A variable that starts at zero has the size that it gains in a step.
      double scale = 0;
      for (int order = ORDERS - 1; order >= 0; order--) {
        scale = scale * stable + sums[size * order + v].sum();
      }
      double allowed =
          Math.cbrt(24 * tolerance * scale / (duration * sums[size * (ORDERS - 1) + v].sum()));
      step = allowed < step ? allowed : step;
    }
    return Math.max(step, LEAST_FRACTION * stable);
  }

  private final class Cells implements Loop.Body {
    private final PointSource source;
    private final double[] columns = new double[size * size];
    private final double[] totals = new double[sums.length];
    private final double[] base = new double[size];
    private final double[] u = new double[size];
    private final double[] w = new double[size];
    private final double[] vector = new double[size];
    private final double[] product = new double[size];

    Cells(PointSource source) {
      this.source = source;
    }

    @Override
    public void run(int from, int to) {
      Arrays.fill(totals, 0);
      double fastest = 0;
      for (int cell = from; cell < to; cell++) {
        if (isExact) {
          source.differentiate(centroids, cell, work.w.values, size * cell, work.time(), columns);
        } else {
          takeDifferences(cell);
        }
        for (int i = 0; i < columns.length; i++) {
          columns[i] = Double.isFinite(columns[i]) ? columns[i] : 0;
        }
        fastest = Math.max(fastest, rate());
        addPowers(cell);
      }
      rates.set(from, fastest);
      for (int i = 0; i < totals.length; i++) {
        sums[i].set(from, totals[i]);
      }
    }

    private void takeDifferences(int cell) {
      source.evaluate(centroids, cell, work.w.values, size * cell, work.time(), base);
      for (int k = 0; k < size; k++) {
        System.arraycopy(work.w.values, size * cell, w, 0, size);
        Arrays.fill(vector, 0);
        vector[k] = STEP * work.law.scale(w, k);
        work.law.conservedChange(w, 0, vector, product);
        double step = product[k];
        System.arraycopy(conserved, size * cell, u, 0, size);
        // In a fast gas, more momentum at the same energy may leave no pressure. Less does.
        step = isPhysicalAfter(k, step) ? step : -step;
        System.arraycopy(base, 0, product, 0, size);
        if (isPhysicalAfter(k, step)) {
          source.evaluate(centroids, cell, w, 0, work.time(), product);
        }
        for (int v = 0; v < size; v++) {
          columns[size * k + v] = (product[v] - base[v]) / step;
        }
      }
    }

    /** Leaves in w the state with conserved variable k changed. */
    private boolean isPhysicalAfter(int k, double step) {
      double own = u[k];
      u[k] = own + step;
      boolean physical = work.law.toPrimitive(u, w, 0);
      u[k] = own;
      return physical;
    }

    /** From the traces of |J|² and |J|³, which a change of units leaves alone. */
    private double rate() {
      double square = 0;
      double cube = 0;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double entry = columns[size * i + j];
          square += Math.abs(entry * columns[size * j + i]);
          for (int k = 0; k < size && entry != 0; k++) {
            cube += Math.abs(entry * columns[size * j + k] * columns[size * k + i]);
          }
        }
      }
      double rate = Math.sqrt(square);
      return cube > rate * square ? Math.cbrt(cube) : rate;
    }

    private void addPowers(int cell) {
      for (int v = 0; v < size; v++) {
        int i = size * cell + v;
        vector[v] = (given == null ? 0 : given[i]) - work.outflow[i];
        totals[v] += Math.abs(conserved[i]);
        totals[size + v] += Math.abs(vector[v]);
      }
      for (int order = 2; order < ORDERS; order++) {
        for (int v = 0; v < size; v++) {
          product[v] = 0;
          for (int k = 0; k < size; k++) {
            product[v] += columns[size * k + v] * vector[k];
          }
          totals[size * order + v] += Math.abs(product[v]);
        }
        System.arraycopy(product, 0, vector, 0, size);
      }
    }
  }
}
