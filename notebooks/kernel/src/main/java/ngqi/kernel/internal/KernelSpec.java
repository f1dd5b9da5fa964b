package ngqi.kernel.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.classgraph.ClassGraph;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.PlotlyJs;

/**
 * Writes the folder that tells Jupyter how to start the kernel. It holds its own copy of the jars,
 * so neither a rebuild nor moving the checkout disturbs it.
 */
final class KernelSpec {
  private KernelSpec() {}

  static Path install(Path jupyterData, Optional<Path> plotlyJs) throws IOException {
    Path folder = jupyterData.toAbsolutePath().resolve("kernels/ngqi");
    Path lib = Files.createDirectories(folder.resolve("lib"));
    List<Path> classPath = new ArrayList<>();
    for (File entry : new ClassGraph().getClasspathFiles()) {
      classPath.add(
          entry.isDirectory()
              ? entry.toPath()
              : copy(entry.toPath(), lib.resolve(entry.getName())));
    }
    try (Stream<Path> files = Files.list(lib)) {
      for (Path stale :
          files
              .filter(file -> file.toString().endsWith(".jar") && !classPath.contains(file))
              .toList()) {
        Files.delete(stale);
      }
    }
    if (plotlyJs.isPresent()) {
      copy(plotlyJs.get(), folder.resolve("plotly.js"));
    }
    byte[] spec =
        spec(classPath, folder.resolve("plotly.js"))
            .toPrettyString()
            .getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(folder.resolve("kernel.json"), out -> out.write(spec));
    return folder;
  }

  /** Replaces the file whole, so that a running kernel keeps the jar that it has open. */
  private static Path copy(Path from, Path to) throws IOException {
    if (!Files.exists(to) || Files.mismatch(from, to) >= 0) {
      AtomicFile.write(to, out -> Files.copy(from, out));
    }
    return to;
  }

  private static ObjectNode spec(List<Path> classPath, Path plotlyJs) {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-ea",
            "-Djava.awt.headless=true",
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-XX:MaxRAMPercentage=50",
            "--add-modules=jdk.incubator.vector",
            "-cp",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
            "ngqi.kernel.internal.NotebookKernel",
            "{connection_file}");
    return Json.object(
        "argv", command,
        "display_name", "Java (NGQI)",
        "language", "java",
        // With Jupyter's default, a signal, Stop would kill the kernel.
        "interrupt_mode", "message",
        "env", Files.exists(plotlyJs) ? Map.of(PlotlyJs.VARIABLE, plotlyJs.toString()) : Map.of());
  }
}
