package ngqi.internal.method;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import ngqi.internal.mesh.BlockMatrix;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/** Fills the matrix of Eq. (77), at the state where the residual was last evaluated. */
public final class Linearization {
  public final BlockSystem system;
  public final Loop faces;
  public final Loop diagonals;

  private final Residual residual;
  private final Workspace work;
  private final Mesh mesh;
  private final BlockMatrix matrix;
  private final int size;
  private IntToDoubleFunction pseudoTime = cell -> 0;

  Linearization(Residual residual) {
    this.residual = residual;
    work = residual.work;
    mesh = work.mesh;
    size = work.w.size;
    system = new BlockSystem(mesh, size);
    matrix = system.matrix;
    faces = new Loop(work.workers, mesh.faceCount, this::linkingCells);
    diagonals = new Loop(work.workers, mesh.cellCount, this::invertingDiagonals);
  }

  void run(IntToDoubleFunction pseudoTimeOfCell) {
    pseudoTime = pseudoTimeOfCell;
    faces.run();
    diagonals.run();
  }

  /** V/Δτ of a cell. */
  public double pseudoTimeTerm(int cell) {
    return pseudoTime.applyAsDouble(cell);
  }

  /** Stores −∂Res_j/∂w_k in row j and −∂Res_k/∂w_j in row k. A boundary face has ∂Res_j/∂w_j. */
  private Loop.Body linkingCells() {
    FaceJacobian jacobian = new FaceJacobian(work);
    Loop.Body plain =
        (from, to) -> {
          for (int face = from; face < to; face++) {
            double area = system.scale * jacobian.evaluate(face);
            matrix.set(matrix.opposite(2 * face), area, jacobian.columns, 0);
            if (face < mesh.interiorFaceCount) {
              matrix.set(matrix.blockOfSide[2 * face], -area, jacobian.columns, size * size);
            }
          }
        };
    return Loop.inTurn(
        residual.kernels.fluxJacobians(system, residual.parts.limiter(), plain),
        residual.parts.newFaceTerms().stream().map(this::addingBlocks).toList());
  }

  private Loop.Body addingBlocks(FaceTerm term) {
    double[] columns = new double[2 * size * size];
    return (from, to) -> {
      for (int face = from; face < to; face++) {
        if (term.differentiate(face, columns)) {
          matrix.add(matrix.opposite(2 * face), system.scale, columns, 0);
          if (face < mesh.interiorFaceCount) {
            matrix.add(matrix.blockOfSide[2 * face], -system.scale, columns, size * size);
          }
        }
      }
    };
  }

  private Loop.Body invertingDiagonals() {
    List<CellTerm> implicit =
        residual.parts.newCellTerms().stream().filter(CellTerm::hasJacobian).toList();
    double[] unit = new double[size];
    double[] du = new double[size];
    // EJML goes by rows and the blocks by columns, but a transpose inverts to a transpose.
    DMatrixRMaj diagonal = new DMatrixRMaj(size, size);
    var solver = LinearSolverFactory_DDRM.lu(size);
    Loop.Body plain =
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            double term = system.scale * pseudoTimeTerm(cell);
            for (int column = 0; column < size; column++) {
              unit[column] = term;
              work.law.conservedChange(work.w.values, size * cell, unit, du);
              unit[column] = 0;
              System.arraycopy(du, 0, diagonal.data, size * column, size);
            }
            addOwnDerivatives(cell, implicit, diagonal.data);
            solver.setA(diagonal);
            solver.invert(diagonal);
            matrix.set(matrix.diagonal(matrix.coloring.rank[cell]), 1, diagonal.data, 0);
          }
        };
    return residual.kernels.diagonals(system, this::pseudoTimeTerm, implicit, plain);
  }

  /** What leaves a cell enters its neighbours, so their blocks add up to its ∂Res_j/∂w_j. */
  private void addOwnDerivatives(int cell, List<CellTerm> implicit, double[] block) {
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      matrix.addTo(block, matrix.opposite(mesh.cellSides[i]));
    }
    for (int k = 0; k < implicit.size(); k++) {
      double[] slopes = implicit.get(k).jacobian(cell);
      for (int i = 0; i < block.length; i++) {
        block[i] += system.scale * work.volumes[cell] * slopes[i];
      }
    }
  }
}
