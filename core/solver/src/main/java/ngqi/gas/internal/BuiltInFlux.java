package ngqi.gas.internal;

import static ngqi.internal.euler.Euler.SIZE;

import java.util.function.Function;
import ngqi.gas.NumericalFlux;
import ngqi.gas.State;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.euler.Euler;
import ngqi.internal.euler.FluxKernel;
import ngqi.math.Vec3;

/** A built-in flux as users see it: immutable, with a new kernel for each thread that asks. */
public record BuiltInFlux(String name, Function<Euler, FluxKernel> kernel)
    implements NumericalFlux {
  @Override
  public double[] flux(State left, State right, Vec3 normal) {
    return flux(new Euler(State.GAMMA), left, right, normal);
  }

  public double[] flux(Euler euler, State left, State right, Vec3 normal) {
    double[] flux = new double[SIZE];
    kernel
        .apply(euler)
        .evaluate(
            left.primitive(),
            right.primitive(),
            Vectors.array(Require.given("normal", normal)),
            flux);
    return flux;
  }

  @Override
  public String toString() {
    return name;
  }
}
