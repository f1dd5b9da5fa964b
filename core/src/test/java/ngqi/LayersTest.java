package ngqi;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend one way: each on itself and on those of lower layers. */
class LayersTest {
  private static final Path ROOT = Path.of("src/main/java/ngqi");
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("math"),
          List.of("gas", "grid"),
          List.of("internal.method"),
          List.of("internal.euler"),
          List.of(
              "internal.shocks",
              "internal.implicit",
              "internal.conservation",
              "internal.stability",
              "internal.sources",
              "internal.viscous"),
          List.of("internal.simd"),
          List.of("scheme", "problem"),
          List.of("solver"),
          List.of("study", "output"),
          List.of("law"));
  private static final String PACKAGE = "\\bngqi\\.((?:internal\\.)?[a-z]+)";
  private static final Pattern OWN = Pattern.compile("(?m)^package " + PACKAGE);
  private static final Pattern USE = Pattern.compile("(?m)^(?!\\s*/?\\*)[^\"\\n]*?" + PACKAGE);

  @Test
  void noPackageLooksUpOrSideways() throws IOException {
    int uses = 0;
    for (Path file : sources(ROOT)) {
      String own = named(OWN, file).get(0);
      for (String used : named(USE, file)) {
        assertTrue(used.equals(own) || layer(used) < layer(own), file + " uses ngqi." + used);
        uses++;
      }
    }
    assertTrue(uses > 100);
  }

  @Test
  void theMethodIsShortAndKnowsNeitherTheGasNorAnAddition() throws IOException {
    int lines = 0;
    for (Path file : sources(ROOT.resolve("internal/method"))) {
      List<String> used = named(USE, file);
      assertTrue(
          List.of("math", "grid", "internal.method").containsAll(used), file + " uses " + used);
      lines += Files.readAllLines(file).size();
    }
    assertTrue(lines > 0 && lines <= 1800, lines + " lines");
  }

  @Test
  void onlyTheTwinsUseTheVectorApi() throws IOException {
    for (Path file : sources(ROOT)) {
      assertTrue(
          file.startsWith(ROOT.resolve("internal/simd"))
              || !Files.readString(file).contains("jdk.incubator"),
          file.toString());
    }
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static List<String> named(Pattern pattern, Path file) throws IOException {
    return pattern.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
  }

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("ngqi." + name + " has no layer"));
  }
}
