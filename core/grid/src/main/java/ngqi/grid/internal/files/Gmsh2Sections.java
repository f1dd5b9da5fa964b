package ngqi.grid.internal.files;

import java.util.List;

/** The nodes and elements of Gmsh's format 2, ASCII or binary. */
final class Gmsh2Sections {
  private final Cursor in;
  private final Draft draft;
  private final GmshContent content;

  Gmsh2Sections(Cursor in, Draft draft, GmshContent content) {
    this.in = in;
    this.draft = draft;
    this.content = content;
  }

  /** Reads the body of a section, if it is one that matters. */
  boolean read(String section) {
    switch (section) {
      case "Nodes" -> readNodes(false);
      case "ParametricNodes" -> readNodes(true);
      case "Elements" -> readElements();
      case "Periodic" -> content.links.read(0);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readNodes(boolean parametric) {
    int count = readCount("nodes");
    draft.expect(count, 0, 0);
    for (int i = 0; i < count; i++) {
      content.readNode(in.integer("a node number", 4));
      if (parametric && in.isBinary()) {
        long dimension = in.integer("the dimension of an entity", 4);
        in.integer("the number of an entity", 4);
        for (int k = 0; dimension < 3 && k < dimension; k++) {
          in.real("a parametric coordinate", 8);
        }
      } else if (parametric) {
        in.skipLine();
      }
    }
  }

  private void readElements() {
    int count = readCount("elements");
    draft.expect(0, count, 0);
    for (int done = 0; done < count; ) {
      if (in.isBinary()) {
        GmshType type = GmshType.read(in);
        int run = in.count(in.integer("a count of elements", 4), "elements", 2);
        int tags = readTagCount();
        for (int i = 0; i < run; i++) {
          readElement(in.integer("an element number", 4), type, tags);
        }
        done += run;
      } else {
        long label = in.integer("an element number");
        GmshType type = GmshType.read(in);
        readElement(label, type, readTagCount());
        if (in.peekInLine() >= 0) {
          throw in.refusal(
              "element "
                  + label
                  + " does not have the "
                  + type.nodeCount()
                  + " nodes of its type."
                  + " Check its count of tags.");
        }
        done++;
      }
    }
  }

  private void readElement(long label, GmshType type, int tags) {
    long group = tags > 0 ? in.integer("a physical group", 4) : 0;
    long entity = tags > 1 ? in.integer("an entity", 4) : 0;
    for (int i = 2; i < tags; i++) {
      in.integer("a tag", 4);
    }
    content.readElement(label, type, 4, List.of(group), entity);
  }

  private int readTagCount() {
    return in.count(in.integer("a count of tags", 4), "tags", 1);
  }

  /** This count is text in a binary file too. */
  private int readCount(String things) {
    int count = in.count(in.integer("the count of " + things), things, 2);
    in.skipLine();
    return count;
  }
}
