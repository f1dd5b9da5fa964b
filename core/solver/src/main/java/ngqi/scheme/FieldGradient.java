package ngqi.scheme;

import java.util.function.Function;
import ngqi.grid.Grid;
import ngqi.math.Vec3;

/**
 * Your own gradients, found at all nodes together, as implicit gradients are. It is slower than a
 * {@link NodalGradient}, because every residual calls it for each variable, on one thread.
 *
 * <p>Take every distance from {@link Grid#offset}.
 */
@FunctionalInterface
public interface FieldGradient {
  /**
   * Called once for a run, so prepare here what depends on the grid alone. The function that it
   * returns takes one value for each cell, and gives the gradient at each node.
   */
  Function<double[], Vec3[]> on(Grid grid);
}
