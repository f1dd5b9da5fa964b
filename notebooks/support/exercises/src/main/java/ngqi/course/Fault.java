package ngqi.course;

/** What is off in an answer, in words for its author. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Fault(String diagnosis) {
    super(diagnosis);
  }

  static void unless(boolean fine, String diagnosis) {
    if (!fine) {
      throw new Fault(diagnosis);
    }
  }
}
