package ngqi.paper.internal;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import ngqi.paper.internal.experiment.Size;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Workshop;
import ngqi.solver.Progress;

/** Does the runs that are not kept yet: side by side on one thread each, then the timed alone. */
final class Scheduler {
  private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(15);

  private final Size size;
  private final RunStore store;
  private final PrintWriter log;
  private final Workshop workshop = new Workshop(s -> s.threads(1).progress(this::stillRunning));
  private final long began = System.nanoTime();
  private long lastLine = began;
  private double totalWork;
  private double doneWork;

  Scheduler(Size size, RunStore store, PrintWriter log) {
    this.size = size;
    this.store = store;
    this.log = log;
  }

  void complete(List<Run> runs, int threads) {
    // The longest go first, so that the threads end together.
    List<Run> missing =
        runs.stream()
            .filter(run -> store.find(run).isEmpty())
            .sorted(Comparator.comparingDouble(Run::work).reversed())
            .toList();
    log.printf(
        "%s runs: %s kept, %s to do.%n", runs.size(), runs.size() - missing.size(), missing.size());
    totalWork = missing.stream().mapToDouble(Run::work).sum();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      missing.stream()
          .filter(run -> !run.timed())
          .map(run -> CompletableFuture.runAsync(() -> compute(run), pool))
          .toList()
          .forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
    missing.stream().filter(Run::timed).forEach(this::compute);
  }

  private void compute(Run run) {
    long start = System.nanoTime();
    Measures measures = run.timed() ? FreshJvm.compute(size, run) : run.compute(workshop);
    store.keep(run, measures);
    String outcome = measures.finished() ? "done" : "DID NOT FINISH";
    double seconds = 1e-9 * (System.nanoTime() - start);
    say(run.work(), String.format(Locale.ROOT, "%s: %s, %.1f s", run.label(), outcome, seconds));
  }

  private synchronized void stillRunning(Progress.Status status) {
    if (System.nanoTime() - lastLine > LONGEST_SILENCE) {
      say(0, "  " + status.title() + ": " + status.detail());
    }
  }

  private synchronized void say(double work, String text) {
    doneWork += work;
    lastLine = System.nanoTime();
    long seconds = TimeUnit.NANOSECONDS.toSeconds(lastLine - began);
    log.printf(
        Locale.ROOT,
        "%3.0f%% %3d:%02d  %s%n",
        100 * doneWork / totalWork,
        seconds / 60,
        seconds % 60,
        text);
  }
}
