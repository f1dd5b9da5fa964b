package ngqi.kernel.internal.shell;

import java.lang.reflect.Array;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value as text, with the items of arrays, and without the names that JShell makes up. */
public final class ValueText {
  private static final int ARRAY_ITEMS = 30;
  private static final String WRAPPER = "(?:REPL\\.)?\\$JShell\\$\\w+";
  private static final Pattern LAMBDA = Pattern.compile(WRAPPER + "\\S*\\$\\$Lambda[\\w$/@]*");
  private static final Pattern ANONYMOUS =
      Pattern.compile(WRAPPER + "\\$(\\$JShell\\$anonymous\\$\\$)?\\d+");
  private static final Pattern PREFIX = Pattern.compile(WRAPPER + "[.$]?");

  private ValueText() {}

  public static String of(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return plain(String.valueOf(value));
    }
    int length = Array.getLength(value);
    String separator = value.getClass().getComponentType().isPrimitive() ? ", " : ",\n ";
    String rest = length > ARRAY_ITEMS ? separator + "… " + length + " in all" : "";
    return IntStream.range(0, Math.min(length, ARRAY_ITEMS))
        .mapToObj(i -> of(Array.get(value, i)))
        .collect(Collectors.joining(separator, "[", rest + "]"));
  }

  public static String plain(String text) {
    String named =
        ANONYMOUS.matcher(LAMBDA.matcher(text).replaceAll("a lambda")).replaceAll("anonymous");
    return PREFIX.matcher(named).replaceAll("");
  }
}
