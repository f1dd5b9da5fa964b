package ngqi.course;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ngqi.internal.checks.Require;
import org.jspecify.annotations.Nullable;

/**
 * Tries a reader's answer to an exercise, and says what is off.
 *
 * <pre>{@code
 * Exercise.check("1.2", (double[] h, double[] e) -> log(e[0] / e[1]) / log(h[0] / h[1]))
 * }</pre>
 *
 * <p>An answer is a lambda with the parameters that its lesson gives. The verdict starts with ✓ if
 * it is right, with ✗ if it is not, and with ○ while it returns null. A wrong answer throws
 * nothing.
 */
public final class Exercise {
  private static final Pattern ID = Pattern.compile("([1-9][0-9]?)\\.([1-9])");

  private Exercise() {}

  /** An answer with one parameter. */
  @FunctionalInterface
  public interface Of1<A> {
    @Nullable Object apply(A a);
  }

  /** An answer with two parameters. */
  @FunctionalInterface
  public interface Of2<A, B> {
    @Nullable Object apply(A a, B b);
  }

  /** An answer with three parameters. */
  @FunctionalInterface
  public interface Of3<A, B, C> {
    @Nullable Object apply(A a, B b, C c);
  }

  /** An answer with four parameters. */
  @FunctionalInterface
  public interface Of4<A, B, C, D> {
    @Nullable Object apply(A a, B b, C c, D d);
  }

  public static <A> String check(String id, Of1<A> answer) {
    return verdict(id, new Answer(Of1.class, answer));
  }

  public static <A, B> String check(String id, Of2<A, B> answer) {
    return verdict(id, new Answer(Of2.class, answer));
  }

  public static <A, B, C> String check(String id, Of3<A, B, C> answer) {
    return verdict(id, new Answer(Of3.class, answer));
  }

  public static <A, B, C, D> String check(String id, Of4<A, B, C, D> answer) {
    return verdict(id, new Answer(Of4.class, answer));
  }

  private static String verdict(String id, Answer answer) {
    Matcher parts = ID.matcher(Require.given("id", id));
    List<Lesson.Checker> checkers =
        parts.matches() ? Lesson.checkersOf(Integer.parseInt(parts.group(1))) : List.of();
    if (checkers.isEmpty() || Integer.parseInt(parts.group(2)) > checkers.size()) {
      throw new IllegalArgumentException(
          "There is no exercise \"" + id + "\". An id is a lesson and a number, as in \"4.1\".");
    }
    try {
      return "✓ Exercise "
          + id
          + " is right. "
          + checkers.get(Integer.parseInt(parts.group(2)) - 1).check(answer);
    } catch (Fault fault) {
      return answer.isBlank()
          ? "○ Exercise " + id + " is not answered yet."
          : "✗ Exercise " + id + " is not right yet. " + fault.getMessage();
    }
  }
}
