package ngqi.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Other programs, and other JVMs. */
final class Processes {
  static final Path OWN_JDK = Path.of(System.getProperty("java.home"));
  static final Path ROOT = Path.of(System.getProperty("ngqi.root", "."));
  static final String CLASS_PATH = System.getProperty("java.class.path");
  static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private Processes() {}

  static String java(Path jdk) {
    return jdk.resolve("bin").resolve("java").toString();
  }

  /** Those of the launcher and the kernel. */
  static List<String> fastOptions() {
    return List.of("@" + ROOT.resolve("config/java.options"));
  }

  static String lastLine(String output) {
    return output.lines().reduce("", (earlier, later) -> later);
  }

  /** All that a command prints. If it fails, so does this, with those words. */
  static String output(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command.get(0) + " failed:\n" + output);
      }
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The same, or nothing if the command is missing or fails. */
  static Optional<String> tryOutput(List<String> command) {
    try {
      return Optional.of(output(command));
    } catch (IllegalStateException | UncheckedIOException failure) {
      return Optional.empty();
    }
  }

  /** Lends a temporary file, whose name has this ending. */
  static <T> T withFile(String ending, Function<Path, T> use) {
    try {
      Path file = Files.createTempFile("ngqi", ending);
      try {
        return use.apply(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static List<String> freshJvm(List<String> options, Class<?> main, String... arguments) {
    return freshJvm(options, CLASS_PATH, main, arguments);
  }

  static List<String> freshJvm(
      List<String> options, String classPath, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>(List.of(java(OWN_JDK)));
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
