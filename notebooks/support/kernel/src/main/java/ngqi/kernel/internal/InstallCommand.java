package ngqi.kernel.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import ngqi.plot.internal.PlotlyJs;

/** {@code java -jar ngqi-notebook.jar}: adds the kernel to a Jupyter, on any system. */
public final class InstallCommand {
  private static final String USAGE =
      """
      Usage: java -jar ngqi-notebook.jar [--prefix FOLDER]
      Installs the kernel "Java (NGQI)" for this user, or into FOLDER/share/jupyter.""";

  private InstallCommand() {}

  public static void main(String[] args) {
    boolean prefixed = args.length == 2 && args[0].equals("--prefix");
    if (args.length > 0 && !prefixed) {
      System.err.println(USAGE);
      System.exit(args[0].equals("--help") ? 0 : 2);
    }
    Path data =
        prefixed
            ? Path.of(args[1], "share", "jupyter")
            : userDataFolder(System.getProperty("os.name"), System.getenv());
    try {
      Optional<Path> plotly = PlotlyJs.find();
      System.out.println(
          "Installed the kernel \"Java (NGQI)\" in " + KernelSpec.install(data, plotly));
      if (plotly.isEmpty()) {
        System.err.println(
            PlotlyJs.ADVICE + " Then install again. Until then, plots are static pictures.");
      }
    } catch (IOException | UncheckedIOException | IllegalStateException e) {
      System.err.println("The kernel could not be installed in " + data + ": " + e);
      System.exit(1);
    }
  }

  /** Where Jupyter looks for a user's kernels. */
  static Path userDataFolder(String system, Map<String, String> environment) {
    Function<String, Optional<Path>> folder =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    Path home = folder.apply("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path usual;
    if (system.startsWith("Windows")) {
      usual = folder.apply("APPDATA").orElse(home.resolve("AppData/Roaming")).resolve("jupyter");
    } else if (system.startsWith("Mac")) {
      usual = home.resolve("Library/Jupyter");
    } else {
      usual = folder.apply("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("jupyter");
    }
    return folder.apply("JUPYTER_DATA_DIR").orElse(usual);
  }
}
