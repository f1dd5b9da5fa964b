package ngqi.course.internal;

import java.util.function.Function;

/** Words for an exception in a reader's answer. The kernel adds the line that it came from. */
public final class Crashes {
  private static volatile Function<Throwable, String> describer = Throwable::toString;

  private Crashes() {}

  public static void describeBy(Function<Throwable, String> newDescriber) {
    describer = newDescriber;
  }

  public static String describe(Throwable error) {
    return describer.apply(error);
  }
}
