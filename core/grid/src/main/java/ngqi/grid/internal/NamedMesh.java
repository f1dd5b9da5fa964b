package ngqi.grid.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * A mesh with a name on each boundary face. Renaming keeps the mesh, and all derived from it.
 *
 * @param links the translations under which its file links boundaries that are not joined yet
 * @param enclosing for a boundary that its file has within a larger group too, that group's name
 */
public record NamedMesh(
    Mesh mesh,
    List<String> faceNames,
    List<String> notes,
    List<Vec3> links,
    Map<String, String> enclosing) {
  public static final String UNTAGGED = "untagged";

  String nameOf(int face) {
    return faceNames.get(face - mesh.interiorFaceCount);
  }

  int[] faces(Predicate<String> named) {
    return IntStream.range(mesh.interiorFaceCount, mesh.faceCount)
        .filter(face -> named.test(nameOf(face)))
        .toArray();
  }

  NamedMesh renamed(String[] names) {
    return new NamedMesh(mesh, List.of(names), notes, links, enclosing);
  }

  NamedMesh joinedByLinks() {
    NamedMesh joined = this;
    for (Vec3 link : links) {
      joined = joined.joined(link, name -> true, mesh.slabAxis);
    }
    return joined;
  }

  /** With those faces joined that have such names, and that the shift takes onto each other. */
  NamedMesh joined(Vec3 shift, Predicate<String> named, int slabAxis) {
    int[] faces = faces(named);
    Mesh joined = Joiner.matching(mesh, shift, faces, faces, slabAxis);
    if (joined.equals(mesh)) {
      throw new IllegalArgumentException(
          "No two boundary faces match under the period " + shift + ".");
    }
    return on(joined);
  }

  /** The names, on the same cells with more seams. */
  NamedMesh on(Mesh joined) {
    List<String> kept =
        IntStream.range(joined.interiorFaceCount, joined.faceCount)
            .mapToObj(face -> nameOf(mesh.cellSides[joined.leftCorner(face)] / 2))
            .toList();
    List<Vec3> open =
        links.stream()
            .filter(link -> joined.shifts().stream().noneMatch(shift -> isSameLink(shift, link)))
            .toList();
    return new NamedMesh(joined, kept, notes, open, enclosing);
  }

  /** Either way along, and to within rounding. */
  public static boolean isSameLink(Vec3 first, Vec3 second) {
    return Math.min(first.minus(second).length(), first.plus(second).length())
        < 1e-4 * first.length();
  }
}
