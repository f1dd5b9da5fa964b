package ngqi.internal.checks;

import java.util.function.Consumer;

/** The settings behind an immutable object. Only a fresh copy is ever written to. */
public abstract class Options<T extends Options<T>> implements Cloneable {
  /** A copy with a change. */
  @SuppressWarnings("unchecked") // A clone has the same class.
  public final T changed(Consumer<T> change) {
    try {
      T copy = (T) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError("It is Cloneable", impossible);
    }
  }
}
