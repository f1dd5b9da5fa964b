package ngqi.kernel.internal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ngqi.grid.Grid;
import ngqi.math.Vec3;
import ngqi.plot.Figures;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Picture;
import ngqi.plot.internal.Rendering;
import ngqi.scheme.Scheme;
import ngqi.solver.Solution;
import ngqi.study.Convergence;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** How each kind of value is shown when it is a cell's result. */
final class Displays {
  private static final int ARRAY_ITEMS = 30;

  private Displays() {}

  static void register(Renderer renderer) {
    on(renderer, Figure.class, Displays::figure);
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
      on(renderer, type, (array, out) -> out.putText(arrayText(array)));
    }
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
  private static void figure(Figure figure, DisplayData out) {
    String json = Figures.json(figure);
    Rendering rendering = Rendering.of(Json.parse(json));
    page(out, rendering.description(), rendering.html());
    out.putData("application/vnd.plotly.v1+json", new Gson().fromJson(json, JsonElement.class));
    if (!rendering.png().isEmpty()) {
      out.putData("image/png", rendering.png());
      out.putMetaData("image/png", Map.of("width", Picture.width(rendering.figure())));
    }
  }

  private static String arrayText(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return String.valueOf(value);
    }
    int length = Array.getLength(value);
    String separator = value.getClass().getComponentType().isPrimitive() ? ", " : ",\n ";
    String rest = length > ARRAY_ITEMS ? separator + "… " + length + " in all" : "";
    return IntStream.range(0, Math.min(length, ARRAY_ITEMS))
        .mapToObj(i -> arrayText(Array.get(value, i)))
        .collect(Collectors.joining(separator, "[", rest + "]"));
  }
}
