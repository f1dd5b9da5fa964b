package ngqi.internal.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.mesh.SparseBlocks;
import ngqi.internal.method.BlockSystem;
import ngqi.internal.method.GaussSeidel;
import ngqi.internal.method.Kernels;
import ngqi.internal.method.Linearization;
import ngqi.internal.method.Linearization.CellBlock;
import ngqi.internal.method.Preconditioner;
import ngqi.internal.parallel.Workers;

/**
 * One W-cycle on agglomerated grids, as the first guess for the paper's sweeps. A sweep moves a
 * change by a few cells, and the coarse grids move it across the whole domain.
 */
public final class Multigrid implements Preconditioner {
  /** On the mesh itself, unless a user asks for another number. */
  public static final int USUAL_SWEEPS = 8;

  private final BlockSystem system;
  private final Preconditioner finest;
  private final List<Level> levels = new ArrayList<>();

  private Multigrid(
      Mesh mesh, Linearization linearization, int sweeps, Workers workers, Kernels kernels) {
    system = linearization.system;
    finest = GaussSeidel.withSweeps(sweeps).create(linearization, workers, kernels);
    int[] cellOfRow = Agglomeration.cellOfRow(mesh);
    SparseBlocks finer = system.matrix;
    Supplier<CellBlock> finerTerms =
        () -> {
          CellBlock ofCell = linearization.newCellBlock();
          return (row, block) -> ofCell.add(cellOfRow[row], block);
        };
    for (Agglomeration.Pattern pattern : Agglomeration.of(mesh).levels()) {
      CoarseMatrix matrix = new CoarseMatrix(pattern, finer, finerTerms, workers);
      levels.add(new Level(matrix, workers, kernels));
      finer = matrix;
      finerTerms = () -> matrix::addOwnTerms;
    }
  }

  /** {@code sweeps} are those on the mesh itself. */
  public static Factory of(Mesh mesh, int sweeps) {
    return (linearization, workers, kernels) ->
        new Multigrid(mesh, linearization, sweeps, workers, kernels);
  }

  @Override
  public void setUp() {
    for (int i = 0; i < levels.size(); i++) {
      levels.get(i).matrix.sum.run();
    }
    for (int i = 0; i < levels.size(); i++) {
      levels.get(i).matrix.invert.run();
    }
  }

  @Override
  public void apply() {
    Arrays.fill(system.unknowns, 0);
    correct(0, system.rightSide, system.unknowns);
    relax();
  }

  @Override
  public void relax() {
    finest.relax();
  }

  /** Adds to a grid's unknowns what the coarser grids, from this one on, make of its residual. */
  private void correct(int depth, float[] residual, float[] unknowns) {
    if (depth == levels.size()) {
      return;
    }
    Level level = levels.get(depth);
    level.restrict(residual);
    correct(depth + 1, level.rightSide, level.unknowns);
    level.smoother.relax();
    correct(depth + 1, level.residual(), level.unknowns);
    level.smoother.relax();
    level.prolong(unknowns);
  }
}
