package ngqi.course;

import java.util.List;
import java.util.Locale;

/** The checkers of one lesson. Lesson 4's are in a class named Lesson04, which is found by name. */
interface Lesson {
  /** One for each exercise, in order. */
  List<Trial> trials();

  /** Returns a word on what was tried, or throws a {@link Fault}. */
  @FunctionalInterface
  interface Checker {
    String check(Answer answer);
  }

  /** Empty if there is no such lesson. */
  static List<Checker> checkersOf(int lesson) {
    String name = String.format(Locale.ROOT, "%s%02d", Lesson.class.getName(), lesson);
    try {
      return Class.forName(name)
          .asSubclass(Lesson.class)
          .getDeclaredConstructor()
          .newInstance()
          .trials()
          .stream()
          .map(Trial::repeated)
          .toList();
    } catch (ClassNotFoundException e) {
      return List.of();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name + " needs a constructor without parameters", e);
    }
  }
}
