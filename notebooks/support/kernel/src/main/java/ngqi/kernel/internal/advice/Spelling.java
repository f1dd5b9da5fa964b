package ngqi.kernel.internal.advice;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import tech.tablesaw.util.LevenshteinDistance;

/** Finds the name that was most likely meant. Names of methods end in "()". */
final class Spelling {
  private Spelling() {}

  static Optional<String> nearest(String wrong, Collection<String> names) {
    // In a very short name, one other letter makes another name altogether.
    int reach = bare(wrong).length() / 3;
    return names.stream()
        .filter(name -> !name.equals(wrong) && distance(wrong, name) <= reach)
        .min(
            Comparator.comparing((String name) -> distance(wrong, name))
                .thenComparing(name -> name.endsWith("()") != wrong.endsWith("()"))
                .thenComparing(
                    name -> LevenshteinDistance.getDefaultInstance().apply(wrong, name)));
  }

  /** Case, underscores and a leading "with" or "get" do not count, and a swap counts once. */
  private static int distance(String wrong, String name) {
    String typed = bare(wrong);
    String known = bare(name);
    int edits = LevenshteinDistance.getDefaultInstance().apply(typed, known);
    return edits == 2 && sorted(typed).equals(sorted(known)) ? 1 : edits;
  }

  private static String bare(String name) {
    return name.replaceFirst("^(with|get|set)(?=[A-Z_])", "")
        .replaceAll("[_()]", "")
        .toLowerCase(Locale.ROOT);
  }

  private static String sorted(String name) {
    int[] letters = name.chars().sorted().toArray();
    return new String(letters, 0, letters.length);
  }
}
