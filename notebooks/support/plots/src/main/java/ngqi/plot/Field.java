package ngqi.plot;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Cell;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.mesh.Barycentric;
import ngqi.law.LawSolution;
import ngqi.math.Vec3;
import ngqi.plot.internal.Range;
import ngqi.solver.Solution;

/** One named number for each cell, or for each node, of a grid. NaN is left blank in a picture. */
public final class Field {
  final Grid grid;
  final String name;
  final boolean atNodes;
  final double[] values;

  private Field(Grid grid, String name, boolean atNodes, double[] values) {
    int count = atNodes ? grid.nodeCount() : grid.cellCount();
    if (values.length != count) {
      throw new IllegalArgumentException(
          "values: \"%s\" has %s, but the grid has %s %s"
              .formatted(name, values.length, count, atNodes ? "nodes" : "cells"));
    }
    this.grid = grid;
    this.name = name;
    this.atNodes = atNodes;
    this.values = values.clone();
  }

  /** Each cell is drawn in one colour. */
  public static Field ofCells(Grid grid, String name, double[] values) {
    return new Field(grid, name, false, values);
  }

  /** Drawn as linear within each cell, with contours. */
  public static Field ofNodes(Grid grid, String name, double[] values) {
    return new Field(grid, name, true, values);
  }

  /** A function of position, taken at the nodes. */
  public static Field of(Grid grid, String name, ToDoubleFunction<Vec3> function) {
    double[] values = new double[grid.nodeCount()];
    MidPlane plane = MidPlane.of(GridView.meshOf(grid));
    Arrays.setAll(values, node -> function.applyAsDouble(plane.point(grid.node(node))));
    return ofNodes(grid, name, values);
  }

  /** A variable as the scheme recovers it at the nodes. */
  public static Field of(Solution solution, Variable variable) {
    return ofNodes(solution.grid(), variable.label(), solution.nodeValues(variable));
  }

  /** A variable of your own law, or a formula of them, as the scheme recovers it at the nodes. */
  public static Field of(LawSolution solution, String quantity) {
    return ofNodes(solution.grid(), quantity, solution.nodeValues(quantity));
  }

  /** A variable as the solver holds it, one value a cell. */
  public static Field ofCells(Solution solution, Variable variable) {
    return ofCells(solution.grid(), variable.label(), solution.values(variable));
  }

  /** The value less the exact value, in each cell. */
  public static Field error(Solution solution, Variable variable) {
    return ofCells(solution.grid(), "error in " + variable.label(), solution.errors(variable));
  }

  /** This field with a function applied to every value, such as {@code Math::log10}. */
  public Field map(String newName, DoubleUnaryOperator function) {
    return new Field(grid, newName, atNodes, Arrays.stream(values).map(function).toArray());
  }

  /** The mean of the cells around each node. It gives contours, and smears what is sharp. */
  public Field smoothed() {
    if (atNodes) {
      return this;
    }
    double[] means = new double[grid.nodeCount()];
    Arrays.setAll(
        means,
        node ->
            Arrays.stream(grid.cellsAround(node))
                .mapToDouble(c -> values[c])
                .average()
                .orElse(Double.NaN));
    return ofNodes(grid, name, means);
  }

  /** The value at a point, or NaN outside the grid. */
  public double at(Vec3 point) {
    OptionalInt found = grid.locate(point);
    if (found.isEmpty() || !atNodes) {
      return found.isEmpty() ? Double.NaN : values[found.getAsInt()];
    }
    Cell cell = grid.cell(found.getAsInt());
    double[] weights =
        Barycentric.weights(cell.vertices(), MidPlane.of(GridView.meshOf(grid)).point(point));
    return IntStream.range(0, 4).mapToDouble(i -> weights[i] * values[cell.nodes()[i]]).sum();
  }

  @Override
  public String toString() {
    Range range = Range.of(values);
    return String.format(
        Locale.ROOT,
        "%s at %,d %s, from %.6g to %.6g",
        name,
        values.length,
        atNodes ? "nodes" : "cells",
        range.low(),
        range.high());
  }
}
