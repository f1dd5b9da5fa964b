package ngqi.internal.method;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ngqi.internal.mesh.BlockMatrix;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.parallel.Loop;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/** Fills the matrix of Eq. (77), at the state where the residual was last evaluated. */
public final class Linearization {
  /** Adds what is no flux to a cell's diagonal block: its pseudo-time term and its sources. */
  @FunctionalInterface
  public interface CellBlock {
    void add(int cell, double[] block);
  }

  public final BlockSystem system;
  public final Loop faces;
  public final Loop diagonals;

  private final Residual residual;
  private final Workspace work;
  private final Mesh mesh;
  private final BlockMatrix matrix;
  private final int size;
  private IntToDoubleFunction pseudoTime = cell -> 0;

  Linearization(Residual residual, List<Supplier<FaceTerm>> matrixTerms) {
    this.residual = residual;
    work = residual.work;
    mesh = work.mesh;
    size = work.w.size;
    system = new BlockSystem(mesh, size);
    matrix = system.matrix;
    faces = new Loop(work.workers, mesh.faceCount, () -> linkingCells(matrixTerms));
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
  private Loop.Body linkingCells(List<Supplier<FaceTerm>> matrixTerms) {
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
        Stream.concat(
                residual.parts.newFaceTerms().stream(), matrixTerms.stream().map(Supplier::get))
            .map(this::addingBlocks)
            .toList());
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

  /** For one thread. */
  public CellBlock newCellBlock() {
    List<CellTerm> implicit = implicitTerms();
    double[] unit = new double[size];
    double[] du = new double[size];
    return (cell, block) -> {
      double term = system.scale * pseudoTimeTerm(cell);
      for (int column = 0; column < size; column++) {
        unit[column] = term;
        work.law.conservedChange(work.w.values, size * cell, unit, du);
        unit[column] = 0;
        for (int v = 0; v < size; v++) {
          block[size * column + v] += du[v];
        }
      }
      for (int k = 0; k < implicit.size(); k++) {
        double[] slopes = implicit.get(k).jacobian(cell);
        for (int i = 0; i < size * size; i++) {
          block[i] += system.scale * work.volumes[cell] * slopes[i];
        }
      }
    };
  }

  private List<CellTerm> implicitTerms() {
    return residual.parts.newCellTerms().stream().filter(CellTerm::hasJacobian).toList();
  }

  private Loop.Body invertingDiagonals() {
    CellBlock own = newCellBlock();
    // EJML goes by rows and the blocks by columns, but a transpose inverts to a transpose.
    DMatrixRMaj diagonal = new DMatrixRMaj(size, size);
    var solver = LinearSolverFactory_DDRM.lu(size);
    Loop.Body plain =
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            diagonal.zero();
            own.add(cell, diagonal.data);
            // What leaves a cell enters its neighbours, so their blocks add up to its ∂Res_j/∂w_j.
            for (int i = 4 * cell; i < 4 * cell + 4; i++) {
              matrix.addTo(diagonal.data, matrix.opposite(mesh.cellSides[i]));
            }
            solver.setA(diagonal);
            solver.invert(diagonal);
            matrix.set(matrix.diagonal(matrix.coloring.rank[cell]), 1, diagonal.data, 0);
          }
        };
    return residual.kernels.diagonals(system, this::pseudoTimeTerm, implicitTerms(), plain);
  }
}
