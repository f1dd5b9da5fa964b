package ngqi.plot.internal;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import ngqi.math.Vec3;

/** An image with a depth buffer. Points are in pixels, and a larger z is nearer to the eye. */
final class DepthRaster {
  /** Gives the colour at a point of a triangle from the weights of its corners. */
  interface Shader {
    int rgb(double a, double b, double c);
  }

  private final int width;
  private final int height;
  private final int[] pixels;
  private final float[] depth;

  DepthRaster(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    depth = new float[width * height];
    Arrays.fill(pixels, 0xffffff);
    Arrays.fill(depth, Float.NEGATIVE_INFINITY);
  }

  /** A see-through triangle hides nothing, so it must be drawn after what is opaque. */
  void triangle(Vec3 a, Vec3 b, Vec3 c, double opacity, Shader shader) {
    double area = twiceArea(a, b, c.x(), c.y());
    if (!(Math.abs(area) > 1e-9)) {
      return;
    }
    Range xs = Range.of(a.x(), b.x(), c.x());
    Range ys = Range.of(a.y(), b.y(), c.y());
    for (int y = (int) Math.max(0, ys.low()); y <= Math.min(height - 1, ys.high()); y++) {
      for (int x = (int) Math.max(0, xs.low()); x <= Math.min(width - 1, xs.high()); x++) {
        double wa = twiceArea(b, c, x, y) / area;
        double wb = twiceArea(c, a, x, y) / area;
        double wc = 1 - wa - wb;
        if (wa >= -1e-9 && wb >= -1e-9 && wc >= -1e-9) {
          put(x, y, wa * a.z() + wb * b.z() + wc * c.z(), shader.rgb(wa, wb, wc), opacity);
        }
      }
    }
  }

  private static double twiceArea(Vec3 p, Vec3 q, double x, double y) {
    return (q.x() - p.x()) * (y - p.y()) - (q.y() - p.y()) * (x - p.x());
  }

  /** A line lifted a little, so that the surface in which it lies does not hide it. */
  void line(Vec3 from, Vec3 to, double thickness, int rgb) {
    double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
    double lift = 3 + 2 * thickness;
    for (int step = 0; step <= length; step++) {
      Vec3 at = from.plus(to.minus(from).times(step / Math.max(1, length)));
      disc(new Vec3(at.x(), at.y(), at.z() + lift), thickness / 2, rgb);
    }
  }

  void disc(Vec3 centre, double radius, int rgb) {
    for (int y = (int) Math.ceil(centre.y() - radius); y <= centre.y() + radius; y++) {
      for (int x = (int) Math.ceil(centre.x() - radius); x <= centre.x() + radius; x++) {
        double dx = x - centre.x();
        double dy = y - centre.y();
        if (dx * dx + dy * dy <= radius * radius && x >= 0 && y >= 0 && x < width && y < height) {
          put(x, y, centre.z(), rgb, 1);
        }
      }
    }
  }

  private void put(int x, int y, double z, int rgb, double opacity) {
    int pixel = y * width + x;
    if (z > depth[pixel] && opacity < 1) {
      pixels[pixel] = Colors.mix(pixels[pixel], rgb, opacity);
    } else if (z > depth[pixel]) {
      pixels[pixel] = rgb;
      depth[pixel] = (float) z;
    }
  }

  BufferedImage image() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    return image;
  }
}
