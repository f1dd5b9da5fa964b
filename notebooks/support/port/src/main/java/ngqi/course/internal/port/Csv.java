package ngqi.course.internal.port;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table of numbers, as NumPy, pandas, C, Fortran or a spreadsheet writes one. If the header has
 * all the wanted names, columns are found by name, and else by position.
 */
final class Csv {
  /** The line's number counts from 1. */
  @SuppressWarnings("ArrayRecordComponent")
  record Line(int number, double[] values) {}

  // Fortran writes 1.0D-03, and for long exponents 1.0-100.
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?=\\.?\\d)(\\d*)\\.?(\\d*))(?:[de]([-+]?\\d+)|([-+]\\d{3}))?");
  private static final Pattern NOT_FINITE = Pattern.compile("[-+]?(nan.*|inf|infinity|1\\.#.*)");

  final String name;
  final List<Line> lines = new ArrayList<>();

  /** The most significant digits that any number has, and the finest decimal place. */
  int digits;

  private double finestPlace = 1;
  private final List<String> wanted;

  Csv(Path file, List<String> wanted) {
    name = String.valueOf(file.getFileName());
    this.wanted = wanted;
    List<String> header = List.of();
    List<String> all = text(file).lines().toList();
    for (int i = 0; i < all.size(); i++) {
      String line =
          all.get(i)
              .toLowerCase(Locale.ROOT)
              .replace('\u2212', '-')
              .replace('\u00a0', ' ')
              .stripLeading();
      boolean comment = line.matches("[#!%].*");
      List<String> fields = fields(comment ? line.substring(1) : line);
      if (fields.isEmpty()) {
        continue;
      }
      if (!comment && (!lines.isEmpty() || NUMBER.matcher(fields.get(0)).matches())) {
        lines.add(read(i + 1, fields, header));
      } else if (lines.isEmpty() && !names(header)) {
        header = fields;
      }
    }
    if (lines.isEmpty()) {
      throw new IllegalArgumentException(name + " has no row of numbers.");
    }
  }

  private static String text(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
      return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .replaceAll("[\ufeff\u001a]", "");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
    }
  }

  /**
   * Between semicolons or tabs, a comma is a decimal point. Empty fields at the end do not count.
   */
  private static List<String> fields(String line) {
    String separator =
        line.contains(";")
            ? ";"
            : line.matches(".*[^,\\s]\\s*\t\\s*[^,\\s].*")
                ? "\t"
                : line.contains(",") ? "," : "\\s+";
    return Pattern.compile(separator)
        .splitAsStream(line.replaceFirst("[\\s,;]+$", ""))
        .map(field -> field.replace("\"", "").replace(',', '.').strip())
        .filter(field -> !line.isBlank() && !line.matches("[\\s,;]*"))
        .toList();
  }

  private boolean names(List<String> header) {
    return wanted.stream().allMatch(column -> header.contains(column.toLowerCase(Locale.ROOT)));
  }

  private Line read(int number, List<String> fields, List<String> header) {
    boolean named = names(header);
    int count = named ? header.size() : wanted.size();
    if (fields.size() != count) {
      throw refusal(
          number,
          "there are %d numbers where %d belong. Each row is one line: %s"
              .formatted(fields.size(), count, String.join(",", named ? header : wanted)));
    }
    double[] values = new double[wanted.size()];
    Arrays.setAll(
        values,
        k ->
            number(
                number,
                fields.get(named ? header.indexOf(wanted.get(k).toLowerCase(Locale.ROOT)) : k)));
    return new Line(number, values);
  }

  private double number(int line, String field) {
    Matcher parts = NUMBER.matcher(field);
    if (NOT_FINITE.matcher(field).matches()) {
      return Double.NaN;
    } else if (!parts.matches()) {
      throw refusal(
          line,
          "\""
              + field
              + "\" is not a number."
              + (field.startsWith("*") ? " Fortran's format is too narrow." : ""));
    }
    String exponent =
        Objects.requireNonNullElse(parts.group(4), Objects.requireNonNullElse(parts.group(5), "0"));
    if (!parts.group(3).matches("0*")) {
      digits = Math.max(digits, (parts.group(2) + parts.group(3)).replaceFirst("^0*", "").length());
      finestPlace =
          Math.min(
              finestPlace, Math.pow(10, Double.parseDouble(exponent) - parts.group(3).length()));
    }
    return Double.parseDouble(parts.group(1) + "e" + exponent);
  }

  /** How far printing may have moved a value. */
  double rounding(double value) {
    return digits == 0 ? 0 : Math.max(finestPlace, Math.abs(value) * Math.pow(10, 1 - digits));
  }

  /** A column of a line that must hold a whole number. */
  long whole(Line line, int column) {
    double value = line.values()[column];
    if (value != Math.rint(value)) {
      throw refusal(
          line.number(),
          "the column \"" + wanted.get(column) + "\" must hold a whole number, not " + value + ".");
    }
    return (long) value;
  }

  IllegalArgumentException refusal(int line, String cause) {
    return new IllegalArgumentException(name + ", line " + line + ": " + cause);
  }
}
