package ngqi.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a text into lines without comments, and joins those that continue a formula. */
final class Lines {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  static final Pattern TARGET = Pattern.compile("(?:(" + NAME + ") +)?(" + NAME + ")\\s*=(?!=)");

  /** {@code number} is that of its first part in the text, from 1. */
  record Line(int number, String text) {
    IllegalArgumentException error(String cause) {
      return new IllegalArgumentException(
          "Formula line " + number + ", \"" + text + "\": " + cause + ".");
    }
  }

  private final List<String> parts;
  private final boolean endsInValue;

  private Lines(String text, boolean endsInValue) {
    this.endsInValue = endsInValue;
    // Text pasted from a paper or an editor brings its own minus signs, dots and spaces.
    String plain =
        text.replace('−', '-')
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replaceAll("[·×]", "*")
            .replaceAll("[\\h\\uFEFF]", " ");
    parts =
        Stream.of(plain.split("\\R", -1))
            .map(part -> part.replaceFirst("(#|//).*", "").stripTrailing())
            .toList();
  }

  /** If the text {@code endsInValue}, its last formula needs no name, and may start with a sign. */
  static List<Line> of(String text, boolean endsInValue) {
    return new Lines(text, endsInValue).joined();
  }

  private List<Line> joined() {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i).strip();
      if (part.isEmpty()) {
        continue;
      }
      if (!lines.isEmpty() && continues(lines.get(lines.size() - 1), i)) {
        Line start = lines.remove(lines.size() - 1);
        lines.add(new Line(start.number(), start.text().replaceFirst(" *\\\\$", "") + " " + part));
      } else {
        lines.add(new Line(i + 1, part));
      }
    }
    return lines;
  }

  private boolean continues(Line before, int i) {
    String formula = before.text().substring(before.text().lastIndexOf(';') + 1).strip();
    String part = parts.get(i).strip();
    if (formula.isEmpty() || TARGET.matcher(part).lookingAt()) {
      return false;
    }
    if ("+-*/^<>=?:,&|\\".indexOf(formula.charAt(formula.length() - 1)) >= 0
        || formula.replace(")", "").length() > formula.replace("(", "").length()
        || "*/^<>=!?:&|".indexOf(part.charAt(0)) >= 0) {
      return true;
    }
    return (part.startsWith("+") || part.startsWith("-")) && !startsValue(before, formula, i);
  }

  /** Whether a line that starts with a sign is the text's value, as in "a = 2" and then "-a". */
  private boolean startsValue(Line before, String formula, int i) {
    Matcher target = TARGET.matcher(formula);
    String rest = String.join(" ", parts.subList(i, parts.size())).strip().replaceFirst(";$", "");
    if (!endsInValue || !target.lookingAt() || rest.contains(";") || TARGET.matcher(rest).find()) {
      return false;
    }
    if (NAME.matcher(rest).results().anyMatch(name -> name.group().equals(target.group(2)))) {
      return true;
    }
    if (rest.startsWith("-")
        && !rest.startsWith("- ")
        && indent(i) <= indent(before.number() - 1)) {
      throw new Line(i + 1, parts.get(i).strip())
          .error(
              "this could go on from the line before, or leave \"%s\" unused. Indent it, or end that line with \";\""
                  .formatted(target.group(2)));
    }
    return false;
  }

  private int indent(int i) {
    return parts.get(i).length() - parts.get(i).stripLeading().length();
  }
}
