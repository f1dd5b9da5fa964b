package ngqi.plot;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Json;
import ngqi.plot.internal.Range;
import ngqi.plot.internal.Ticks;
import ngqi.plot.internal.Ticks.Tick;

/** Draws a field on a plane, as filled bands between round levels. */
final class Slice implements Layer {
  private static final int CONTOURS = 22;
  private static final int CELL_SHADES = 60;
  private static final int HOVER_POINTS = 4000;

  private final Field field;
  private final List<List<Vec3>> polygons;

  Slice(Field field, Plane plane) {
    this.field = field;
    polygons = Section.of(field, plane);
  }

  @Override
  public void draw(Drawing drawing) {
    Options options = drawing.options;
    List<List<Vec3>> seen =
        polygons.stream().filter(polygon -> inWindow(polygon, options)).toList();
    if (seen.isEmpty()) {
      throw new IllegalArgumentException("window: no part of the slice lies in it");
    }
    Range range =
        drawing.colorRange(
            field.name,
            Range.of(seen.stream().flatMap(List::stream).mapToDouble(Vec3::z).toArray()));
    List<Double> levels = new ArrayList<>(List.of(range.low()));
    Ticks.linear(range, field.atNodes ? CONTOURS : CELL_SHADES).stream()
        .map(Tick::at)
        .filter(range.padded(-1e-3)::contains)
        .forEach(levels::add);
    levels.add(range.high());
    ArrayNode stops = Json.array();
    for (int band = 0; band < levels.size() - 1; band++) {
      String color =
          Colors.at(
              options.colors(), range.fraction((levels.get(band) + levels.get(band + 1)) / 2));
      stops.add(Json.array(range.fraction(levels.get(band)), color));
      stops.add(Json.array(range.fraction(levels.get(band + 1)), color));
      // Lowered a hair, so that round-off in a uniform field draws no contours.
      double hair = 1e-9 * range.length();
      double low = band == 0 ? Double.NEGATIVE_INFINITY : levels.get(band) - hair;
      double high =
          band == levels.size() - 2 ? Double.POSITIVE_INFINITY : levels.get(band + 1) - hair;
      fill(drawing, low, high, color);
    }
    drawing.colorStops(stops);
    if (options.edges.orElse(false)) {
      List<List<Vec3>> closed =
          polygons.stream()
              .map(p -> Stream.concat(p.stream(), Stream.of(p.get(0))).toList())
              .toList();
      drawing.add(Traces.paths(closed, false, "rgba(0,0,0,0.35)", 0.5));
    }
    drawing.add(Traces.paths(Section.outline(polygons), false, Colors.INK, 1));
    drawing.add(hoverPoints(seen));
    drawing.trueAspect = true;
  }

  private static boolean inWindow(List<Vec3> polygon, Options options) {
    return IntStream.range(0, 2)
        .allMatch(
            axis -> {
              Range window = options.window[axis];
              Range extent = Range.of(Traces.coordinates(polygon, axis));
              return window.isEmpty()
                  || (extent.high() > window.low() && extent.low() < window.high());
            });
  }

  /** Contour bands are stacked, each over all that lies above its level, so that no seams show. */
  private void fill(Drawing drawing, double low, double high, String color) {
    List<List<Vec3>> parts =
        field.atNodes
            ? polygons.stream().map(polygon -> Section.above(polygon, low)).toList()
            : polygons.stream().filter(p -> p.get(0).z() >= low && p.get(0).z() < high).toList();
    List<List<Vec3>> loops = Section.outline(parts);
    if (!loops.isEmpty()) {
      ObjectNode trace = Traces.paths(loops, false, field.atNodes ? "rgba(0,0,0,0.3)" : color, 0.6);
      drawing.add(trace.put("fill", "toself").put("fillcolor", color));
    }
  }

  /** Invisible points that tell the value under the pointer, and carry the colour bar. */
  private static ObjectNode hoverPoints(List<List<Vec3>> seen) {
    int stride = seen.size() / HOVER_POINTS + 1;
    List<Vec3> points =
        IntStream.iterate(0, i -> i < seen.size(), i -> i + stride)
            .mapToObj(i -> Vec3.mean(seen.get(i).toArray(Vec3[]::new)))
            .toList();
    return Traces.at(points, false)
        .setAll(
            Json.object(
                "mode", "markers",
                "marker",
                    Json.object(
                        "color",
                        Traces.coordinates(points, 2),
                        "coloraxis",
                        "coloraxis",
                        "opacity",
                        0),
                "hovertemplate", "%{marker.color:.6g} at (%{x:.4g}, %{y:.4g})<extra></extra>"));
  }
}
