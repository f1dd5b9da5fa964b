package ngqi.paper.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import ngqi.gas.Variable;
import ngqi.grid.Cell;
import ngqi.grid.Grid;
import ngqi.internal.mesh.Barycentric;
import ngqi.math.Vec3;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.solver.Solver;

/**
 * The vortex carried to t = 52.
 *
 * @param cfl of the time step, or 0 for the paper's fixed step
 */
public record VortexRun(Slab slab, boolean slipSides, Scheme scheme, double dissipation, double cfl)
    implements Run {
  /** Of the four sections through the exact centre, from the x-axis. */
  public static final List<Integer> DEGREES = List.of(0, 90, 45, -45);

  private static final double SAMPLING = 2;
  private static final double REACH = 3;
  private static final double FAR_DENSITY = 1;

  /** Where along each section the density is taken. */
  public static double[] offsets() {
    return IntStream.rangeClosed(-60, 60).mapToDouble(i -> REACH * i / 60).toArray();
  }

  @Override
  public Measures compute(Workshop workshop) {
    Solver solver =
        workshop.solver(
            Vortex.problem(slipSides, Vortex.END_TIME),
            workshop.grid(slab),
            scheme.withDissipation(dissipation));
    List<double[]> history = new ArrayList<>();
    Solution end =
        Workshop.asFarAsItGoes(
            (cfl > 0 ? solver.cfl(cfl) : solver.timeStep(Vortex.PAPER_STEP))
                .snapshots(SAMPLING, s -> history.add(new double[] {s.time(), nearError(s)})));
    double[] nodes = end.nodeValues(Variable.DENSITY);
    Measures measures =
        Workshop.outcome(end)
            .put("time", end.time())
            .put("times", history.stream().mapToDouble(row -> row[0]).toArray())
            .put("errors", history.stream().mapToDouble(row -> row[1]).toArray())
            .put("error", nearError(end))
            .put("least", Arrays.stream(nodes).min().orElseThrow())
            .put("nodes", nodes);
    for (int degrees : DEGREES) {
      measures.put("section " + degrees, section(end, nodes, Math.toRadians(degrees)));
    }
    return withPeak(measures, end);
  }

  /** The density error near the vortex, as a share of its exact dip: 1 if no vortex is left. */
  private static double nearError(Solution solution) {
    double[] density = solution.values(Variable.DENSITY);
    double[] errors = solution.errors(Variable.DENSITY);
    double error = 0;
    double dip = 0;
    for (int cell = 0; cell < errors.length; cell++) {
      if (offset(solution, cell).length() < REACH) {
        error += Math.abs(errors[cell]);
        dip += FAR_DENSITY - (density[cell] - errors[cell]);
      }
    }
    return error / dip;
  }

  private static Vec3 offset(Solution solution, int cell) {
    Vec3 offset = solution.grid().cell(cell).centroid().minus(Vortex.center(solution.time()));
    return new Vec3(offset.x(), 0, offset.z());
  }

  /** As in the paper, from the values recovered at nodes. */
  private static double[] section(Solution solution, double[] nodes, double angle) {
    Vec3 way = new Vec3(Math.cos(angle), 0, Math.sin(angle));
    return Arrays.stream(offsets())
        .map(
            s -> between(solution.grid(), nodes, Vortex.center(solution.time()).plus(way.times(s))))
        .toArray();
  }

  private static double between(Grid grid, double[] nodes, Vec3 point) {
    Cell cell = grid.cell(grid.locate(point).orElseThrow());
    double[] weights = Barycentric.weights(cell.vertices(), point);
    return IntStream.range(0, 4).mapToDouble(i -> weights[i] * nodes[cell.nodes()[i]]).sum();
  }

  /** The peak's place is the centroid of the dip's lower half, which cell noise hardly moves. */
  private static Measures withPeak(Measures measures, Solution solution) {
    Grid grid = solution.grid();
    double[] density = solution.values(Variable.DENSITY);
    double least = Arrays.stream(density).min().orElseThrow();
    double halfway = (FAR_DENSITY + least) / 2;
    Vec3 moment = Vec3.ZERO;
    double total = 0;
    for (int cell = 0; cell < density.length; cell++) {
      double weight = Math.max(0, halfway - density[cell]) * grid.cell(cell).volume();
      moment = moment.plus(offset(solution, cell).times(weight));
      total += weight;
    }
    return measures.put("drift", moment.length() / total);
  }

  @Override
  public String label() {
    return String.format(
        Locale.ROOT,
        "long vortex, %s, %,d cells, depth %.2f, seed %d",
        scheme.withDissipation(dissipation),
        slab.cells(),
        slab.depth(),
        slab.seed());
  }

  @Override
  public double work() {
    double step = 0.07 * cfl * Math.min(slab.width(), slab.depth() * 1.2 / slab.ny());
    return 3.0 * slab.cells() * Vortex.END_TIME / (cfl > 0 ? step : Vortex.PAPER_STEP);
  }
}
