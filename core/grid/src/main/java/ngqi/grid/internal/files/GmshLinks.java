package ngqi.grid.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ngqi.grid.internal.NamedMesh;
import ngqi.math.Vec3;

/** Reads {@code $Periodic} for its translations. The faces that they join are found by position. */
final class GmshLinks {
  private static final int AFFINE_SIZE = 16;

  /** Of the coordinates. A shorter translation is none, and the two sides lie on each other. */
  private static final double ROUNDING = 1e-12;

  /** A link that is no translation has no shift. */
  private record Link(long dimension, Optional<Vec3> shift) {}

  private final Cursor in;
  private final LongFunction<Optional<Vec3>> position;
  private final List<Link> links = new ArrayList<>();

  /** {@code position} gives the node with a number, if the file has it. */
  GmshLinks(Cursor in, LongFunction<Optional<Vec3>> position) {
    this.in = in;
    this.position = position;
  }

  /**
   * {@code width} is the bytes of a count in format 4.1, or 0 in format 2, where this is always
   * text.
   */
  void read(int width) {
    for (int left = in.count(whole("the count of links", width), "periodic links", 2);
        left > 0;
        left--) {
      long dimension = whole("the dimension of an entity", Math.min(width, 4));
      whole("an entity", Math.min(width, 4));
      whole("its master", Math.min(width, 4));
      double[] affine = readAffine(width);
      List<Vec3> offsets = readOffsets(width);
      if (!offsets.isEmpty()) {
        Vec3 shift = offsets.get(0);
        boolean alike =
            offsets.stream()
                .allMatch(other -> other.minus(shift).length() <= 1e-4 * shift.length());
        links.add(new Link(dimension, Optional.of(shift).filter(same -> alike)));
      } else if (affine.length == AFFINE_SIZE) {
        // Some versions list only the nodes inside an entity, and it may have none.
        links.add(new Link(dimension, translation(affine)));
      }
    }
  }

  /**
   * Takes the links of the highest dimension up to that of the boundary. Those of their rims only
   * repeat them, and those of cells only copy a mesh.
   */
  void addTo(Draft draft, int bounding) {
    long top =
        links.stream().mapToLong(Link::dimension).filter(d -> d <= bounding).max().orElse(-1);
    List<Optional<Vec3>> taken =
        links.stream().filter(link -> link.dimension == top).map(Link::shift).toList();
    List<Vec3> shifts = new ArrayList<>();
    for (Vec3 shift : taken.stream().flatMap(Optional::stream).toList()) {
      if (shifts.stream().noneMatch(known -> NamedMesh.isSameLink(known, shift))) {
        shifts.add(shift);
      }
    }
    if (!shifts.isEmpty()) {
      draft.builder.link(List.copyOf(shifts));
    }
    if (taken.contains(Optional.<Vec3>empty())) {
      draft.note(
          "Periodic links that are no translation are ignored, and their faces are ordinary boundaries.");
    }
  }

  private double[] readAffine(int width) {
    if (width > 0) {
      double[] affine =
          new double[in.count(whole("the size of a transformation", width), "numbers", 1)];
      Arrays.setAll(affine, i -> in.real("a transformation", 8));
      return affine;
    }
    DoubleStream.Builder affine = DoubleStream.builder();
    if (in.peek() == 'A') {
      in.word("Affine");
      while (in.peekInLine() >= 0) {
        affine.add(in.real("a transformation"));
      }
    }
    return affine.build().toArray();
  }

  /** Of a 4 × 4 matrix, row by row. */
  private static Optional<Vec3> translation(double[] affine) {
    boolean turns =
        IntStream.range(0, 12)
            .anyMatch(i -> i % 4 < 3 && !(Math.abs(affine[i] - (i % 5 == 0 ? 1 : 0)) < 1e-9));
    return Optional.of(new Vec3(affine[3], affine[7], affine[11])).filter(shift -> !turns);
  }

  private List<Vec3> readOffsets(int width) {
    List<Vec3> offsets = new ArrayList<>();
    double size = 0;
    for (int left = in.count(whole("the count of pairs", width), "pairs of nodes", 1);
        left > 0;
        left--) {
      Optional<Vec3> node = position.apply(whole("a node number", width));
      Optional<Vec3> master = position.apply(whole("a node number", width));
      node.flatMap(from -> master.map(from::minus)).ifPresent(offsets::add);
      size = Math.max(size, node.map(Vec3::length).orElse(0.0));
    }
    double least = ROUNDING * size;
    return offsets.stream().map(offset -> offset.length() > least ? offset : Vec3.ZERO).toList();
  }

  private long whole(String what, int width) {
    return width == 0 ? in.integer(what) : in.integer(what, width);
  }
}
