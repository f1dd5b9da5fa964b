package ngqi.gas.internal;

import static ngqi.gas.internal.Euler.SIZE;

import java.util.function.Function;
import ngqi.gas.NumericalFlux;
import ngqi.gas.State;
import ngqi.math.Vec3;
import ngqi.math.internal.Require;
import ngqi.math.internal.Vectors;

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
