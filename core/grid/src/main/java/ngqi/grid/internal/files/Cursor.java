package ngqi.grid.internal.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Pattern;
import ngqi.grid.GridFormatException;

/**
 * A position in a file, from which words and numbers are read as text or as binary. Its refusals
 * name the line, or in binary data the byte. Each {@code what} says what is expected, for them.
 */
final class Cursor {
  private static final Pattern NON_FINITE = Pattern.compile("(?i).*(nan|inf|#ind).*");
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[0-9.])(?=[+-][0-9]{3}$)");

  private final String source;
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private final boolean[] separators = new boolean[256];
  private final int firstLine;
  private int at;
  private int lastStart;
  private boolean binary;

  Cursor(String source, byte[] bytes) {
    this(source, bytes, 1);
  }

  /** For a part of a file, which starts at {@code firstLine}. */
  Cursor(String source, byte[] bytes, int firstLine) {
    this.firstLine = firstLine;
    this.source = source;
    this.bytes = bytes;
    buffer = ByteBuffer.wrap(bytes);
    // The last is the end-of-file mark of DOS.
    alsoSeparateBy(" \t\r\n\f\u001a");
  }

  String source() {
    return source;
  }

  void alsoSeparateBy(String characters) {
    characters.chars().forEach(c -> separators[c] = true);
  }

  /** From now on {@link #integer(String, int)} and {@link #real(String, int)} read binary. */
  void binary(ByteOrder order) {
    binary = true;
    buffer.order(order);
  }

  boolean isBinary() {
    return binary;
  }

  int position() {
    return at;
  }

  void moveTo(int position) {
    at = position;
    lastStart = position;
  }

  int remaining() {
    return bytes.length - at;
  }

  /** Skips space and line ends, and returns the next character, or -1 at the end. */
  int peek() {
    while (at < bytes.length && separators[bytes[at] & 0xff]) {
      at++;
    }
    return at < bytes.length ? bytes[at] & 0xff : -1;
  }

  /** Like {@link #peek}, but -1 at the end of this line. */
  int peekInLine() {
    while (!atLineEnd() && separators[bytes[at] & 0xff]) {
      at++;
    }
    return atLineEnd() ? -1 : bytes[at] & 0xff;
  }

  String word(String what) {
    passWord(what);
    return new String(bytes, lastStart, at - lastStart, StandardCharsets.ISO_8859_1);
  }

  /** Of those that follow. The position stays. */
  long countWords() {
    long count = 0;
    for (int i = at; i < bytes.length; i++) {
      count += !separators[bytes[i] & 0xff] && (i == at || separators[bytes[i - 1] & 0xff]) ? 1 : 0;
    }
    return count;
  }

  /** The rest of the line without the space around it: UTF-8 if it can be, else Windows-1252. */
  String restOfLine() {
    lastStart = at;
    while (!atLineEnd()) {
      at++;
    }
    ByteBuffer line = ByteBuffer.wrap(bytes, lastStart, at - lastStart);
    String text;
    try {
      text = StandardCharsets.UTF_8.newDecoder().decode(line.duplicate()).toString();
    } catch (CharacterCodingException e) {
      text = Charset.forName("windows-1252").decode(line).toString();
    }
    skipLine();
    return Normalizer.normalize(text, Normalizer.Form.NFC).strip();
  }

  void skipLine() {
    while (!atLineEnd()) {
      at++;
    }
    if (at < bytes.length) {
      at += bytes[at] == '\r' && at + 1 < bytes.length && bytes[at + 1] == '\n' ? 2 : 1;
    }
  }

  /** Like {@link #peek}, but also skips lines that start with %, # or !. */
  int skipComments() {
    while (peek() == '%' || peek() == '#' || peek() == '!') {
      skipLine();
    }
    return peek();
  }

  /** Moves to the next line that starts with this text, if there is one. */
  boolean findLine(String start) {
    int from = at;
    for (; find(start); at++) {
      int before = at - 1;
      while (before >= 0 && (bytes[before] == ' ' || bytes[before] == '\t')) {
        before--;
      }
      if (before < 0 || bytes[before] == '\n' || bytes[before] == '\r') {
        return true;
      }
    }
    at = from;
    return false;
  }

  /** Moves to the next occurrence of ASCII text, if there is one. */
  boolean find(String text) {
    for (int start = at; start + text.length() <= bytes.length; start++) {
      int i = 0;
      while (i < text.length() && bytes[start + i] == text.charAt(i)) {
        i++;
      }
      if (i == text.length()) {
        moveTo(start);
        return true;
      }
    }
    return false;
  }

  /** A whole number written as text. */
  long integer(String what) {
    passWord(what);
    boolean negative = bytes[lastStart] == '-';
    int first = negative || bytes[lastStart] == '+' ? lastStart + 1 : lastStart;
    if (first == at || at - first > 18) {
      throw unexpected(what);
    }
    long value = 0;
    for (int i = first; i < at; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        throw unexpected(what);
      }
      value = 10 * value + digit;
    }
    return negative ? -value : value;
  }

  /** A whole number, which in a binary file takes {@code width} bytes: 1, 2, 4 or 8. */
  long integer(String what, int width) {
    if (!binary) {
      return integer(what);
    }
    passBytes(what, width);
    return switch (width) {
      case 1 -> buffer.get(lastStart);
      case 2 -> buffer.getShort(lastStart);
      case 4 -> buffer.getInt(lastStart);
      default -> buffer.getLong(lastStart);
    };
  }

  /** A number as C or Fortran writes it. It may be infinite or NaN. */
  double real(String what) {
    String text = word(what);
    boolean plain = true;
    for (int i = lastStart; i < at; i++) {
      plain &= "0123456789.-+eEdD".indexOf(bytes[i]) >= 0;
    }
    if (!plain) {
      if (text.length() < 16 && NON_FINITE.matcher(text).matches()) {
        return Double.NaN;
      }
      throw unexpected(what);
    }
    text = text.replace('D', 'e').replace('d', 'e');
    if (text.length() > 4 && text.charAt(text.length() - 4) < '.') {
      // Fortran drops the letter before an exponent of three digits.
      text = BARE_EXPONENT.matcher(text).replaceFirst("e");
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw unexpected(what);
    }
  }

  /** A number, which in a binary file takes {@code width} bytes: 4 or 8. */
  double real(String what, int width) {
    if (!binary) {
      return real(what);
    }
    passBytes(what, width);
    return width == 4 ? buffer.getFloat(lastStart) : buffer.getDouble(lastStart);
  }

  /** Checks a count of {@code things} that take at least {@code numbersEach} numbers each. */
  int count(long count, String things, int numbersEach) {
    if (count < 0) {
      throw refusal("the count of " + things + " is " + count + ". The file is damaged.");
    }
    if (count > (remaining() + 1L) / ((binary ? 4L : 2L) * numbersEach)) {
      throw refusal(
          count
              + " "
              + things
              + " are announced, but only "
              + remaining()
              + " bytes follow. The file is truncated, or the count is wrong. Copy or export it"
              + " again.");
    }
    return (int) count;
  }

  /** A refusal at the word or number that was read last. */
  GridFormatException refusal(String cause) {
    return new GridFormatException(source + ", " + place() + ": " + cause);
  }

  GridFormatException truncated(String what) {
    return refusal(
        "the file ends where " + what + " should be. It is truncated: copy or export it again.");
  }

  GridFormatException unexpected(String what) {
    String found =
        new String(bytes, lastStart, Math.min(at - lastStart, 60), StandardCharsets.UTF_8);
    if (at == bytes.length) {
      return truncated(what);
    }
    return refusal(
        "expected "
            + what
            + ", but found "
            + quoted(found)
            + (found.matches("[-+]?[0-9]+,[0-9].*")
                ? ". Write numbers with a decimal point, and spaces between them."
                : ". Check this place and the count above it, or export the grid again."));
  }

  /** Text from a file, short and printable enough for a message. */
  static String quoted(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "\"" + shown.strip().replaceAll("\\p{C}", "?") + "\"";
  }

  private String place() {
    if (binary) {
      return "byte " + lastStart;
    }
    int line = firstLine;
    for (int i = 0; i < lastStart; i++) {
      boolean lone = bytes[i] == '\r' && (i + 1 == bytes.length || bytes[i + 1] != '\n');
      line += bytes[i] == '\n' || lone ? 1 : 0;
    }
    return "line " + line;
  }

  private boolean atLineEnd() {
    return at == bytes.length || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private void passWord(String what) {
    if (peek() < 0) {
      throw truncated(what);
    }
    lastStart = at;
    while (at < bytes.length && !separators[bytes[at] & 0xff]) {
      at++;
    }
  }

  private void passBytes(String what, int width) {
    lastStart = at;
    if (remaining() < width) {
      throw truncated(what);
    }
    at += width;
  }
}
