package ngqi.kernel.internal;

import org.jspecify.annotations.Nullable;

/** Imported into every cell. IJava compiles the same at each start. */
public final class Printing {
  private Printing() {}

  @SuppressWarnings("AnnotateFormatMethod")
  public static void printf(String format, @Nullable Object... arguments) {
    System.out.printf(format, arguments);
  }
}
