package ngqi.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.grid.internal.GridView;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;

/** The grids of a study, from coarse to fine: their spacings, and whether they are alike. */
public final class GridFamily {
  /** Of the mean refinement, in logarithms: how far that of one direction may stray from it. */
  private static final double UNEVEN = 0.25;

  /** The scatter of a mean size between irregular grids, in logarithms. */
  private static final double SCATTER = 0.1;

  /** A strip with no more cells across than this may shrink with them, as a shock tube does. */
  private static final int THIN = 8;

  private final double[] spacings;
  private final List<String> warnings = new ArrayList<>();

  public GridFamily(List<Grid> grids) {
    spacings = grids.stream().mapToDouble(Grid::spacing).toArray();
    List<Sizes> sizes = grids.stream().map(grid -> new Sizes(GridView.meshOf(grid))).toList();
    Sizes coarsest = sizes.get(0);
    Sizes finest = sizes.get(sizes.size() - 1);
    List<Sizes> finer = sizes.subList(1, sizes.size());
    int[] axes = coarsest.axes;
    double most = Arrays.stream(axes).mapToDouble(a -> finest.gain(coarsest, a)).max().orElse(0);
    int[] refined = Arrays.stream(axes).filter(a -> finest.gain(coarsest, a) > most / 4).toArray();
    if (!finer.stream().allMatch(grid -> grid.hasDomainOf(coarsest))) {
      warnings.add(
          "The grids do not cover the same domain, so their errors do not compare: refine one domain. They cover "
              + String.join("; ", sizes.stream().map(Sizes::domain).distinct().toList())
              + ".");
    } else if (Seeds.bySize(spacings).size() < 2) {
      warnings.add("The grids are all of nearly one size, so they give no order: add a finer one.");
    } else if (finer.stream().allMatch(grid -> grid.refinesEvenly(coarsest))) {
      return;
    } else if (refined.length > 0
        && refined.length < axes.length
        && finer.stream().allMatch(grid -> grid.refinesOnly(coarsest, refined))) {
      // A cell's volume falls as h to the power of the directions that are refined.
      double first = spacings[0];
      double power = (double) axes.length / refined.length;
      double size = coarsest.meanSize(refined) / coarsest.meanSize(axes);
      Arrays.setAll(spacings, i -> size * first * Math.pow(spacings[i] / first, power));
      String names = String.join(" and ", Arrays.stream(refined).mapToObj(Sizes::name).toList());
      warnings.add(
          "The grids are refined in %s alone, so h is the spacing in %s. An error from another direction does not fall, and lowers the order."
              .formatted(names, names));
    } else {
      warnings.add(
          "The grids are refined more in one direction than in another, so an order against their mean spacing is not the scheme's: refine all directions by the same factor.");
    }
  }

  /** The grids of a study: two or more sizes, and none twice. Seeds keep their order. */
  public static List<Grid> fromCoarseToFine(Grid... grids) {
    List<Grid> sorted =
        Arrays.stream(Require.given("grids", grids))
            .map(grid -> Require.given("a grid", grid))
            .sorted(Comparator.comparingInt(Grid::cellCount))
            .toList();
    if (sorted.stream().mapToInt(Grid::cellCount).distinct().count() < 2) {
      throw new IllegalArgumentException(
          "grids must be of two or more sizes, but their cell counts are "
              + sorted.stream().map(Grid::cellCount).toList());
    }
    for (int i = 0; i < sorted.size(); i++) {
      Mesh mesh = GridView.meshOf(sorted.get(i));
      if (sorted.stream().limit(i).map(GridView::meshOf).anyMatch(mesh::isSameAs)) {
        throw new IllegalArgumentException(
            "grids must differ, but that of %s cells is there twice. Give each of one size another seed."
                .formatted(mesh.cellCount));
      }
    }
    return sorted;
  }

