package ngqi.law;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.MidPlane;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.grid.internal.files.Pvd;
import ngqi.grid.internal.files.VtuWriter;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Sampler;
import ngqi.internal.formula.Tape;
import ngqi.internal.mesh.Mesh;
import ngqi.internal.method.Field;
import ngqi.math.Vec3;
import ngqi.problem.internal.BoundaryMatch;
import ngqi.scheme.Scheme;
import ngqi.scheme.internal.Schemes;
import ngqi.solver.ErrorNorms;
import ngqi.solver.internal.driver.Checkpoint;
import ngqi.solver.internal.driver.Driver;
import ngqi.solver.internal.driver.Iteration;
import ngqi.solver.internal.driver.Rates;
import ngqi.solver.internal.driver.Reconstruction;
import ngqi.solver.internal.driver.Reporter;
import ngqi.solver.internal.driver.Result;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link LawSolver}: point values at the cells' centroids. Immutable; arrays are
 * copies. A <em>quantity</em> is a variable, a term that the law names, or any formula of those,
 * such as "hu / h".
 */
public final class LawSolution {
  final Checkpoint state;
  private final LawProblem problem;
  private final Grid grid;
  private final Mesh mesh;
  private final Scheme scheme;
  private final int size;
  private final Result result;
  private final @Nullable Supplier<double[]> exact;
  private final Map<String, Tape> quantities = new HashMap<>();
  private @Nullable Reconstruction reconstruction;
  private @Nullable List<String> warnings;
  private double @Nullable [] totals;
  private @Nullable Rates rates;

  LawSolution(LawProblem problem, Grid grid, Scheme scheme, Result result) {
    this.problem = problem;
    this.grid = grid;
    this.scheme = scheme;
    this.result = result;
    state = result.checkpoint();
    mesh = GridView.meshOf(grid);
    size = problem.law().variables().size();
    exact =
        problem.exact == null ? null : problem.exact.kept("The exact solution", mesh, state.time());
    if (Schemes.hasOwnParts(scheme)) {
      // Their lambdas may read a variable that changes later.
      reconstruction();
      totals();
      warnings();
    }
  }

  public LawProblem problem() {
    return problem;
  }

  public Grid grid() {
    return grid;
  }

  public Scheme scheme() {
    return scheme;
  }

  /** Whether a steady run reached its tolerance, or an unsteady one its end time. */
  public boolean converged() {
    return result.converged();
  }

  /** As {@link ngqi.solver.Solution#limiterFrozen}. */
  public boolean limiterFrozen() {
    return state.control().limiterFrozen();
  }

  /** Steady iterations, or time steps. */
  public int steps() {
    return state.steps();
  }

  /** Zero for a steady problem. */
  public double time() {
    return state.time();
  }

  /** The wall-clock time of the run. */
  public double seconds() {
    return result.seconds();
  }

  /** A steady run's residual over its first, at the start and after each iteration. */
  public double[] residuals() {
    return state.history().stream().mapToDouble(Iteration::relative).toArray();
  }

  /** A quantity at each cell's centroid. */
  public double[] values(String quantity) {
    return evaluate(quantity, mesh.centroids, state.conserved());
  }

  /** A quantity recovered at each node, to the order of the scheme. */
  public double[] nodeValues(String quantity) {
    return evaluate(quantity, mesh.xyz, reconstruction().atNodes());
  }

  /** A quantity interpolated to a point. A point outside the grid is refused. */
  public double at(String quantity, Vec3 point) {
    double[] there = reconstruction().atPoint(point);
    return evaluate(quantity, Vectors.array(point), there)[0];
  }

  /**
   * A variable's gradient at each centroid: the mean of the fits at the cell's nodes. It is at best
   * second order.
   */
  public Vec3[] gradients(String variable) {
    int v = indexOf(variable);
    Field field = reconstruction().field;
    MidPlane plane = MidPlane.of(mesh);
    Vec3[] gradients = new Vec3[mesh.cellCount];
    Arrays.setAll(gradients, cell -> plane.vector(field.meanGradient(v, grid.cell(cell).nodes())));
    return gradients;
  }

  /** A quantity less its exact value, at each centroid. */
  public double[] errors(String quantity) {
    if (exact == null) {
      throw new IllegalArgumentException(
          "\""
              + problem.name()
              + "\" has no exact solution to compare with. Give the problem withExact(...).");
    }
    double[] right = evaluate(quantity, mesh.centroids, exact.get());
    double[] values = values(quantity);
    Arrays.setAll(values, cell -> values[cell] - right[cell]);
    return values;
  }

  /** The norms of {@link #errors}. */
  public ErrorNorms error(String quantity) {
    return ErrorNorms.of(errors(quantity));
  }

  /**
   * The integral of a variable over the domain, in 2D per unit depth. With {@link
   * Scheme#withCellAverages} only boundaries and sources change it.
   */
  public double total(String variable) {
    int v = indexOf(variable);
    return totals()[v];
  }

  private double[] totals() {
    if (totals == null) {
      totals = result.totals(mesh, mesh.volumes, scheme, this::newEquations);
    }
    return totals;
  }

  private LawEquations newEquations() {
    return LawEquations.of(problem, grid, scheme, state.conserved());
  }

  /** As {@link ngqi.solver.Discretization#conserved}: U of cell 0, of cell 1, and so on. */
  public double[] conserved() {
    return rates().stateOf(state);
  }

