package ngqi.kernel.internal.shell;

import io.github.spencerpark.jupyter.kernel.util.GlobFinder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** IJava's environment variables, which its own shell would have read. */
public final class IJavaSettings {
  private IJavaSettings() {}

  static List<Path> classPath() throws IOException {
    return paths("IJAVA_CLASSPATH");
  }

  static String[] compilerOptions() {
    return Pattern.compile("\"([^\"]*)\"|\\S+")
        .matcher(setting("IJAVA_COMPILER_OPTS"))
        .results()
        .map(option -> Objects.requireNonNullElse(option.group(1), option.group()))
        .toArray(String[]::new);
  }

  /** A number of milliseconds, or a number and a unit. */
  static long timeoutNanos() {
    String timeout = setting("IJAVA_TIMEOUT");
    if (!timeout.matches("[1-9].*")) {
      return Long.MAX_VALUE;
    }
    String unit = timeout.replaceAll("[^A-Za-z]", "").toUpperCase(Locale.ROOT);
    return (unit.isEmpty() ? TimeUnit.MILLISECONDS : TimeUnit.valueOf(unit))
        .toNanos(Long.parseLong(timeout.replaceAll("\\D", "")));
  }

  public static List<String> startupScripts() throws IOException {
    List<String> scripts = new ArrayList<>();
    for (Path file : paths("IJAVA_STARTUP_SCRIPTS_PATH")) {
      if (Files.isRegularFile(file)) {
        scripts.add(Files.readString(file));
      }
    }
    scripts.add(setting("IJAVA_STARTUP_SCRIPT"));
    return scripts;
  }

  private static List<Path> paths(String variable) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String glob : setting(variable).split(File.pathSeparator, -1)) {
      if (!glob.isBlank()) {
        new GlobFinder(glob).computeMatchingPaths().forEach(paths::add);
      }
    }
    return paths;
  }

  private static String setting(String variable) {
    return System.getenv().getOrDefault(variable, "").strip();
  }
}
