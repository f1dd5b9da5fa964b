package ngqi.paper.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import ngqi.paper.internal.experiment.Chapter;
import ngqi.paper.internal.experiment.Exhibit;
import ngqi.paper.internal.experiment.Experiment;
import ngqi.paper.internal.experiment.Listing;
import ngqi.paper.internal.experiment.Size;
import ngqi.paper.internal.experiment.Topic;
import ngqi.paper.internal.run.Run;
import ngqi.plot.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code ./ngqi figures}. */
@Command(
    name = "./ngqi figures",
    sortOptions = false,
    description =
        "Reproduces the paper's figures and table, with a verdict on each claim. Finished runs are kept, so a job that was stopped resumes.")
@SuppressWarnings({"FieldCanBeFinal", "CanBeFinal"}) // Picocli sets the fields.
public final class FiguresCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FIGURE", description = "5 to 14, or table1. All, if none is given.")
  private List<String> figures = new ArrayList<>();

  @Option(names = "--quick", description = "Small grids, which take a few minutes in all.")
  private boolean quick;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "By default figures, or figures/quick.")
  private @Nullable Path out;

  @Option(names = "--paper-steps", description = "The long vortex takes the paper's 40,000 steps.")
  private boolean paperSteps;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time. By default one a core.")
  private int threads = defaultThreads();

  @Option(
      names = "--update",
      paramLabel = "PAGE",
      description =
          "Refills the marked tables of a Markdown page, and images/convergence.png beside it.")
  private @Nullable Path page;

  @Option(
      names = "--store",
      paramLabel = "FOLDER",
      description = "Also writes the small tables and pictures that the notebooks show as stored.")
  private @Nullable Path stored;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this text.")
  @SuppressWarnings("UnusedVariable") // Picocli reads it.
  private boolean help;

  private final PrintWriter log;

  private FiguresCommand(PrintWriter log) {
    this.log = log;
  }

  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  static int run(PrintWriter log, PrintWriter errors, String... arguments) {
    return new CommandLine(new FiguresCommand(log))
        .setOut(log)
        .setErr(errors)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              if (!(fault instanceof IllegalArgumentException
                  || fault instanceof IllegalStateException
                  || fault instanceof UncheckedIOException)) {
                throw fault;
              }
              errors.println("ngqi figures: " + fault.getMessage());
              return fault instanceof IllegalArgumentException ? 2 : 1;
            })
        .execute(arguments);
  }

  /** A run on the finest grids needs about this much heap. */
  private static int defaultThreads() {
    Runtime runtime = Runtime.getRuntime();
    return (int)
        Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / 1_200_000_000));
  }

  @Override
  public Integer call() throws IOException {
    List<Topic> chosen = figures.stream().map(Topic::named).toList();
    Path folder = out == null ? Path.of(quick ? "figures/quick" : "figures") : out;
    Size size = quick ? Size.QUICK : Size.FULL;
    refuseWhatWouldFailLate(folder);
    String code = CodeVersion.hash();
    RunStore store =
        new RunStore(
            folder.resolve("runs"), String.join("\n", code, Machine.jvm(), Machine.hardware()));
    List<Run> runs =
        Arrays.stream(Topic.values())
            .filter(topic -> chosen.isEmpty() || chosen.contains(topic))
            .flatMap(topic -> topic.experiment(size, paperSteps).runs().stream())
            .toList();
    new Scheduler(size, store, log).complete(runs, threads);
    log.println("Drawing the report.");
    Report report = new Report(size, origin(code), chapters(size, store));
    Path written = report.write(folder);
    if (page != null) {
      update(page, report);
    }
    if (stored != null) {
      report.store(stored);
    }
    log.println(report.summary());
    log.println("Open " + written.toAbsolutePath().normalize());
    return 0;
  }

  private void refuseWhatWouldFailLate(Path folder) {
    if (threads < 1) {
      throw new IllegalArgumentException("--threads must be at least 1, not " + threads);
    }
    if (page != null && !figures.isEmpty()) {
      throw new IllegalArgumentException("--update needs every figure, so name none");
    }
    if (page != null && !Files.isRegularFile(page)) {
      throw new IllegalArgumentException("--update: " + page + " is not a file");
    }
    Figures.plotlyJs();
    try {
      Files.delete(
          Files.createTempFile(Files.createDirectories(folder.resolve("runs")), null, null));
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot write into the folder " + folder + ": " + e, e);
    }
  }

  /** Every experiment whose runs are kept, so that asking for one figure drops no other. */
  private List<Chapter> chapters(Size size, RunStore store) {
    List<Chapter> chapters = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      Experiment experiment = topic.experiment(size, paperSteps);
      if (experiment.runs().stream().allMatch(run -> store.find(run).isPresent())) {
        chapters.add(experiment.chapter(run -> store.find(run).orElseThrow()));
      }
    }
    return chapters;
  }

  private Listing origin(String code) {
    return Listing.of("origin", "Where these numbers come from", "Item", "Value")
        .row(
            "Command",
            "./ngqi figures" + (quick ? " --quick" : "") + (paperSteps ? " --paper-steps" : ""))
        .row("Version", "NGQI " + CodeVersion.release() + ", code " + code)
        .row(
            "Grid seeds",
            "1 for every figure and verdict; 1, 2 and 3 for the spread of an order and for the vortex's map")
        .row("JVM", Machine.jvm())
        .row("Hardware", Machine.hardware());
  }

  private static void update(Path page, Report report) throws IOException {
    Report.write(page, MarkdownReport.filled(Files.readString(page), report.listings()));
    Exhibit headline =
        report.exhibits().stream().filter(e -> e.id().equals("5b")).findFirst().orElseThrow();
    Figures.save(
        headline.plot(), page.resolveSibling("images").resolve("convergence.png").toString());
  }
}
