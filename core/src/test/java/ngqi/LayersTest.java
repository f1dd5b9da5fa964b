package ngqi;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend one way: each on its own and on those of lower layers. */
class LayersTest {
  private static final Map<String, Integer> LAYERS =
      Map.of(
          "math", 0, "gas", 1, "grid", 1, "scheme", 2, "problem", 2, "solver", 3, "study", 4,
          "output", 4);
  private static final Pattern USE =
      Pattern.compile("(?m)^(?!\\s*/?\\*)[^\"\\n]*?\\bngqi\\.([a-z]+)\\.");

  @Test
  void noPackageLooksUpOrSideways() throws IOException {
    Path root = Path.of("src/main/java/ngqi");
    int uses = 0;
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String own = root.relativize(file).getName(0).toString();
        for (String used :
            USE.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList()) {
          assertTrue(
              used.equals(own) || LAYERS.get(used) < LAYERS.get(own), file + " uses ngqi." + used);
          uses++;
        }
      }
    }
    assertTrue(uses > 100);
  }
}