  /** Each grid's {@link Grid#spacing}, or that of the only directions that are refined. */
  public double[] spacings() {
    return spacings.clone();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** For a program that asks only for an order. */
  public void printWarnings() {
    warnings.forEach(warning -> System.err.println("Warning: " + warning));
  }

  /** A grid's bounds, and the means of the logarithms of its cells' sizes. */
  private static final class Sizes {
    /** All three, or the two in the plane of a 2D grid. */
    private final int[] axes;

    private final double[] low = new double[3];
    private final double[] high = new double[3];
    private final double[] extents = new double[3];

    // These three show a refinement along a curve or a diagonal, which no axis does.
    private double longestEdge;
    private final double boundaryHeight;
    private double spacing;

    Sizes(Mesh mesh) {
      axes = IntStream.range(0, 3).filter(axis -> axis != mesh.slabAxis).toArray();
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      for (int cell = 0; cell < mesh.cellCount; cell++) {
        add(mesh, cell);
      }
      double sum = 0;
      double total = 0;
      double[] normal = new double[3];
      for (int face = mesh.interiorFaceCount; face < mesh.faceCount; face++) {
        double area = mesh.normal(face, normal);
        sum += area * Math.log(mesh.volumes[mesh.faceCells[2 * face]] / area);
        total += area;
      }
      boundaryHeight = total > 0 ? sum / total : spacing;
    }

    private void add(Mesh mesh, int cell) {
      double[] extent = new double[3];
      double longest = 0;
      for (int pair = 0; pair < 16; pair++) {
        double squared = 0;
        for (int axis : axes) {
          double from = mesh.xyz[3 * mesh.cellNodes[4 * cell + pair / 4] + axis];
          double way = mesh.xyz[3 * mesh.cellNodes[4 * cell + pair % 4] + axis] - from;
          low[axis] = Math.min(low[axis], from);
          high[axis] = Math.max(high[axis], from);
          extent[axis] = Math.max(extent[axis], way);
          squared += way * way;
        }
        longest = Math.max(longest, squared);
      }
      for (int axis : axes) {
        extents[axis] += Math.log(extent[axis]) / mesh.cellCount;
      }
      longestEdge += Math.log(longest) / 2 / mesh.cellCount;
      spacing += Math.log(mesh.volumes[cell] / mesh.depth()) / axes.length / mesh.cellCount;
    }

    /** The logarithm of the factor by which an axis is refined. */
    double gain(Sizes coarse, int axis) {
      return coarse.extents[axis] - extents[axis];
    }

    double meanSize(int[] along) {
      return Math.exp(Arrays.stream(along).mapToDouble(a -> extents[a]).average().orElseThrow());
    }

    boolean refinesEvenly(Sizes coarse) {
      double mean = coarse.spacing - spacing;
      // Few cells lie on a boundary, so their mean scatters more.
      double onBoundary = Math.max(mean, 1.5 * SCATTER / UNEVEN);
      return refinesOnly(coarse, axes)
          && isNear(coarse.longestEdge - longestEdge, mean, mean)
          && isNear(coarse.boundaryHeight - boundaryHeight, mean, onBoundary);
    }

    /** Whether these axes are refined alike, and the others not at all. */
    boolean refinesOnly(Sizes coarse, int[] refined) {
      double mean = Math.log(coarse.meanSize(refined) / meanSize(refined));
      return Arrays.stream(axes)
          .allMatch(
              axis ->
                  Arrays.binarySearch(refined, axis) >= 0
                      ? isNear(gain(coarse, axis), mean, mean)
                      : isNear(gain(coarse, axis), 0, mean / 4));
    }

    private static boolean isNear(double gain, double expected, double scale) {
      return Math.abs(gain - expected) <= Math.max(UNEVEN * Math.abs(scale), SCATTER);
    }

    boolean hasDomainOf(Sizes coarse) {
      return Arrays.equals(axes, coarse.axes)
          && Arrays.stream(axes)
              .allMatch(axis -> hasBoundsOf(coarse, axis) || (isThin(axis) && coarse.isThin(axis)));
    }

    /** The nodes of a coarse grid can miss the top of a curved boundary by a part of a cell. */
    private boolean hasBoundsOf(Sizes coarse, int axis) {
      double allowed = Math.max(0.03 * coarse.length(axis), Math.exp(coarse.extents[axis]) / 4);
      return Math.abs(low[axis] - coarse.low[axis]) <= allowed
          && Math.abs(high[axis] - coarse.high[axis]) <= allowed;
    }

    private boolean isThin(int axis) {
      return length(axis) <= THIN * Math.exp(extents[axis])
          && Arrays.stream(axes).anyMatch(other -> length(other) >= 2 * length(axis));
    }

    private double length(int axis) {
      return high[axis] - low[axis];
    }

    String domain() {
      return String.join(
          ", ",
          Arrays.stream(axes)
              .mapToObj(
                  a -> String.format(Locale.ROOT, "%.3g ≤ %s ≤ %.3g", low[a], name(a), high[a]))
              .toList());
    }

    static String name(int axis) {
      return "xyz".substring(axis, axis + 1);
    }
  }
}
