package ngqi.course;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The checker of a teacher's own exercise: an answer must give what the model answer gives. */
final class ModelAnswer implements Lesson.Checker {
  private static final int TRIALS = 150;

  private final String name;
  private final Function<Random, List<?>> inputs;
  private final Answer model;

  /** The median size of the results, against which round-off is measured. */
  private final double unit;

  ModelAnswer(String name, Function<Random, List<?>> inputs, Answer model) {
    this.name = name;
    this.inputs = inputs;
    this.model = model;
    List<double[]> results = seeds(new Random(1)).mapToObj(this::repeatedResult).toList();
    if (results.stream().allMatch(result -> Arrays.equals(result, results.get(0)))) {
      throw refusal("It gives one result for all inputs, so a memorized number would pass.");
    }
    double[] sizes =
        results.stream()
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    unit = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
  }

  private static LongStream seeds(Random random) {
    return random.longs(TRIALS);
  }

  private double[] repeatedResult(long seed) {
    double[] result = Comparison.numbers(resultFor(seed));
    if (!Arrays.equals(result, Comparison.numbers(resultFor(seed)))) {
      throw refusal("It does not repeat. Take every random number from the Random that is given.");
    }
    return result;
  }

  /** Made anew for each use, since an answer may change them. */
  private Object[] arguments(long seed) {
    return inputs.apply(new Random(seed)).toArray();
  }

  private Object resultFor(long seed) {
    try {
      Object result = model.result(Object.class, arguments(seed));
      Fault.unless(
          Arrays.stream(Comparison.numbers(result)).allMatch(Double::isFinite),
          "It gives NaN or infinity.");
      return result;
    } catch (Fault fault) {
      throw refusal(describe(seed) + fault.getMessage());
    }
  }

  private IllegalArgumentException refusal(String why) {
    return new IllegalArgumentException(
        "The model answer of \"" + name + "\" cannot be used. " + why);
  }

  private String describe(long seed) {
    String text =
        Arrays.stream(arguments(seed))
            .map(argument -> Arrays.deepToString(new Object[] {argument}))
            .map(inBrackets -> inBrackets.substring(1, inBrackets.length() - 1))
            .collect(Collectors.joining(", "));
    return text.length() > 200 ? "" : "Its arguments were " + text + ". ";
  }

  @Override
  public String check(Answer answer) {
    // The first inputs are always the same, so that a mistake gets the same words.
    for (long seed : LongStream.concat(seeds(new Random(1)), seeds(new Random())).toArray()) {
      Object right = resultFor(seed);
      Class<?> type = right instanceof Number ? Number.class : right.getClass();
      Comparison comparison = new Comparison(answer.result(type, arguments(seed)), right, unit);
      if (!comparison.agrees()) {
        comparison.require(describe(seed), "");
      }
    }
    return "It agrees with the model answer on random inputs.";
  }
}
