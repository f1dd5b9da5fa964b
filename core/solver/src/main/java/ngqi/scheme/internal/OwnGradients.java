package ngqi.scheme.internal;

import java.util.Locale;
import java.util.Optional;
import ngqi.internal.method.GradientRule;
import ngqi.scheme.Scheme;

/**
 * A user's gradients on one grid, once they have passed their checks.
 *
 * @param notLinear the fraction of the nodes at which they are not exact for linear functions
 * @param notQuadratic the same for quadratic ones
 */
record OwnGradients(GradientRule rule, double notLinear, double notQuadratic) {
  /** Relative to the gradient. A poorly conditioned fit leaves far more than rounding. */
  static final double EXACT = 1e-6;

  /** Green-Gauss on a rough grid errs by less, and a wrong sign or a factor of two by more. */
  static final double MOST_ERROR = 0.45;

  static final String USE_OFFSET =
      "Take every distance from grid.offset(node, cell), not from centroids and nodes.";

  static IllegalArgumentException refusal(Scheme scheme, String fault) {
    return new IllegalArgumentException(
        "withGradients: the gradients of \"" + scheme.name() + "\" " + fault);
  }

  static IllegalArgumentException farOff(Scheme scheme, double error) {
    return refusal(
        scheme,
        String.format(
            Locale.ROOT,
            "are wrong by %.0f%% or more at half of the nodes, for a smooth function. Check their sign and their scale.",
            100 * error));
  }

  static IllegalArgumentException acrossPlane(Scheme scheme, int node) {
    return refusal(
        scheme,
        "have a component across the plane of the 2D grid, at node " + node + ". " + USE_OFFSET);
  }

  static IllegalArgumentException wrongAtSeam(Scheme scheme) {
    return refusal(scheme, "are wrong at a periodic boundary. " + USE_OFFSET);
  }

  /** If they are less exact than the scheme's degree says. */
  Optional<String> warning(Scheme scheme) {
    boolean linear = notLinear == 0;
    if (linear && (notQuadratic == 0 || scheme.degree() == 1)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "Your gradients are not exact for %s functions at %.3g%% of the nodes, which can lower the order of the scheme.%s",
            linear ? "quadratic" : "linear",
            100 * (linear ? notQuadratic : notLinear),
            linear ? " If that is meant, say so with withDegree(1)." : ""));
  }
}
