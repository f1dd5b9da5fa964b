package ngqi.internal.checks;

import java.util.function.Supplier;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Argument checks whose messages name the argument. */
public final class Require {
  private Require() {}

  public static <T> T given(String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(name + " must not be null");
    }
    return value;
  }

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number, not " + value);
    }
    return value;
  }

  public static Vec3 finite(String name, Vec3 value) {
    if (!Double.isFinite(given(name, value).x() + value.y() + value.z())) {
      throw new IllegalArgumentException(name + " must be finite, not " + value);
    }
    return value;
  }

  public static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
    }
    return value;
  }

  public static double tolerance(double fraction) {
    if (!(fraction > 0 && fraction < 1)) {
      throw new IllegalArgumentException(
          "tolerance must lie between 0 and 1, as 1e-6 does, but is " + fraction);
    }
    return fraction;
  }

  public static int atLeast(String name, int value, int least) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
    }
    return value;
  }

  public static int between(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }

  public static int index(String name, int value, int count) {
    return between(name, value, 0, count - 1);
  }

  /** Exactly {@code count} finite numbers. */
  public static double[] values(String name, double[] values, int count) {
    if (given(name, values).length != count) {
      throw new IllegalArgumentException(
          name + " must hold " + count + " numbers, not " + values.length);
    }
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(values[i])) {
        finite(name + "[" + i + "]", values[i]);
      }
    }
    return values;
  }

  /** Does work whose need is known only roughly, and refuses it if the heap runs out. */
  public static <T> T withinHeap(String what, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError full) {
      throw new IllegalArgumentException(
          what
              + " needs more memory than is free, and Java may use only "
              + Math.round(Runtime.getRuntime().maxMemory() / 1e6)
              + " MB. Use a coarser grid, or raise the limit with -Xmx.",
          full);
    }
  }

  /** Refuses work that cannot fit the heap, before any of it is allocated. */
  public static void heap(String what, double bytes) {
    long most = Runtime.getRuntime().maxMemory();
    if (bytes > most) {
      throw new IllegalArgumentException(
          what
              + " needs about "
              + Math.round(bytes / 1e6)
              + " MB, but Java may use only "
              + Math.round(most / 1e6)
              + " MB. Use a coarser grid, or raise the limit with -Xmx.");
    }
  }
}
