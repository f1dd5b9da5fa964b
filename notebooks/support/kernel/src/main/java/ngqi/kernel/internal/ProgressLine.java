package ngqi.kernel.internal;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.util.Locale;
import java.util.UUID;
import ngqi.plot.internal.Markup;
import ngqi.solver.Progress;
import org.jspecify.annotations.Nullable;

/** One line under the running cell that follows a long run, and vanishes when the cell ends. */
final class ProgressLine implements Progress {
  private static final long INTERVAL_NANOS = 250_000_000;

  private final BaseKernel kernel;
  private @Nullable String displayId;
  private boolean running;
  private long shownAt;

  ProgressLine(BaseKernel kernel) {
    this.kernel = kernel;
  }

  @Override
  public void update(Status status) {
    String text = status.title() + ": " + status.detail();
    if (status.phase() == Phase.NOT_CONVERGED) {
      System.err.println("Not converged. " + text);
    } else if (status.phase() == Phase.RUNNING) {
      show(String.format(Locale.ROOT, "%s (%.0f s)", text, status.seconds()), status.fraction());
    }
  }

  private synchronized void show(String text, double fraction) {
    long now = System.nanoTime();
    if (!running) {
      running = true;
      shownAt = now;
    }
    if (now - shownAt < INTERVAL_NANOS || Thread.currentThread().isInterrupted()) {
      return;
    }
    shownAt = now;
    DisplayData line = marked(text);
    String value = Double.isFinite(fraction) ? " value=\"" + fraction + "\"" : "";
    line.putHTML("<progress" + value + "></progress> " + Markup.escape(text));
    if (displayId == null) {
      displayId = UUID.randomUUID().toString();
      line.setDisplayId(displayId);
      kernel.display(line);
    } else {
      kernel.getIO().display.updateDisplay(displayId, line);
    }
  }

  synchronized void erase() {
    if (displayId != null) {
      kernel.getIO().display.updateDisplay(displayId, marked(""));
    }
    displayId = null;
    running = false;
  }

  /** The mark lets a refresh leave the line out of the saved notebook. */
  private static DisplayData marked(String text) {
    DisplayData data = new DisplayData(text);
    data.putMetaData("ngqi", "progress");
    return data;
  }
}
