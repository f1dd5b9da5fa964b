package ngqi.paper.internal;

import io.github.classgraph.ClassGraph;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import ngqi.paper.internal.experiment.Size;
import ngqi.paper.internal.experiment.Topic;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Workshop;
import ngqi.solver.Progress;

/** Does a timed run in a JVM of its own, whose compiler has seen nothing else. */
public final class FreshJvm {
  private FreshJvm() {}

  public static Measures compute(Size size, Run run) {
    try {
      Path answer = Files.createTempFile("ngqi-timing", null);
      Path log = Files.createTempFile("ngqi-timing", ".log");
      Process child =
          new ProcessBuilder(command(size, run, answer))
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        if (child.waitFor() != 0) {
          throw new IllegalStateException(
              "The JVM for " + run.label() + " failed: " + Files.readString(log));
        }
        return Measures.read(
            new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(answer))));
      } finally {
        child.destroyForcibly();
        Files.deleteIfExists(answer);
        Files.deleteIfExists(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("No JVM could be run for " + run.label() + ": " + e, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The timing was stopped");
    }
  }

  private static List<String> command(Size size, Run run, Path answer) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Dfile.encoding=UTF-8"));
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      command.addAll(
          List.of(
              "--add-modules=jdk.incubator.vector",
              "-Dngqi.vector=" + System.getProperty("ngqi.vector", "true")));
    }
    // Under jshell these classes are not on the JVM's own class path.
    String classPath =
        new ClassGraph().addClassLoader(FreshJvm.class.getClassLoader()).getClasspath();
    command.addAll(
        List.of(
            "-cp",
            classPath,
            FreshJvm.class.getName(),
            size.name(),
            CodeVersion.hash(run.toString()),
            answer.toString()));
    return command;
  }

  /** The size, the hash of one of its runs, and the file for what that measures. */
  public static void main(String[] arguments) throws IOException {
    Run run =
        Arrays.stream(Topic.values())
            .flatMap(topic -> topic.experiment(Size.valueOf(arguments[0]), false).runs().stream())
            .filter(candidate -> CodeVersion.hash(candidate.toString()).equals(arguments[1]))
            .findFirst()
            .orElseThrow();
    Measures measures = run.compute(new Workshop(solver -> solver.progress(Progress.SILENT)));
    try (DataOutputStream out =
        new DataOutputStream(Files.newOutputStream(Path.of(arguments[2])))) {
      measures.write(out);
    }
  }
}
