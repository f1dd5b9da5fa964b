package ngqi.internal.method;

import java.util.function.Supplier;
import ngqi.internal.algebra.SparseRows;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;

/** The coefficients c_ik of all nodes, found once for a grid, and the gradients that they give. */
public final class Fit implements GradientRule {
  /** A row for each node, with three numbers for each cell of its stencil. */
  public final SparseRows rows;

  public Fit(SparseRows rows) {
    this.rows = rows;
  }

  public Fit(Mesh mesh, Supplier<LeastSquares> fitterOfThread, Workers workers) {
    this(new SparseRows(mesh.nodeCount));
    new Loop(workers, mesh.nodeCount, SparseRows.BLOCK, () -> fitting(fitterOfThread.get())).run();
  }

  /** Eq. (45): ∇w_i = Σ_k c_ik w_k, at a range of nodes. */
  public void gradients(Field w, int from, int to) {
    for (int node = from; node < to; node++) {
      int[] cells = rows.columns(node);
      double[] c = rows.entries(node);
      int end = rows.end(node);
      for (int v = 0; v < w.size; v++) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = rows.start(node); k < end; k++) {
          double value = w.values[w.size * cells[k] + v];
          x += c[3 * k] * value;
          y += c[3 * k + 1] * value;
          z += c[3 * k + 2] * value;
        }
        w.gradients[w.size * 3 * node + v] = x;
        w.gradients[w.size * (3 * node + 1) + v] = y;
        w.gradients[w.size * (3 * node + 2) + v] = z;
      }
    }
  }

  @Override
  public Loop bind(Field w, Workers workers, Kernels kernels) {
    Loop.Body plain = (from, to) -> gradients(w, from, to);
    return new Loop(workers, w.mesh.nodeCount, 64, () -> kernels.gradients(rows, w, plain));
  }

  private Loop.Body fitting(LeastSquares fitter) {
    SparseRows.Writer writer = rows.writer();
    return (from, to) -> {
      for (int node = from; node < to; node++) {
        fitter.write(node, writer, node);
      }
    };
  }
}
