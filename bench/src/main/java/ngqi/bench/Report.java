package ngqi.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import jdk.incubator.vector.DoubleVector;

/** Markdown on standard output. */
final class Report {
  private Report() {}

  static void machine() {
    String processor;
    try {
      processor =
          Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
              .filter(line -> line.startsWith("model name"))
              .map(line -> line.replaceFirst(".*: ", ""))
              .findFirst()
              .orElse("unknown processor");
    } catch (IOException notLinux) {
      processor = System.getProperty("os.arch");
    }
    System.out.println(
        processor
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, "
            + DoubleVector.SPECIES_PREFERRED.vectorBitSize()
            + "-bit vectors, Java "
            + Runtime.version());
  }

  static void table(String title, String... headings) {
    System.out.println("\n### " + title + "\n");
    row((Object[]) headings);
    System.out.println("| --- ".repeat(headings.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Report::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String text(Object cell) {
    if (cell instanceof Double value) {
      return String.format(
          Locale.ROOT, value >= 100 ? "%,.0f" : value < 0.01 ? "%.2e" : "%.3g", value);
    }
    return cell instanceof Integer count
        ? String.format(Locale.ROOT, "%,d", count)
        : cell.toString();
  }

  static String times(double ratio) {
    return text(ratio) + "×";
  }
}