  /** As {@link ngqi.solver.Discretization#rate}: dU/dt of this problem, at any time and state. */
  public double[] rate(double time, double[] conserved) {
    return rates().at(time, conserved);
  }

  /** As {@link ngqi.solver.Discretization#solution}. */
  public LawSolution solution(double time, double[] conserved) {
    return new LawSolution(problem, grid, scheme, rates().resultAt(time, conserved));
  }

  private synchronized Rates rates() {
    if (rates == null) {
      rates = new Rates(newEquations(), scheme);
    }
    return rates;
  }

  /** What makes the result doubtful, apart from {@link #converged}. The summary shows it too. */
  public List<String> warnings() {
    if (warnings == null) {
      warnings =
          Stream.concat(
                  result.warnings().stream(), LawWarnings.of(problem, grid, scheme, state).stream())
              .toList();
    }
    return warnings;
  }

  /**
   * Writes a VTU file for ParaView, with each variable at cells, boundary faces and nodes. It is
   * replaced all at once. It is also a restart, for {@link #read}.
   */
  public void write(Path file) {
    Pvd.requireEnding(file, ".vtu");
    double[] nodes = reconstruction().atNodes();
    double[] faces =
        IntStream.range(mesh.interiorFaceCount, mesh.faceCount)
            .mapToObj(reconstruction()::atFace)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    VtuWriter writer = new VtuWriter(grid);
    for (String name : problem.law().variables()) {
      int v = indexOf(name);
      writer.addAtNodes(name, 1, node -> nodes[size * node + v]);
      writer.addAtElements(
          name,
          1,
          i ->
              i < mesh.cellCount
                  ? state.conserved()[size * i + v]
                  : faces[size * (i - mesh.cellCount) + v]);
    }
    LawRestart.add(writer, problem, grid, result);
    AtomicFile.write(file, writer::writeTo);
  }

  public void write(String file) {
    write(Path.of(Require.given("file", file)));
  }

  /**
   * Reads what {@link #write} wrote, for {@link LawSolver#startFrom}. Of a .pvd series it reads the
   * last frame. A file does not hold the problem or the scheme, so they are given again. A steady
   * solution that does not solve them is not converged, and has a warning.
   *
   * @param grid the one that the solution was computed on; {@code Grids.read(file)} gives it too
   * @throws IllegalArgumentException if the file has other variables, another grid or no restart
   * @throws ngqi.grid.GridFormatException if the file is missing or damaged
   */
  public static LawSolution read(Path file, LawProblem problem, Grid grid, Scheme scheme) {
    Path frame = Pvd.lastFrameOr(Require.given("file", file));
    Grid joined =
        BoundaryMatch.gridFor(
            Require.given("grid", grid), Require.given("problem", problem)::conditions);
    Result saved = LawRestart.read(frame, problem, joined);
    return Driver.confirmed(
        saved,
        joined,
        Require.given("scheme", scheme),
        form -> LawEquations.of(problem, joined, form, problem.initialState(joined)),
        (form, result) -> new LawSolution(problem, joined, form, result));
  }

  public static LawSolution read(String file, LawProblem problem, Grid grid, Scheme scheme) {
    return read(Path.of(Require.given("file", file)), problem, grid, scheme);
  }

  /** A receiver for {@link LawSolver#snapshots} that writes an animation, listed in a .pvd file. */
  public static Consumer<LawSolution> series(String file) {
    Path path = Path.of(Require.given("file", file));
    Pvd.requireEnding(path, ".pvd");
    return now ->
        Pvd.append(
            path, now.steps(), now.problem.isSteady() ? now.steps() : now.time(), now::write);
  }

  private int indexOf(String variable) {
    int v = problem.law().variables().indexOf(Require.given("variable", variable));
    if (v < 0) {
      throw new IllegalArgumentException(
          "variable must be one of " + problem.law().variables() + ", not \"" + variable + "\"");
    }
    return v;
  }

  /** Each quantity is parsed once, since a probe asks for it at many points. */
  private synchronized Tape tapeOf(String quantity) {
    return quantities.computeIfAbsent(
        quantity,
        text -> {
          Terms terms = new Terms(problem.law().text);
          return new Tape(terms.graph, terms.quantity(text));
        });
  }

  private double[] evaluate(String quantity, double[] points, double[] states) {
    Inputs inputs = new Inputs(problem.law().tapes.terms, mesh);
    Supplier<double[]> formula = tapeOf(quantity).evaluator(inputs.values);
    double[] values = new double[states.length / size];
    for (int i = 0; i < values.length; i++) {
      inputs.moveTo(points, i, time());
      inputs.setState(Terms.STATE, states, size * i);
      values[i] = formula.get()[0];
    }
    Sampler.requireFinite(
        "\"" + quantity + "\"", MidPlane.of(mesh).projected(points), 0, values.length, values, 1);
    return values;
  }

  synchronized Reconstruction reconstruction() {
    if (reconstruction == null) {
      reconstruction = new Reconstruction(grid, scheme, state, state.conserved(), u -> true);
    }
    return reconstruction;
  }

  @Override
  public String toString() {
    return Reporter.title(problem.name(), scheme, grid)
        + ": "
        + result.outcome(problem.isSteady())
        + warnings().stream().map(warning -> "\nWarning: " + warning).collect(Collectors.joining());
  }
}
