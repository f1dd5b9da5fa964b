package ngqi.course;

import java.util.Arrays;
import java.util.List;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import org.ejml.simple.SimpleMatrix;

/** The steady solver. */
final class Lesson09 implements Lesson {
  private final SimpleMatrix matrix =
      new SimpleMatrix(new double[][] {{4, -1, 0.5}, {-2, 5, -1}, {0.7, -1.5, 3}});
  private final double[] right = {1, -2, 4};
  private final SimpleMatrix column = new SimpleMatrix(right);

  @Override
  public List<Checker> checkers() {
    return List.of(this::change, this::sweep, Lesson09::colors);
  }

  private String change(Answer answer) {
    SimpleMatrix damping = SimpleMatrix.diag(2, 3, 7);
    SimpleMatrix rhs = column.negative();
    new Comparison(
            answer.result(SimpleMatrix.class, matrix, column, new double[] {2, 3, 7}, 5.0),
            matrix.plus(damping.divide(5)).solve(rhs))
        .mistake(matrix.solve(rhs), "The pseudo-time term is missing.")
        .mistake(
            matrix.plus(damping.scale(5)).solve(rhs),
            "A larger CFL number must damp less. Divide by it.")
        .require("Add V/Δτ to the diagonal, and solve for minus the residual.");
    return "It tends to the undamped step as the CFL number grows.";
  }

  private String sweep(Answer answer) {
    double[] start = {0.3, 0.9, -0.4};
    SimpleMatrix x = new SimpleMatrix(start);
    SimpleMatrix defect = column.minus(matrix.mult(x));
    SimpleMatrix lower =
        matrix.elementOp((int row, int col, double value) -> col <= row ? value : 0);
    new Comparison(answer.result(double[].class, matrix, right, start), x.plus(lower.solve(defect)))
        .mistake(
            x.plus(defect.elementDiv(matrix.diag())),
            "That is Jacobi's sweep. Use each new value as soon as you have it.")
        .require("Solve row j for x[j], leaving the diagonal out of the sum.");
    return "Each row sees the rows before it.";
  }

  private static String colors(Answer answer) {
    Grid grid = Grids.cube(4);
    int[] colors = answer.result(int[].class, grid);
    Fault.unless(colors.length == grid.cellCount(), "It must return one colour for each cell.");
    for (int cell = 0; cell < colors.length; cell++) {
      for (int other : grid.cell(cell).neighbors()) {
        Fault.unless(
            colors[cell] != colors[other],
            "Cells " + cell + " and " + other + " share a face and a colour.");
      }
    }
    long count = Arrays.stream(colors).distinct().count();
    Fault.unless(
        count <= 5, "It takes " + count + " colours. With four neighbours, five always do.");
    return "No neighbours share any of its " + count + " colours.";
  }
}
