package ngqi.internal.mesh;

import java.util.Arrays;

/**
 * A greedy colouring of the cells, in which no two that share a face are alike. It needs at most
 * five.
 */
public final class Coloring {
  public static final int MOST = 5;

  /** Each cell's place when they are listed colour by colour. */
  public final int[] rank;

  /** Where each colour starts in that list. */
  public final int[] starts = new int[MOST + 1];

  private final int[] colors;

  private Coloring(Mesh mesh) {
    colors = new int[mesh.cellCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      int taken = 0;
      for (int corner = 0; corner < 4; corner++) {
        int neighbor = mesh.across(cell, corner);
        taken |= neighbor < cell ? 1 << colors[neighbor] : 0;
      }
      colors[cell] = Integer.numberOfTrailingZeros(~taken);
      starts[colors[cell] + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    rank = new int[mesh.cellCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      rank[cell] = next[colors[cell]]++;
    }
  }

  public static Coloring of(Mesh mesh) {
    return mesh.derived(Coloring.class, Coloring.class, () -> new Coloring(mesh));
  }

  public int[] colors() {
    return colors.clone();
  }
}
