package ngqi.law;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import ngqi.grid.internal.MidPlane;
import ngqi.internal.checks.Require;
import ngqi.internal.formula.Sampler;
import ngqi.internal.formula.Tape;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/** A law's variables at every point and time: formulas, or the user's function. */
final class Profile {
  private final int size;
  private final Supplier<Sampler> samplerOfThread;

  /** Whether it calls code of the user's, which may give other values later. */
  private final boolean isFunction;

  /** Whether it is known to use each of x, y, z and t. */
  private final IntPredicate uses;

  private Profile(
      int size, Supplier<Sampler> samplerOfThread, IntPredicate uses, boolean isFunction) {
    this.isFunction = isFunction;
    this.size = size;
    this.samplerOfThread = samplerOfThread;
    this.uses = uses;
  }

  static Profile of(String law, String formulas) {
    Terms terms = new Terms(law);
    Tape tape = new Tape(terms.graph, terms.profile(formulas));
    return new Profile(terms.size, tape::sampler, tape::uses, false);
  }

  static Profile of(List<String> variables, BiFunction<Vec3, Double, double[]> function) {
    Require.given("function", function);
    int size = variables.size();
    Sampler sampler =
        Sampler.of(
            size,
            (point, time) -> {
              double[] values = function.apply(point, time);
              if (Require.given("the function's result", values).length != size) {
                throw new IllegalArgumentException(
                    "The function must return a number for each of %s, but returned %s"
                        .formatted(variables, values.length));
              }
              return values;
            });
    return new Profile(size, () -> sampler, axis -> false, true);
  }

  boolean uses(int axis) {
    return uses.test(axis);
  }

  /** The same for later. A function is called now, and what it throws is thrown then. */
  Supplier<double[]> kept(String what, Mesh mesh, double time) {
    if (!isFunction) {
      return () -> atCentroids(what, mesh, time);
    }
    try {
      double[] values = atCentroids(what, mesh, time);
      return () -> values;
    } catch (CancellationException stop) {
      throw stop;
    } catch (RuntimeException failure) {
      return () -> {
        throw failure;
      };
    }
  }

  /** {@code what} names it if a value is not finite. */
  double[] atCentroids(String what, Mesh mesh, double time) {
    double[] values = new double[size * mesh.cellCount];
    double[] points = MidPlane.of(mesh).centroids;
    samplerOfThread.get().sample(points, 0, mesh.cellCount, time, values);
    Sampler.requireFinite(what, points, 0, mesh.cellCount, values, size);
    return values;
  }
}
