package ngqi.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ngqi.plot.internal.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("jupyter")
@Tag("browser")
class TourInBrowserTest {
  private static final String TOUR = "notebooks/00-tour.ipynb";
  private static final String READY =
      """
      const lab = window.jupyterapp ?? window.lab;
      return lab
        ? lab.shell.currentWidget?.sessionContext?.session?.kernel?.status == 'idle'
        : !!(window.Jupyter?.notebook?._fully_loaded && Jupyter.notebook.kernel?.info_reply?.banner);
      """;
  private static final String RUN_ALL =
      """
      const lab = window.jupyterapp ?? window.lab;
      if (!lab) return Jupyter.notebook.execute_all_cells();
      lab.commands.execute('notebook:run-all-cells').then(() => (window.labFinished = true));
      """;
  private static final String FINISHED =
      """
      return window.labFinished
        ?? !!window.Jupyter?.notebook.get_cells().every((cell) => cell.input_prompt_number != '*');
      """;

  /** Scrolls round and round, because both JupyterLab and 3D plots draw only what is in view. */
  private static final String COUNT_DRAWN =
      """
      window.seen ??= new Set();
      [...document.querySelectorAll('.ngqi-figure')].filter(drawn).forEach((f) => seen.add(f.className));
      const page = document.querySelector('.jp-WindowedPanel-outer, #site');
      page.scrollTop = page.scrollTop + page.clientHeight + 2 >= page.scrollHeight ? 0 : page.scrollTop + 150;
      return seen.size == \
      """;

  /** With -Dtour=URL, it looks at the tour in a Jupyter that is already running. */
  @Test
  void everyPlotOfTheTourIsDrawnLive(@TempDir Path copy) throws IOException {
    if (System.getProperty("tour") != null) {
      runTour(System.getProperty("tour"));
      return;
    }
    // On a copy, since Jupyter saves what it runs.
    for (String file : List.of(TOUR, "grids/cube.msh")) {
      Files.createDirectories(copy.resolve(file).getParent());
      Files.copy(Checkout.ROOT.resolve(file), copy.resolve(file));
    }
    try (JupyterServer server = new JupyterServer(copy)) {
      runTour(server.page(TOUR));
    }
  }

  private static void runTour(String url) throws IOException {
    long pictures =
        Json.parse(Files.readString(Checkout.ROOT.resolve(TOUR))).findValues("data").stream()
            .filter(data -> data.has("image/png"))
            .count();
    assertTrue(pictures >= 2);
    try (Browser browser = new Browser()) {
      browser.open(url);
      browser.await("the kernel", READY);
      browser.run(RUN_ALL);
      try {
        browser.await("the last cell", FINISHED);
        browser.await(pictures + " live plots", Browser.DRAWN + COUNT_DRAWN + pictures);
      } finally {
        browser.photograph(Path.of("target/tour.png"));
      }
    }
  }
}
