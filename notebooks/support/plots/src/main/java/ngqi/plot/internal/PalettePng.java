package ngqi.plot.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.ChartUtils;

/** Writes a PNG of 256 colours, a third of the size of a full-colour one. */
final class PalettePng {
  private static final int COLORS = 256;
  private static final int BINS = 1 << 18;

  private PalettePng() {}

  static byte[] encode(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    int[] counts = new int[BINS];
    int[] colorOfBin = new int[BINS];
    for (int pixel : pixels) {
      if (counts[bin(pixel)]++ == 0) {
        colorOfBin[bin(pixel)] = pixel;
      }
    }
    byte[] entryOfBin = new byte[BINS];
    int[] palette = palette(counts, colorOfBin, entryOfBin);
    var model = new IndexColorModel(8, COLORS, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] entries = ((DataBufferByte) small.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      entries[i] = entryOfBin[bin(pixels[i])];
    }
    try {
      return ChartUtils.encodeAsPNG(small);
    } catch (IOException e) {
      throw new UncheckedIOException("The picture could not be encoded: " + e.getMessage(), e);
    }
  }

  /** Adds, again and again, the colour that the palette so far serves worst. */
  private static int[] palette(int[] counts, int[] colorOfBin, byte[] entryOfBin) {
    int[] used = IntStream.range(0, BINS).filter(bin -> counts[bin] > 0).toArray();
    int[] error = new int[used.length];
    Arrays.fill(error, Integer.MAX_VALUE);
    int[] palette = new int[COLORS];
    int next = 0xffffff;
    for (int entry = 0; entry < COLORS; entry++) {
      palette[entry] = next;
      double worst = -1;
      for (int i = 0; i < used.length; i++) {
        int distance = squaredDistance(colorOfBin[used[i]], palette[entry]);
        if (distance < error[i]) {
          error[i] = distance;
          entryOfBin[used[i]] = (byte) entry;
        }
        double harm = error[i] * Math.sqrt(counts[used[i]]);
        if (harm > worst) {
          worst = harm;
          next = colorOfBin[used[i]];
        }
      }
    }
    return palette;
  }

  private static int bin(int rgb) {
    return (rgb >> 18 & 63) << 12 | (rgb >> 10 & 63) << 6 | (rgb >> 2 & 63);
  }

  private static int squaredDistance(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = (a >> shift & 255) - (b >> shift & 255);
      sum += difference * difference;
    }
    return sum;
  }
}
