package ngqi.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ngqi.math.Vec3;
import ngqi.plot.internal.Colors;
import ngqi.plot.internal.Picture;
import ngqi.plot.internal.Range;

/** The settings of a plot. A plot changes only a fresh copy of them. */
final class Options {
  String title = "";
  String[] labels = {"", ""};
  boolean[] logarithmic = {false, false};
  Range[] window = {Range.EMPTY, Range.EMPTY, Range.EMPTY};
  Range colorRange = Range.EMPTY;
  List<String> palette = Colors.SEQUENTIAL;
  Optional<Boolean> edges = Optional.empty();
  boolean blackAndWhite;
  boolean axes = true;
  Vec3 eye = new Vec3(1.3, -1.7, 1.1);
  double[] slopes = {};
  int width = Picture.WIDTH;
  OptionalInt height = OptionalInt.empty();

  /** The width and the height on paper, in centimetres, or nothing. */
  double[] printSize = {};

  Options copy() {
    Options copy = new Options();
    copy.title = title;
    copy.labels = labels.clone();
    copy.logarithmic = logarithmic.clone();
    copy.window = window.clone();
    copy.colorRange = colorRange;
    copy.palette = palette;
    copy.edges = edges;
    copy.blackAndWhite = blackAndWhite;
    copy.printSize = printSize;
    copy.axes = axes;
    copy.eye = eye;
    copy.slopes = slopes;
    copy.width = width;
    copy.height = height;
    return copy;
  }

  List<String> colors() {
    return blackAndWhite ? Colors.GREYS : palette;
  }

  boolean inWindow(Vec3 point) {
    return IntStream.range(0, 3)
        .allMatch(axis -> window[axis].isEmpty() || window[axis].contains(point.get(axis)));
  }
}
