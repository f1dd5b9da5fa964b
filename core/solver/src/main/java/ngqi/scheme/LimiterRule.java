package ngqi.scheme;

/**
 * A limiter function. A cell takes the least φ of all its faces and variables, and at most 1.
 * Several threads call it at once.
 *
 * <pre>{@code
 * LimiterRule barthJespersen = (room, increment, smooth) -> room / increment;
 * }</pre>
 */
@FunctionalInterface
public interface LimiterRule {
  /**
   * The factor φ on an increment.
   *
   * @param room a: the distance from the cell's value to its bound in that direction. The solver
   *     puts the bound half way to the extreme of the cells that share a node with it
   * @param increment b: the size of the unlimited increment from the cell to a face
   * @param smooth ε: changes well below this size may be left alone
   */
  double factor(double room, double increment, double smooth);
}
