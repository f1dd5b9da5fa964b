package ngqi.grid.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ngqi.grid.internal.NamedMesh;
import ngqi.math.Vec3;

/** Reads {@code $Periodic} for its translations. The faces that they join are found by position. */
final class GmshLinks {
  private final Cursor in;
  private final GmshContent content;
  private final List<Vec3> shifts = new ArrayList<>();
  private long topDimension = -1;
  private boolean turns;

  GmshLinks(Cursor in, GmshContent content) {
    this.in = in;
    this.content = content;
  }

  /**
   * {@code width} is the bytes of a count in format 4.1, or 0 in format 2, where this is always
   * text.
   */
  void read(int width, Draft draft) {
    for (int left = in.count(whole("the count of links", width), "periodic links", 2);
        left > 0;
        left--) {
      long dimension = whole("the dimension of an entity", Math.min(width, 4));
      whole("an entity", Math.min(width, 4));
      whole("its master", Math.min(width, 4));
      if (width > 0) {
        for (int i = in.count(whole("the size of a transformation", width), "numbers", 1);
            i > 0;
            i--) {
          in.real("a transformation", 8);
        }
      } else if (in.peek() == 'A') {
        in.skipLine();
      }
      readPairs(dimension, width);
    }
    draft.builder.link(List.copyOf(shifts));
    if (turns) {
      draft.note(
          "Periodic links that are no translation are ignored, and their faces are ordinary boundaries.");
    }
  }

  private void readPairs(long dimension, int width) {
    List<Vec3> offsets = new ArrayList<>();
    for (int left = in.count(whole("the count of pairs", width), "pairs of nodes", 1);
        left > 0;
        left--) {
      Optional<Vec3> node = content.position(whole("a node number", width));
      Optional<Vec3> master = content.position(whole("a node number", width));
      node.flatMap(from -> master.map(from::minus)).ifPresent(offsets::add);
    }
    // The curves and points of a linked surface only repeat its link, or chain several.
    if (dimension > topDimension) {
      topDimension = dimension;
      shifts.clear();
      turns = false;
    }
    if (dimension == topDimension && !offsets.isEmpty()) {
      Vec3 shift = offsets.get(0);
      if (!offsets.stream()
          .allMatch(offset -> offset.minus(shift).length() < 1e-4 * shift.length())) {
        turns = true;
      } else if (shifts.stream().noneMatch(known -> NamedMesh.isSameLink(known, shift))) {
        shifts.add(shift);
      }
    }
  }

  private long whole(String what, int width) {
    return width == 0 ? in.integer(what) : in.integer(what, width);
  }
}
