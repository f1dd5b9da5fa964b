package ngqi.scheme.internal;

import java.util.Arrays;
import ngqi.grid.internal.Mesh;
import ngqi.math.internal.Workers;
import ngqi.scheme.Scheme;
import ngqi.scheme.Stencil;

/** The gradient coefficients of all nodes, and the pass that applies them. */
public final class Fit {
  /** Nodes are stored in blocks of this many, so that no array is huge or has to be grown. */
  public static final int BLOCK = 32;

  /** The stencils of {@link #BLOCK} nodes in a row, with x, y and z coefficients for each cell. */
  public static final class Block {
    public final int[] cells;
    public final double[] coefficients;
    private final int[] starts;

    private Block(int[] starts, int[] cells, double[] coefficients) {
      this.starts = starts;
      this.cells = cells;
      this.coefficients = coefficients;
    }

    public int from(int node) {
      return starts[node % BLOCK];
    }

    public int to(int node) {
      return starts[node % BLOCK + 1];
    }
  }

  private record Key(int degree, Stencil stencil, double distancePower, boolean cautious) {}

  private final Block[] blocks;
  private final boolean[] lowered;

  private Fit(Mesh mesh, Key key, int threads) {
    blocks = new Block[(mesh.nodeCount + BLOCK - 1) / BLOCK];
    lowered = new boolean[mesh.nodeCount];
    try (Workers workers = new Workers(threads)) {
      Builder[] builders = new Builder[threads];
      Arrays.setAll(builders, worker -> new Builder(mesh, key));
      workers.run(
          mesh.nodeCount,
          BLOCK,
          (worker, from, to) -> blocks[from / BLOCK] = builders[worker].build(from, to));
    }
  }

  public static Fit of(Mesh mesh, Scheme scheme) {
    return of(mesh, scheme, Workers.allCores());
  }

  /** The fit is kept with the mesh, for every scheme that needs the same one. */
  public static Fit of(Mesh mesh, Scheme scheme, int threads) {
    Key key =
        new Key(
            scheme.degree(),
            scheme.stencil(),
            scheme.distanceWeighting(),
            scheme.fallBack() && scheme.degree() == 2);
    return mesh.derived(key, Fit.class, () -> new Fit(mesh, key, threads));
  }

  public Block block(int node) {
    return blocks[node / BLOCK];
  }

  /** Whether the node has a linear fit, though the scheme asks for a quadratic one. */
  boolean isLowered(int node) {
    return lowered[node];
  }

  public long entryCount() {
    return Arrays.stream(blocks).mapToLong(block -> block.cells.length).sum();
  }

  /** ∇w_i = Σ c_ik w_k, for each variable of the field and the nodes in a range. */
  public void gradients(Field field, int from, int to) {
    for (int node = from; node < to; node++) {
      Block block = block(node);
      int end = block.to(node);
      for (int variable = 0; variable < field.width; variable++) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = block.from(node); k < end; k++) {
          double value = field.values[field.width * block.cells[k] + variable];
          x += block.coefficients[3 * k] * value;
          y += block.coefficients[3 * k + 1] * value;
          z += block.coefficients[3 * k + 2] * value;
        }
        field.gradients[field.at(node, 0) + variable] = x;
        field.gradients[field.at(node, 1) + variable] = y;
        field.gradients[field.at(node, 2) + variable] = z;
      }
    }
  }

  private final class Builder {
    private final Mesh mesh;
    private final Key key;
    private final StencilWalker walker;
    private final LeastSquares leastSquares;
    private final LeastSquares linear;
    private int[] cells = new int[0];
    private double[] coefficients = new double[0];

    Builder(Mesh mesh, Key key) {
      this.mesh = mesh;
      this.key = key;
      walker = new StencilWalker(mesh);
      leastSquares = new LeastSquares(mesh, key.degree(), key.distancePower());
      linear = new LeastSquares(mesh, 1, key.distancePower());
    }

    Block build(int from, int to) {
      int[] starts = new int[BLOCK + 1];
      int used = 0;
      for (int node = from; node < to; node++) {
        walker.collect(node, mesh.onBoundary[node] ? Stencil.NODE_NEIGHBORS : key.stencil());
        lowered[node] =
            key.cautious()
                && DoubtfulFits.needsLinearFit(mesh, node, walker.cells(), walker.count());
        while (!fits(node, used)) {
          // A stencil of thousands that still lacks rank is flat, and will not recover.
          if (walker.count() > 5000 || !walker.addFaceNeighbors()) {
            throw new IllegalArgumentException(
                "The grid is too small or too thin near "
                    + mesh.node(node)
                    + " for a fit of degree "
                    + key.degree()
                    + ": the "
                    + walker.count()
                    + " cells within reach do not determine the polynomial. Use a finer grid.");
          }
        }
        System.arraycopy(walker.cells(), 0, cells, used, walker.count());
        used += walker.count();
        starts[node - from + 1] = used;
      }
      return new Block(starts, Arrays.copyOf(cells, used), Arrays.copyOf(coefficients, 3 * used));
    }

    private boolean fits(int node, int used) {
      if (cells.length < used + walker.count()) {
        cells = Arrays.copyOf(cells, 2 * (used + walker.count()));
        coefficients = Arrays.copyOf(coefficients, 3 * cells.length);
      }
      return (lowered[node] ? linear : leastSquares)
          .fit(node, walker.cells(), walker.count(), coefficients, 3 * used);
    }
  }
}
