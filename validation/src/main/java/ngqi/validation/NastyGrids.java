package ngqi.validation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import ngqi.grid.Cell;
import ngqi.grid.Grid;
import ngqi.grid.Grids;
import ngqi.math.Vec3;

/** Families of valid grids on which a quadratic fit is ill-determined. Each takes a seed. */
final class NastyGrids {
  private NastyGrids() {}

  static Map<String, LongFunction<Grid>> families() {
    Map<String, LongFunction<Grid>> all = new LinkedHashMap<>();
    all.put("A slab one cell thick", seed -> box(6, 1, 6, new Vec3(1, 0.02, 1), seed));
    all.put("A tube one cell across", seed -> Grids.tube(30, 1, seed));
    all.put("A tube two cells across", seed -> Grids.tube(12, 2, seed));
    all.put(
        "A bent tube",
        seed ->
            box(20, 1, 2, new Vec3(5, 0.2, 0.3), seed)
                .mapped(
                    p ->
                        new Vec3(
                            (1 + p.z()) * Math.cos(p.x()), p.y(), (1 + p.z()) * Math.sin(p.x()))));
    all.put(
        "A curved shell",
        seed ->
            box(7, 7, 1, new Vec3(2, 2, 0.08), seed)
                .mapped(p -> new Vec3(p.x() - 1, p.y() - 1, 1).unit().times(1 + p.z())));
    all.put("Slivers", NastyGrids::slivers);
    all.put(
        "Layers graded 1:1000",
        seed ->
            box(2, 2, 12, new Vec3(1, 1, 1), seed)
                .mapped(p -> new Vec3(p.x(), p.y(), Math.pow(1000, 12 * p.z() / 11) / 1000)));
    all.put(
        "A cone graded 1:1000",
        seed ->
            box(2, 2, 16, new Vec3(0.8, 0.8, 1), seed)
                .mapped(
                    p ->
                        new Vec3(p.x() - 0.4, p.y() - 0.4, 1).unit().times(Math.pow(1000, p.z()))));
    return all;
  }

  /** These are fine enough along their walls for {@code curvedSlip()}. */
  static Map<String, LongFunction<Grid>> curvedFamilies() {
    Map<String, LongFunction<Grid>> all = new LinkedHashMap<>();
    all.put("Prism layers on a nose, from 0.001 thick", seed -> nose(1e-3, 1.5, seed));
    all.put("Prism layers on a nose, all about 0.02 thick", seed -> nose(0.02, 1.05, seed));
    all.put(
        "Prism layers round a sphere, from 0.003 thick",
        seed -> RoundGrids.shell(RoundGrids.ball(2, seed), RoundGrids.radii(8, 3e-3, 1.2)));
    return all;
  }

  /** Six layers on a sixth of the unit sphere. */
  private static Grid nose(double first, double ratio, long seed) {
    double[] radii = RoundGrids.radii(6, first, ratio);
    // Rounding puts the nodes back in their columns and layers.
    return box(5, 5, 6, new Vec3(5, 5, 6), seed)
        .mapped(
            p ->
                new Vec3(Math.rint(p.x()) - 2.5, Math.rint(p.y()) - 2.5, 2.5)
                    .unit()
                    .times(radii[(int) Math.rint(p.z())]));
  }

  private static Grid box(int nx, int ny, int nz, Vec3 size, long seed) {
    return Grids.box(Vec3.ZERO, size, nx, ny, nz, seed);
  }

  /** Each inner node of a cube moves until one of its cells has a fiftieth of its volume left. */
  private static Grid slivers(long seed) {
    Grid cube = Grids.cube(5, seed);
    Random random = new Random(seed);
    Vec3[] nodes = IntStream.range(0, cube.nodeCount()).mapToObj(cube::node).toArray(Vec3[]::new);
    for (int node = 0; node < nodes.length; node++) {
      Vec3 step =
          new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
              .unit()
              .times(0.001);
      if (!cube.isBoundaryNode(node)) {
        while (Arrays.stream(cube.cellsAround(node))
            .allMatch(cell -> shrunk(cube.cell(cell), nodes) > 0.02)) {
          nodes[node] = nodes[node].plus(step);
        }
        nodes[node] = nodes[node].minus(step);
      }
    }
    return Grids.of(
        nodes,
        IntStream.range(0, cube.cellCount())
            .mapToObj(cell -> cube.cell(cell).nodes())
            .toArray(int[][]::new));
  }

  private static double shrunk(Cell cell, Vec3[] nodes) {
    int[] n = cell.nodes();
    Vec3 base = nodes[n[1]].minus(nodes[n[0]]).cross(nodes[n[2]].minus(nodes[n[0]]));
    return base.dot(nodes[n[3]].minus(nodes[n[0]])) / 6 / cell.volume();
  }
}
