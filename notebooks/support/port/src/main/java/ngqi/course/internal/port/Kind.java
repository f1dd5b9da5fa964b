package ngqi.course.internal.port;

import static ngqi.course.internal.port.Reference.GRID;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a number in a file can stand for. */
enum Kind {
  NODE,
  CELL,
  FACE;

  int count() {
    return switch (this) {
      case NODE -> GRID.nodeCount();
      case CELL -> GRID.cellCount();
      case FACE -> GRID.faceCount();
    };
  }

  boolean isOnBoundary(int index) {
    return switch (this) {
      case NODE -> GRID.isBoundaryNode(index);
      case CELL -> GRID.cell(index).neighbors().length < 4;
      case FACE -> GRID.face(index).isBoundary();
    };
  }

  /** A key for each. */
  List<List<Integer>> all() {
    return IntStream.range(0, count()).mapToObj(List::of).toList();
  }

  /** A key for each one's pair with each of its partners. */
  List<List<Integer>> pairs(IntFunction<int[]> partners) {
    return IntStream.range(0, count())
        .boxed()
        .flatMap(
            first ->
                Arrays.stream(partners.apply(first))
                    .sorted()
                    .mapToObj(second -> List.of(first, second)))
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
