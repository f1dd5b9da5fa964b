package ngqi.kernel.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Code with its comments and the insides of its quotes blanked. It need not compile. */
public final class Masked {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          String.join(
              "|",
              "(?<block>\"\"\")(?s:.*?)\"\"\"",
              "(?<quote>[\"'])(?:\\\\.|(?!\\k<quote>).)*+\\k<quote>",
              "//.*",
              "/\\*(?s:.*?)\\*/"));

  private Masked() {}

  /** Every character keeps its position. */
  public static String of(String code) {
    StringBuilder masked = new StringBuilder(code);
    Matcher found = NOT_CODE.matcher(code);
    while (found.find()) {
      int kept = found.group("block") != null ? 3 : found.group("quote") != null ? 1 : 0;
      for (int i = found.start() + kept; i < found.end() - kept; i++) {
        masked.setCharAt(i, code.charAt(i) == '\n' ? '\n' : ' ');
      }
    }
    return masked.toString();
  }

  /** The positions of the brackets that are still open at the end, innermost first. */
  public static List<Integer> openBrackets(String code) {
    String masked = of(code);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < masked.length(); i++) {
      int closes = ")]}".indexOf(masked.charAt(i));
      if ("([{".indexOf(masked.charAt(i)) >= 0) {
        open.push(i);
      } else if (closes >= 0) {
        open.stream()
            .filter(at -> masked.charAt(at) == "([{".charAt(closes))
            .findFirst()
            .ifPresent(open::remove);
      }
    }
    return List.copyOf(open);
  }

  public static int lineBreaks(String text) {
    return (int) text.chars().filter(character -> character == '\n').count();
  }
}
