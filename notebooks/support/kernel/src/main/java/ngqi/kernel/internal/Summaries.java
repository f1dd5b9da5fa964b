package ngqi.kernel.internal;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.gas.Variable;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import ngqi.plot.Tables;
import ngqi.plot.internal.Markup;
import ngqi.plot.internal.Range;
import ngqi.plot.internal.Ticks;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.Solution;
import ngqi.study.Convergence;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;

/** What a reader wants to know at a glance about a grid, a scheme or a result, as HTML. */
final class Summaries {
  private Summaries() {}

  static String of(Grid grid) {
    Mesh mesh = GridView.meshOf(grid);
    boolean flat = grid.dimensions() == 2;
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "size",
        String.format(
            Locale.ROOT,
            "%,d cells, %,d nodes, %,d faces",
            grid.cellCount(),
            grid.nodeCount(),
            grid.faceCount()));
    facts.put(
        "extent",
        IntStream.range(0, 3)
            .filter(axis -> axis != mesh.slabAxis)
            .mapToObj(axis -> extent(grid, axis))
            .collect(Collectors.joining(", ")));
    facts.put(flat ? "area" : "volume", HtmlTable.number(grid.volume() / mesh.depth()));
    facts.put("mean spacing h", HtmlTable.number(grid.spacing()));
    // A slab's cells are needles by design.
    if (!flat) {
      facts.put("cell quality", quality(grid));
    }
    if (!grid.periods().isEmpty()) {
      facts.put(
          "periodic by",
          grid.periods().stream().map(Vec3::toString).collect(Collectors.joining(", ")));
    }
    for (String name : grid.boundaryNames()) {
      facts.put(
          "boundary \"" + name + "\"",
          String.format(Locale.ROOT, "%,d faces", grid.boundaryFaces(name).length));
    }
    if (!grid.notes().isEmpty()) {
      facts.put("notes", String.join(" ", grid.notes()));
    }
    return HtmlTable.facts(
        flat ? "2D grid, with three tetrahedra to a triangle" : "Grid of tetrahedra", facts);
  }

  private static String quality(Grid grid) {
    DoubleSummaryStatistics quality =
        IntStream.range(0, grid.cellCount())
            .mapToDouble(cell -> grid.cell(cell).quality())
            .summaryStatistics();
    return String.format(
        Locale.ROOT,
        "mean %.2f, worst %.2g (1 is regular, 0 is flat)",
        quality.getAverage(),
        quality.getMin());
  }

  private static String extent(Grid grid, int axis) {
    Range range =
        Range.of(
            IntStream.range(0, grid.nodeCount())
                .mapToDouble(node -> grid.node(node).get(axis))
                .toArray());
    return Ticks.write(range.low())
        + " ≤ "
        + "xyz".charAt(axis)
        + " ≤ "
        + Ticks.write(range.high());
  }

  static String of(Scheme scheme) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("interpolation", scheme.interpolation().toString());
    facts.put(
        "gradients at nodes",
        Schemes.hasOwnGradients(scheme)
            ? "your own"
            : (scheme.degree() == 1 ? "linear" : "quadratic") + " fit on " + scheme.stencil());
    facts.put("flux correction", scheme.fluxCorrection() ? "on" : "off");
    facts.put("source correction", scheme.sourceCorrection() ? "on" : "off");
    boolean lagged = scheme.cellAverages() && scheme.massIterations() > 0;
    facts.put(
        "mass iterations",
        lagged
            ? "none: cell averages, with a lagged correction"
            : Integer.toString(scheme.massIterations()));
    facts.put(
        "numerical flux",
        scheme.flux().getClass().isSynthetic() ? "your own" : scheme.flux().toString());
    return HtmlTable.facts(scheme.name(), facts);
  }

  /** The range of each variable, and its error where the exact solution is known. */
  static String of(Solution solution) {
    boolean exact = solution.problem().exact().isPresent();
    List<String> summary = List.of(solution.toString().split("\n(?=Warning: )", -1));
    Table table =
        Table.create(
            summary.get(0),
            StringColumn.create("variable"),
            DoubleColumn.create("least"),
            DoubleColumn.create("greatest"));
    DoubleColumn errors = DoubleColumn.create("L1 error");
    for (Variable variable : Variable.values()) {
      Range range = Range.of(solution.values(variable));
      table.stringColumn(0).append(variable.label());
      table.doubleColumn(1).append(range.low());
      table.doubleColumn(2).append(range.high());
      errors.append(exact ? solution.error(variable).l1() : Double.NaN);
    }
    return HtmlTable.of(exact ? table.addColumns(errors) : table)
        + warnings(summary.stream().skip(1));
  }

  private static String warnings(Stream<String> lines) {
    return lines.map(line -> "<p>⚠ " + Markup.escape(line) + "</p>").collect(Collectors.joining());
  }

  static String of(Convergence study) {
    Variable variable = study.problem().exact().isPresent() ? Variable.U : Variable.ENTROPY;
    Table table = Tables.convergence(study, variable);
    table.doubleColumn("order").setPrintFormatter(NumberColumnFormatter.fixedWithGrouping(2));
    return HtmlTable.of(table)
        + warnings(study.warnings().stream().map(text -> "Warning: " + text));
  }
}
