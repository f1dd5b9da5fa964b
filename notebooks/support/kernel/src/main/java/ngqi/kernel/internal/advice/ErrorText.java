package ngqi.kernel.internal.advice;

import java.io.File;
import java.io.FileNotFoundException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import ngqi.kernel.internal.shell.Origins;
import ngqi.kernel.internal.shell.ValueText;
import ngqi.kernel.internal.source.CellRun;
import ngqi.kernel.internal.source.Place;

/** Tells of an exception by its message and the few frames that mean something to the reader. */
public final class ErrorText {
  private static final int FRAMES = 5;
  private static final int CAUSES = 3;

  private final Origins origins;

  public ErrorText(Origins origins) {
    this.origins = origins;
  }

  /** The first line starts with the exception's name. */
  public List<String> of(Throwable error, CellRun current) {
    List<String> lines = new ArrayList<>();
    List<String> advice = new ArrayList<>();
    for (Throwable link :
        Stream.iterate(error, link -> link != null, Throwable::getCause).limit(CAUSES).toList()) {
      String headline = headline(link);
      boolean told =
          lines.stream()
              .anyMatch(line -> link.getMessage() != null && line.contains(link.getMessage()));
      if (!told) {
        lines.add((lines.isEmpty() ? "" : "caused by ") + headline);
      }
      frames(link, current).filter(frame -> !lines.contains(frame)).forEach(lines::add);
      Habits.inMessage(headline).ifPresent(advice::add);
    }
    missingFolder(error).ifPresent(advice::add);
    if (error instanceof OutOfMemoryError) {
      advice.add(
          "The kernel may use "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Take a smaller grid, or restart the kernel to drop old results.");
    }
    advice.stream().findFirst().ifPresent(lines::add);
    return lines;
  }

  /** If the exception names a file in a folder that does not exist. */
  private static Optional<String> missingFolder(Throwable error) {
    Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
    if (!(cause instanceof FileNotFoundException || cause instanceof NoSuchFileException)) {
      return Optional.empty();
    }
    File folder =
        new File(String.valueOf(cause.getMessage()).replaceFirst(" \\([^(]*\\)$", ""))
            .getParentFile();
    return folder == null || folder.exists()
        ? Optional.empty()
        : Optional.of(
            "There is no folder \"%s\". To write into it, first call `Files.createDirectories(Path.of(\"%1$s\"));`."
                .formatted(folder));
  }

  private static String headline(Throwable error) {
    String message = error.getMessage() == null ? "" : ": " + error.getMessage();
    // A failed cast goes on to name modules and class loaders.
    message = error instanceof ClassCastException ? message.replaceFirst(" \\(.*", "") : message;
    return ValueText.plain(error.getClass().getName().replaceAll(".*[.$]", "") + message);
  }

  private Stream<String> frames(Throwable error, CellRun current) {
    // A refusal explains itself. Anything else may be a fault, whose place is worth knowing.
    String type = error.getClass().getName();
    boolean refusal = type.contains(".Illegal") || type.startsWith("ngqi.");
    List<StackTraceElement> frames = Arrays.stream(error.getStackTrace()).distinct().toList();
    Stream<String> inLibrary =
        frames.stream()
            .takeWhile(frame -> !refusal && !Origins.isInCell(frame))
            .filter(frame -> frame.getClassName().startsWith("ngqi."))
            .map(frame -> "  at " + frame);
    Stream<String> inCells =
        frames.stream()
            .takeWhile(frame -> !frame.getClassName().equals("ngqi.course.Answer"))
            .flatMap(
                frame ->
                    origins
                        .placeOf(frame)
                        .flatMap(place -> describe(frame.getMethodName(), place, current))
                        .stream());
    return Stream.concat(inLibrary.limit(FRAMES), inCells.distinct().limit(FRAMES));
  }

  private static Optional<String> describe(String method, Place place, CellRun current) {
    String where = place.nameFrom(current) + ": " + place.text().strip();
    if (method.startsWith("do_it$")) {
      return current.source().strip().contains("\n") ? Optional.of("  " + where) : Optional.empty();
    }
    String name =
        method.startsWith("lambda$") ? "lambda" : method.startsWith("<") ? "constructor" : method;
    return Optional.of("  in your " + name + ", " + where);
  }
}
