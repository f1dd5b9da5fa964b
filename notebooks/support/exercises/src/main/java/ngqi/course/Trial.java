package ngqi.course;

/** Tries an answer on one set of inputs. */
@FunctionalInterface
interface Trial {
  /** Returns a word on what was tried, or throws a {@link Fault}. */
  String run(Answer answer, Inputs inputs);

  /** Runs it on the fixed inputs, and then twice on random ones. */
  default Lesson.Checker repeated() {
    return answer -> {
      String praise = run(answer, Inputs.fixed());
      run(answer, Inputs.varied());
      run(answer, Inputs.varied());
      return praise;
    };
  }
}
