package ngqi.plot.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a copy of plotly.js on this machine. The project ships none. */
public final class PlotlyJs {
  public static final String VARIABLE = "NGQI_PLOTLY_JS";
  public static final String ADVICE =
      "plotly.js was not found. Run `pip install plotly`, or set "
          + VARIABLE
          + " to a copy of plotly.min.js.";
  private static final String ASK_PYTHON =
      "import importlib.util as u; print(u.find_spec('plotly').submodule_search_locations[0])";

  private PlotlyJs() {}

  public static Optional<Path> find() {
    String chosen = System.getenv(VARIABLE);
    if (chosen != null && !chosen.isEmpty() && !Files.isRegularFile(Path.of(chosen))) {
      throw new IllegalStateException(VARIABLE + " names " + chosen + ", which is not a file");
    }
    return Stream.of(chosen, "/usr/share/python3-plotly/plotly.js")
        .filter(Objects::nonNull)
        .map(Path::of)
        .filter(Files::isRegularFile)
        .findFirst()
        .or(
            () ->
                Stream.of("python3", "python", "py")
                    .flatMap(PlotlyJs::inPythonPackage)
                    .findFirst());
  }

  private static Stream<Path> inPythonPackage(String python) {
    try {
      Process process =
          new ProcessBuilder(python, "-c", ASK_PYTHON)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (var output = process.inputReader()) {
        return Stream.ofNullable(output.readLine())
            .map(folder -> new File(folder, "package_data/plotly.min.js"))
            .filter(File::isFile)
            .map(File::toPath);
      }
    } catch (IOException noSuchCommand) {
      return Stream.empty();
    }
  }

  public static String source() {
    Path file = find().orElseThrow(() -> new IllegalStateException(ADVICE));
    try {
      return Files.readString(file).replace("</script", "<\\/script");
    } catch (IOException e) {
      throw new UncheckedIOException("plotly.js cannot be read from " + file + ": " + e, e);
    }
  }
}
