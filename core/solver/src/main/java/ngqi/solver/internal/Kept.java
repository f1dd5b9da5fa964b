package ngqi.solver.internal;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is found once, when it is first needed or when {@link #settle} is called. */
final class Kept<T> implements Supplier<T> {
  private final Supplier<T> find;
  private @Nullable T value;
  private @Nullable RuntimeException failure;

  Kept(Supplier<T> find) {
    this.find = find;
  }

  /** A failure waits for the one who asks for the value, since nobody may. */
  synchronized void settle() {
    if (value == null && failure == null) {
      try {
        value = find.get();
      } catch (CancellationException stopped) {
        throw stopped;
      } catch (RuntimeException thrown) {
        failure = thrown;
      }
    }
  }

  @Override
  public synchronized T get() {
    settle();
    if (failure != null) {
      throw failure;
    }
    return Objects.requireNonNull(value);
  }
}
