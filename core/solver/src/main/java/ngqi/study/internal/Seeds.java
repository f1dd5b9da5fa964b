package ngqi.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tells the sizes of a study's grids apart. Grids of one size are seeds of it. */
public final class Seeds {
  /** A mesher's seeds differ a little in their number of cells. */
  private static final double ALIKE = 1.02;

  private Seeds() {}

  /** The indices of each size's spacings, from the coarsest size to the finest. */
  public static List<int[]> bySize(double[] spacings) {
    int[] order =
        IntStream.range(0, spacings.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -spacings[i]))
            .mapToInt(i -> i)
            .toArray();
    List<int[]> sizes = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= order.length; i++) {
      if (i == order.length || spacings[order[i - 1]] > ALIKE * spacings[order[i]]) {
        sizes.add(Arrays.copyOfRange(order, first, i));
        first = i;
      }
    }
    return sizes;
  }

  public static double mean(double[] values, int[] size) {
    return Arrays.stream(size).mapToDouble(i -> values[i]).average().orElseThrow();
  }
}
