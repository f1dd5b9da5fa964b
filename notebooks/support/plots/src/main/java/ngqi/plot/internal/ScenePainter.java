package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ngqi.math.Vec3;

/** Draws the meshes, lines, points and labels of a 3D figure, hiding what is behind. */
final class ScenePainter {
  /** Twice the picture's own density, so that shrinking the raster smooths its edges. */
  private static final double DENSITY = 2 * Picture.DENSITY;

  private static final Vec3 LIGHT = new Vec3(-0.3, -0.5, 1).unit();

  private final List<Pen> pens;
  private final ColorScale scale;
  private final Rectangle2D area;
  private final SceneBox box;
  private final Camera camera;
  private final DepthRaster raster;

  ScenePainter(JsonNode scene, List<Pen> pens, ColorScale scale, Rectangle2D area) {
    this.pens = pens;
    this.scale = scale;
    this.area = area;
    box = new SceneBox(scene, pens);
    List<Vec3> framed = new ArrayList<>(box.visible() ? box.corners() : List.of());
    pens.forEach(pen -> framed.addAll(points(pen)));
    JsonNode eye = scene.at("/camera/eye");
    int width = (int) (DENSITY * area.getWidth());
    int height = (int) (DENSITY * area.getHeight());
    camera =
        new Camera(
            new Vec3(
                eye.path("x").asDouble(1.3),
                eye.path("y").asDouble(-1.7),
                eye.path("z").asDouble(1.1)),
            framed,
            width,
            height,
            DENSITY * (box.visible() ? 30 : 20));
    raster = new DepthRaster(width, height);
  }

  private List<Vec3> points(Pen pen) {
    double[] x = pen.numbers("x");
    double[] y = pen.numbers("y");
    double[] z = pen.numbers("z");
    return IntStream.range(0, x.length).mapToObj(i -> box.place(x[i], y[i], z[i])).toList();
  }

  private List<Vec3> projected(Pen pen) {
    return points(pen).stream().map(camera::project).toList();
  }

  void paint(Graphics2D g, Lettering lettering) {
    if (box.visible()) {
      box.drawWalls(raster, camera, DENSITY);
    }
    pens.stream().filter(pen -> opacity(pen) >= 1).forEach(this::draw);
    pens.stream().filter(pen -> opacity(pen) < 1).forEach(this::draw);
    pens.stream().filter(pen -> pen.draws("markers")).forEach(this::dots);
    AffineTransform before = g.getTransform();
    g.translate(area.getX(), area.getY());
    g.drawImage(raster.image(), AffineTransform.getScaleInstance(1 / DENSITY, 1 / DENSITY), null);
    if (box.visible()) {
      box.label(lettering, camera, DENSITY);
    }
    for (Pen pen : pens) {
      int lift = pen.trace().path("textposition").asText().startsWith("middle") ? 0 : 15;
      List<Vec3> points = pen.draws("text") ? projected(pen) : List.of();
      for (int i = 0; i < points.size(); i++) {
        Vec3 at = points.get(i).times(1 / DENSITY);
        lettering.writeOver(pen.text(i), pen.textColor(), at.x(), at.y() - lift);
      }
    }
    g.setTransform(before);
  }

  private static double opacity(Pen pen) {
    return pen.trace().path("opacity").asDouble(1);
  }

  private void draw(Pen pen) {
    List<Vec3> points = projected(pen);
    if (pen.type().equals("mesh3d")) {
      mesh(pen, points);
    }
    int rgb = pen.color().getRGB();
    double thickness = Math.max(1.5, DENSITY * pen.width());
    boolean lines = pen.draws("lines");
    for (int i = 1; lines && i < points.size(); i++) {
      if (Double.isFinite(points.get(i - 1).x() + points.get(i).x())) {
        raster.line(points.get(i - 1), points.get(i), thickness, rgb);
      }
    }
  }

  /** Drawn last, so that see-through faces do not change their colours. */
  private void dots(Pen pen) {
    double radius = DENSITY * pen.markerRadius();
    for (Vec3 at : projected(pen)) {
      if (Double.isFinite(at.x())) {
        raster.disc(at.plus(new Vec3(0, 0, 3 * radius)), radius + 0.6 * DENSITY, 0xffffff);
        raster.disc(at.plus(new Vec3(0, 0, 3 * radius + 0.1)), radius, pen.color().getRGB());
      }
    }
  }

  private void mesh(Pen pen, List<Vec3> points) {
    double[] first = pen.numbers("i");
    double[] second = pen.numbers("j");
    double[] third = pen.numbers("k");
    double[] values = pen.numbers("intensity");
    boolean flat = pen.trace().path("intensitymode").asText().equals("cell");
    for (int t = 0; t < first.length; t++) {
      int i = (int) first[t];
      int j = (int) second[t];
      int k = (int) third[t];
      Vec3 normal = points.get(j).minus(points.get(i)).cross(points.get(k).minus(points.get(i)));
      double shadow = 0.35 * (1 - Math.abs(normal.dot(LIGHT)) / normal.length());
      DepthRaster.Shader shader;
      if (values.length == 0 || flat) {
        int rgb = Colors.mix(flat ? scale.rgb(values[t]) : pen.color().getRGB(), 0, shadow);
        shader = (a, b, c) -> rgb;
      } else {
        shader =
            (a, b, c) ->
                Colors.mix(scale.rgb(a * values[i] + b * values[j] + c * values[k]), 0, shadow);
      }
      raster.triangle(points.get(i), points.get(j), points.get(k), opacity(pen), shader);
    }
  }
}
