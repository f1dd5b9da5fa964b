package ngqi.grid.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The entities, nodes and elements of Gmsh's format 4.1, ASCII or binary. */
final class Gmsh4Sections {
  /**
   * The original is the entity that it was before any partitioning, or 0 for a cut between parts.
   */
  private record Entity(List<Long> groups, long original) {}

  private final Cursor in;
  private final Draft draft;
  private final GmshContent content;
  private final int width;
  private final Map<List<Long>, Entity> entities = new HashMap<>();
  private final Set<Long> partsPresent = new HashSet<>();

  /** {@code width} is the bytes of a {@code size_t} in a binary file. */
  Gmsh4Sections(Cursor in, Draft draft, GmshContent content, int width) {
    this.in = in;
    this.draft = draft;
    this.content = content;
    this.width = width;
  }

  /** Reads the body of a section, if it is one that matters. */
  boolean read(String section) {
    switch (section) {
      case "Entities" -> readEntities(false);
      case "PartitionedEntities" -> {
        long parts = in.integer("the count of partitions", width);
        skipTags(2 * readCount("ghost entities", 2));
        readEntities(true);
        if (partsPresent.size() < parts) {
          draft.note(
              "The file holds only "
                  + partsPresent.size()
                  + " of a grid's "
                  + parts
                  + " partitions, and its cuts are untagged. For the whole grid, save it as one file.");
        }
      }
      case "Nodes" -> readNodes();
      case "Elements" -> readElements();
      case "Periodic" -> content.links.read(width);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readEntities(boolean partitioned) {
    int[] counts = new int[4];
    for (int dimension = 0; dimension < 4; dimension++) {
      counts[dimension] = readCount("entities", 5);
    }
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        readEntity(dimension, partitioned);
      }
    }
  }

  private void readEntity(int dimension, boolean partitioned) {
    long tag = in.integer("the number of an entity", 4);
    long parentDimension = dimension;
    long original = tag;
    if (partitioned) {
      parentDimension = in.integer("the dimension of a parent entity", 4);
      original = in.integer("the number of a parent entity", 4);
      List<Long> parts = readTags("partitions");
      partsPresent.addAll(parts.size() == 1 ? parts : List.of());
    }
    for (int i = 0; i < (dimension == 0 ? 3 : 6); i++) {
      in.real("a bound of an entity", 8);
    }
    List<Long> groups = readTags("physical groups");
    // A surface between two partitions inherits the groups of the volume that it cuts.
    boolean cut = parentDimension != dimension;
    entities.put(
        List.of((long) dimension, tag),
        new Entity(cut || groups.isEmpty() ? List.of(0L) : groups, cut ? 0 : original));
    if (dimension > 0) {
      skipTags(readCount("bounding entities", 1));
    }
  }

  private void readNodes() {
    int blocks = readCount("blocks of nodes", 4);
    int left = readCount("nodes", 4);
    draft.expect(left, 0, 0);
    skipRange();
    for (int block = 0; block < blocks; block++) {
      long dimension = in.integer("the dimension of an entity", 4);
      skipTags(1);
      long parameters = in.integer("0 or 1 for parametric", 4) == 0 ? 0 : dimension;
      long[] tags = new long[readBlockSize("nodes", left)];
      left -= tags.length;
      for (int i = 0; i < tags.length; i++) {
        tags[i] = in.integer("a node number", width);
      }
      for (long tag : tags) {
        content.readNode(tag);
        for (long k = 0; k < parameters; k++) {
          in.real("a parametric coordinate", 8);
        }
      }
    }
  }

  private void readElements() {
    int blocks = readCount("blocks of elements", 4);
    int left = readCount("elements", 2);
    draft.expect(0, left, 0);
    skipRange();
    for (int block = 0; block < blocks; block++) {
      long dimension = in.integer("the dimension of an entity", 4);
      long entity = in.integer("the number of an entity", 4);
      GmshType type = GmshType.read(in);
      int size = readBlockSize("elements", left);
      left -= size;
      Entity known =
          entities.getOrDefault(List.of(dimension, entity), new Entity(List.of(0L), entity));
      for (int i = 0; i < size; i++) {
        content.readElement(
            in.integer("an element number", width), type, width, known.groups, known.original);
      }
    }
  }

  private List<Long> readTags(String things) {
    List<Long> tags = new ArrayList<>();
    for (int left = readCount(things, 1); left > 0; left--) {
      tags.add(in.integer("a tag", 4));
    }
    return tags;
  }

  private int readCount(String things, int numbersEach) {
    return in.count(in.integer("a count of " + things, width), things, numbersEach);
  }

  private int readBlockSize(String things, int left) {
    int size = readCount(things, 2);
    if (size > left) {
      throw in.refusal(
          "the blocks hold more " + things + " than the section announces. Export the grid again.");
    }
    return size;
  }

  private void skipRange() {
    in.integer("the lowest number", width);
    in.integer("the highest number", width);
  }

  private void skipTags(int count) {
    for (int i = 0; i < count; i++) {
      in.integer("a tag", 4);
    }
  }
}
