package ngqi.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.kernel.internal.Checkout;
import org.junit.jupiter.api.Test;

class EquationMapTest {
  private static final Path PAGE = Checkout.ROOT.resolve("docs/equations.md");
  private static final Pattern LINK = Pattern.compile("\\[`?([\\w.]+)`?]\\((\\.\\./[^)]+)\\)");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| ([0-9][0-9–, ]*) \\|");
  private static final int EQUATIONS = 97;

  @Test
  void whatItNamesExists() throws IOException, ClassNotFoundException {
    Matcher link = LINK.matcher(Files.readString(PAGE));
    int links = 0;
    for (; link.find(); links++) {
      String target = link.group(2);
      assertTrue(Files.isRegularFile(PAGE.resolveSibling(target)), target);
      if (target.endsWith(".java")) {
        Class<?> type =
            Class.forName(target.replaceAll(".*/main/java/|\\.java$", "").replace('/', '.'));
        assertTrue(names(type).contains(link.group(1)), link.group());
      }
    }
    assertTrue(links > 0);
  }

  @Test
  void everyEquationHasOneRow() throws IOException {
    List<Integer> listed = new ArrayList<>();
    Matcher row = ROW.matcher(Files.readString(PAGE));
    while (row.find()) {
      for (String range : row.group(1).split(", ", -1)) {
        String[] ends = range.split("–", -1);
        IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
            .forEach(listed::add);
      }
    }
    assertEquals(
        IntStream.rangeClosed(1, EQUATIONS).boxed().toList(), listed.stream().sorted().toList());
  }

  private static List<String> names(Class<?> type) {
    List<String> names = new ArrayList<>(List.of(type.getSimpleName()));
    Stream.concat(Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredFields()))
        .forEach(member -> names.add(type.getSimpleName() + "." + member.getName()));
    return names;
  }
}
