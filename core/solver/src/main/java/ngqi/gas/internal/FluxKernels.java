package ngqi.gas.internal;

import static ngqi.internal.euler.Euler.SIZE;

import ngqi.gas.NumericalFlux;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.FluxKernel;

/** The kernel of a public numerical flux. */
public final class FluxKernels {
  private FluxKernels() {}

  /** A new kernel of a built-in flux, which allocates nothing, or one around a user's lambda. */
  public static FluxKernel of(NumericalFlux flux, Euler euler) {
    if (flux instanceof BuiltInFlux builtIn) {
      return builtIn.kernel().apply(euler);
    }
    return new FluxKernel(euler) {
      @Override
      public void evaluate(double[] left, double[] right, double[] n, double[] out) {
        double[] result = flux.flux(States.at(left, 0), States.at(right, 0), Vectors.at(n, 0));
        if (Require.given("the numerical flux's result", result).length != SIZE) {
          throw new IllegalArgumentException(
              "The numerical flux must return 5 numbers, not " + result.length);
        }
        System.arraycopy(result, 0, out, 0, SIZE);
      }
    };
  }
}
