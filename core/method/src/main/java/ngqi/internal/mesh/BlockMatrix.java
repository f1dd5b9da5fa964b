package ngqi.internal.mesh;

import java.util.stream.IntStream;

/**
 * A matrix that links each cell to itself and its four neighbours, with rows in the order of the
 * {@link Coloring}. The row of zeros is the neighbour across every boundary face.
 */
public final class BlockMatrix extends SparseBlocks {
  public final Coloring coloring;

  /** For each side of each face, where the block starts that links its cell to the other one. */
  public final int[] blockOfSide;

  private final Mesh mesh;

  public BlockMatrix(Mesh mesh, int size) {
    super(size, fourEach(mesh, size), new int[4 * mesh.cellCount], Coloring.of(mesh).starts);
    this.mesh = mesh;
    coloring = Coloring.of(mesh);
    blockOfSide = new int[2 * mesh.faceCount];
    for (int cell = 0; cell < mesh.cellCount; cell++) {
      int row = coloring.rank[cell];
      for (int corner = 0; corner < 4; corner++) {
        int other = mesh.across(cell, corner);
        neighbors[4 * row + corner] = other == cell ? mesh.cellCount : coloring.rank[other];
        blockOfSide[mesh.cellSides[4 * cell + corner]] = link(row, 4 * row + corner);
      }
    }
  }

  private static int[] fourEach(Mesh mesh, int size) {
    int most = Integer.MAX_VALUE / (5 * size * size) - 2;
    if (mesh.cellCount > most) {
      throw new IllegalArgumentException(
          "A steady run takes at most "
              + most / 1_000_000
              + " million cells, not "
              + mesh.cellCount);
    }
    return IntStream.rangeClosed(0, mesh.cellCount).map(row -> 4 * row).toArray();
  }

  /** The block on the other side of a face. A boundary face has only the one. */
  public int opposite(int side) {
    return blockOfSide[side < 2 * mesh.interiorFaceCount ? side ^ 1 : side];
  }
}
