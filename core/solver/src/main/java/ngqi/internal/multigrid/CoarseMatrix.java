package ngqi.internal.multigrid;

import java.util.Arrays;
import java.util.function.Supplier;
import ngqi.internal.mesh.SparseBlocks;
import ngqi.internal.method.Linearization.CellBlock;
import ngqi.internal.parallel.Loop;
import ngqi.internal.parallel.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The matrix of a coarse grid, whose blocks are sums of a finer matrix's. Fluxes within a group
 * cancel, so its diagonal block is made of the others alone, which spares single precision a
 * difference.
 */
final class CoarseMatrix extends SparseBlocks {
  final Groups groups;

  /** Sums the finer matrix's blocks. */
  final Loop sum;

  /** Then completes the diagonal blocks, and inverts them. */
  final Loop invert;

  private final SparseBlocks finer;
  private final int length;

  /** Each row's own terms, and after {@link #invert} its whole diagonal block. */
  private final float[] diagonals;

  CoarseMatrix(
      Agglomeration.Pattern pattern,
      SparseBlocks finer,
      Supplier<CellBlock> finerTerms,
      Workers workers) {
    super(finer.size, pattern.rowStarts(), pattern.neighbors(), pattern.colorStarts());
    this.finer = finer;
    groups = pattern.groups();
    length = size * size;
    diagonals = new float[length * rowCount()];
    sum = new Loop(workers, rowCount(), () -> summing(finerTerms.get()));
    invert = new Loop(workers, rowCount(), this::inverting);
  }

  /** Between {@link #sum} and {@link #invert}, this adds what is no flux to another row. */
  void addOwnTerms(int row, double[] block) {
    for (int i = 0; i < length; i++) {
      block[i] += diagonals[length * row + i];
    }
  }

  /** Subtracts a row of the matrix × x from that row of y. */
  void subtractRow(int row, float[] x, float[] y) {
    for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
      addProduct(link(row, k), x, size * neighbors[k], y, size * row);
    }
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < size; i++) {
        y[size * row + i] -= diagonals[length * row + size * k + i] * x[size * row + k];
      }
    }
  }

  private Loop.Body summing(CellBlock finerTerms) {
    double[] own = new double[length];
    return (from, to) -> {
      for (int row = from; row < to; row++) {
        Arrays.fill(own, 0);
        Arrays.fill(entries, link(row, rowStarts[row]), diagonal(row), 0);
        for (int i = groups.starts[row]; i < groups.starts[row + 1]; i++) {
          finerTerms.add(groups.members[i], own);
          addLinks(groups.members[i], row, own);
        }
        for (int i = 0; i < length; i++) {
          diagonals[length * row + i] = (float) own[i];
        }
      }
    };
  }

  private void addLinks(int member, int row, double[] own) {
    for (int k = finer.rowStarts[member]; k < finer.rowStarts[member + 1]; k++) {
      int block = finer.link(member, k);
      int neighbor = finer.neighbors[k];
      if (neighbor == finer.rowCount()) {
        finer.addTo(own, block);
      } else if (groups.groupOf[neighbor] != row) {
        int target = find(row, groups.groupOf[neighbor]);
        for (int i = 0; i < length; i++) {
          entries[target + i] += finer.entries[block + i];
        }
      }
    }
  }

  private Loop.Body inverting() {
    DMatrixRMaj block = new DMatrixRMaj(size, size);
    return (from, to) -> {
      for (int row = from; row < to; row++) {
        block.zero();
        addOwnTerms(row, block.data);
        for (int k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
          addTo(block.data, find(neighbors[k], row));
        }
        for (int i = 0; i < length; i++) {
          diagonals[length * row + i] = (float) block.data[i];
        }
        CommonOps_DDRM.invert(block);
        set(diagonal(row), 1, block.data, 0);
      }
    };
  }

  /** Where the block starts that links a row to one of its neighbours. */
  private int find(int row, int neighbor) {
    int k = rowStarts[row];
    while (neighbors[k] != neighbor) {
      k++;
    }
    return link(row, k);
  }
}
