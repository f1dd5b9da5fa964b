package ngqi.course.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The verdicts of a kernel that grades a submission. The kernel sends them with each reply. */
public final class Grading {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  private static final Map<List<String>, Map<String, String>> MARKS = new LinkedHashMap<>();
  private static volatile boolean on;

  private Grading() {}

  /** From now on verdicts are kept, and no exercise can be defined. */
  public static void begin() {
    on = true;
  }

  public static boolean isOn() {
    return on;
  }

  /** Only the library's own checker may call this. */
  public static synchronized void mark(String exercise, String result, String message) {
    if (on && STACK.getCallerClass().getName().equals("ngqi.course.Exercise")) {
      MARKS.put(
          List.of(exercise, result),
          Map.of("exercise", exercise, "result", result, "message", message));
    }
  }

  public static synchronized List<Map<String, String>> takeMarks() {
    List<Map<String, String>> marks = List.copyOf(MARKS.values());
    MARKS.clear();
    return marks;
  }
}
