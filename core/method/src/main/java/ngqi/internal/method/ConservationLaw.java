package ngqi.internal.method;

/**
 * All that the method knows of the equations ∂u/∂t + div F = s, Eq. (4). A state is {@link #size}
 * numbers, n is a unit normal, and f = F n.
 *
 * <p>The methods that take a face may keep a workspace, so each thread has its own instance for
 * them. The others may be called from any thread.
 */
public interface ConservationLaw {
  /** The number of variables. */
  int size();

  /** Writes w(u), both from index {@code at}. False if that is no physical state. */
  boolean toPrimitive(double[] u, double[] w, int at);

  /** Whether the state that starts at {@code w[at]} is one that the equations allow. */
  boolean isPhysical(double[] w, int at);

  /** Writes (∂u/∂w) dw, at the state that starts at {@code w[at]}. */
  void conservedChange(double[] w, int at, double[] dw, double[] du);

  /** Adds (1/24) (∂f/∂w) dw to the sum, for a node of a face and dw = ∇w · (x_i − x_T). */
  void addFluxChange(int face, int node, double[] w, double[] dw, double[] n, double[] sum);

  /** The size against which a change of variable v counts as large or small. */
  double scale(double[] w, int v);

  /** Writes Φ(w_L, w_R), Eq. (31), and returns the speed of the fastest wave. */
  double numericalFlux(int face, double[] left, double[] right, double[] n, double[] flux);

  /** Writes ∂Φ/∂w_L and then ∂Φ/∂w_R, column by column. */
  void differentiateFlux(int face, double[] left, double[] right, double[] n, double[] columns);
}
