package ngqi.internal.implicit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ngqi.internal.mesh.BlockMatrix;
import ngqi.internal.method.CellTerm;
import ngqi.internal.method.DefectCorrection;
import ngqi.internal.method.Workspace;

/**
 * For equations whose units are not known. Each is set against the size of its own terms at the
 * present state, |A| |u| + |b| for the first-order matrix A, or a trace species or a slow equation
 * would seem converged before it had moved. Only the state counts, so a restart has the same
 * scales.
 */
public final class MeasuredScaling implements ResidualScaling {
  /** Of the mean speed. Where no wave moves, the matrix would otherwise be singular. */
  private static final double LEAST_SPEED = 0.05;

  /** A variable below this fraction of the largest may only be waiting for that to drive it. */
  private static final double TRACE = 1e-6;

  private final DefectCorrection solver;
  private final Workspace work;
  private final int size;
  private final List<CellTerm> implicit;
  private final double[] surfaces;
  private double meanSpeed;
  private double cflRange;

  // For each equation, as means over the cells and per surface: its terms, its residual, and how
  // fast it changes its own variable, which is a speed.
  private final double[] terms;
  private final double[] residuals;
  private final double[] ownSpeeds;

  /** The size of each variable. */
  private final double[] typical;

  /** Evaluates the residual, which must hold the start. */
  public MeasuredScaling(DefectCorrection solver) {
    this.solver = solver;
    work = solver.residual.work;
    size = work.w.size;
    implicit = solver.residual.parts.newCellTerms().stream().filter(CellTerm::hasJacobian).toList();
    surfaces = IntStream.range(0, work.mesh.cellCount).mapToDouble(work.mesh::surface).toArray();
    terms = new double[size];
    residuals = new double[size];
    ownSpeeds = new double[size];
    typical = new double[size];
    solver.residual.evaluate(0);
    update();
  }

  @Override
  public boolean update() {
    double speed = 2 * Arrays.stream(work.speeds).sum() / Arrays.stream(surfaces).sum();
    meanSpeed = speed > 0 ? speed : 1;
    measureTerms();
    int largest = 0;
    for (int v = 0; v < size; v++) {
      ownSpeeds[v] = ownSpeeds[v] > 1e-14 * meanSpeed ? ownSpeeds[v] : meanSpeed;
      typical[v] = terms[v] / ownSpeeds[v];
      largest = typical[v] > typical[largest] ? v : largest;
    }
    cflRange = Math.max(1, meanSpeed / Arrays.stream(ownSpeeds).min().orElseThrow() / 100);
    double most = typical[largest];
    double unsettled = residuals[largest] / ownSpeeds[largest];
    for (int v = 0; v < size; v++) {
      if (!(typical[v] > 0)) {
        typical[v] = most > 0 ? most : 1;
      } else if (typical[v] < TRACE * most) {
        typical[v] = Math.max(typical[v], unsettled);
      }
    }
    return true;
  }

  private void measureTerms() {
    Arrays.fill(terms, 0);
    Arrays.fill(residuals, 0);
    Arrays.fill(ownSpeeds, 0);
    solver.linearization.faces.run();
    BlockMatrix matrix = solver.system.matrix;
    double[] block = new double[size * size];
    for (int cell = 0; cell < surfaces.length; cell++) {
      double weight = 1 / (surfaces[cell] * surfaces.length);
      for (int i = 4 * cell; i < 4 * cell + 4; i++) {
        int side = work.mesh.cellSides[i];
        Arrays.fill(block, 0);
        matrix.addTo(block, matrix.opposite(side));
        addBlock(cell, block, weight / solver.system.scale);
        for (int v = 0; v < size; v++) {
          terms[v] += weight * Math.abs(work.fluxes[size * (side / 2) + v]);
        }
      }
      for (CellTerm term : implicit) {
        addBlock(cell, term.jacobian(cell), weight * work.volumes[cell]);
      }
      for (int v = 0; v < size; v++) {
        double residual = weight * Math.abs(solver.steadyResidual(cell, v));
        residuals[v] += residual;
        terms[v] += residual;
      }
    }
  }

  private void addBlock(int cell, double[] block, double weight) {
    for (int i = 0; i < block.length; i++) {
      double entry = Double.isFinite(block[i]) ? weight * Math.abs(block[i]) : 0;
      terms[i % size] += entry * Math.abs(work.w.values[size * cell + i / size]);
      ownSpeeds[i % size] += i % size == i / size ? entry : 0;
    }
  }

  @Override
  public double scale(int cell, int v) {
    return 1 / (surfaces[cell] * unit(v));
  }

  @Override
  public double unit(int part) {
    return ownSpeeds[part] * typical[part];
  }

  @Override
  public Optional<double[]> ownSizes() {
    return Optional.of(terms);
  }

  @Override
  public int[] parts() {
    return IntStream.rangeClosed(0, size).toArray();
  }

  @Override
  public double squaredChange(double[] w, int at, double[] dw) {
    double sum = 0;
    for (int v = 0; v < size; v++) {
      double change = dw[v] / Math.max(typical[v], Math.abs(w[at + v]));
      sum += change * change;
    }
    return sum;
  }

  @Override
  public double roundOff() {
    return 1e-14;
  }

  @Override
  public double leastWaveRate(int cell) {
    return LEAST_SPEED * meanSpeed * surfaces[cell] / 2;
  }

  /** The usual highest number has room for a ratio of a hundred. */
  @Override
  public double cflRange() {
    return cflRange;
  }

  /** A state that has no wave speed is none that the law allows. */
  @Override
  public boolean isValid(int cell) {
    return Double.isFinite(work.waveRate(cell));
  }
}
