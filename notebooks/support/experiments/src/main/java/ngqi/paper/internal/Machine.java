package ngqi.paper.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The JVM and the hardware, in words. */
final class Machine {
  private Machine() {}

  static String jvm() {
    boolean vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    return "%s %s, %s the Vector API"
        .formatted(
            System.getProperty("java.vm.name"),
            System.getProperty("java.version"),
            vectors ? "with" : "without");
  }

  static String hardware() {
    return "%s, %s cores, %s on %s"
        .formatted(
            processor(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"));
  }

  private static String processor() {
    String other = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", "unnamed processor");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .filter(name -> !name.equals("unknown"))
          .findFirst()
          .orElse(other);
    } catch (IOException notLinux) {
      return other;
    }
  }
}
