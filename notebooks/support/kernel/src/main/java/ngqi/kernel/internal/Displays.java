package ngqi.kernel.internal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import ngqi.grid.Grid;
import ngqi.kernel.internal.shell.ValueText;
import ngqi.math.Vec3;
import ngqi.plot.Figures;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Picture;
import ngqi.plot.internal.Rendering;
import ngqi.problem.Problem;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.study.Convergence;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** How each kind of value is shown when it is a cell's result. */
final class Displays {
  private final Renderer renderer;
  private volatile boolean inJupyterLab;

  Displays(Renderer renderer) {
    this.renderer = renderer;
    on(renderer, Figure.class, this::figure);
    on(renderer, Problem.class, (problem, out) -> out.putText(problem.describe()));
    on(renderer, Table.class, (table, out) -> page(out, table.print(), HtmlTable.of(table)));
    on(renderer, Grid.class, (grid, out) -> page(out, grid, Summaries.of(grid)));
    on(renderer, Scheme.class, (scheme, out) -> page(out, scheme, Summaries.of(scheme)));
    on(renderer, Solution.class, (solution, out) -> page(out, solution, Summaries.of(solution)));
    on(renderer, Convergence.class, (study, out) -> page(out, study, Summaries.of(study)));
    for (Class<?> type :
        List.of(
            double[].class,
            int[].class,
            double[][].class,
            int[][].class,
            Vec3[].class,
            String[].class)) {
      on(renderer, type, (array, out) -> out.putText(ValueText.of(array)));
    }
  }

  void setInJupyterLab(boolean inJupyterLab) {
    this.inJupyterLab = inJupyterLab;
  }

  DisplayData of(Object value) {
    if (value instanceof DisplayData data) {
      return data;
    }
    DisplayData data = renderer.render(value);
    if (data.getData(MIMEType.TEXT_PLAIN) instanceof String text) {
      data.putText(ValueText.plain(text));
    }
    return data;
  }

  private static <T> void on(Renderer renderer, Class<T> type, BiConsumer<T, DisplayData> show) {
    renderer
        .createRegistration(type)
        .preferring("text/html")
        .register((value, context) -> show.accept(value, context.getOutputContainer()));
  }

  private static void page(DisplayData out, Object text, String html) {
    out.putText(text.toString());
    out.putHTML(html);
  }

  /** HTML for Jupyter, JSON for editors, and a picture for wherever scripts do not run. */
  private void figure(Figure figure, DisplayData out) {
    String json = Figures.json(figure);
    Rendering rendering = Rendering.of(Json.parse(json));
    page(out, rendering.description(), rendering.html());
    // There the extension of pip's plotly would take this in place of the HTML, and show the
    // picture.
    if (!inJupyterLab) {
      out.putData("application/vnd.plotly.v1+json", new Gson().fromJson(json, JsonElement.class));
    }
    if (!rendering.png().isEmpty()) {
      out.putData("image/png", rendering.png());
      out.putMetaData("image/png", Map.of("width", Picture.width(rendering.figure())));
    }
  }
}
