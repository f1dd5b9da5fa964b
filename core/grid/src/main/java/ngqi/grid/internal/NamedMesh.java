package ngqi.grid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;

/**
 * A mesh with a name on each boundary face. Renaming keeps the mesh, and all derived from it.
 *
 * @param faceGroups for each boundary face its name, and then the other groups that it is in, from
 *     the inside out
 * @param links the translations under which its file links boundaries that are not joined yet
 */
public record NamedMesh(
    Mesh mesh, List<List<String>> faceGroups, List<String> notes, List<Vec3> links) {
  public static final String UNTAGGED = "untagged";

  String nameOf(int face) {
    return groupsOf(face).get(0);
  }

  public List<String> groupsOf(int face) {
    return faceGroups.get(face - mesh.interiorFaceCount);
  }

  /** The boundaries, sorted, and then the groups whose faces all go by other names. */
  public List<String> groups() {
    List<List<String>> kinds = faceGroups.stream().distinct().toList();
    return Stream.concat(
            kinds.stream().map(groups -> groups.get(0)).sorted(),
            kinds.stream().flatMap(List::stream).sorted())
        .distinct()
        .toList();
  }

  /** The name, and then the groups that hold every face of that name, from the inside out. */
  List<String> enclosing(String name) {
    List<List<String>> kinds =
        faceGroups.stream().filter(groups -> groups.get(0).equals(name)).distinct().toList();
    return kinds.isEmpty()
        ? List.of(name)
        : kinds.get(0).stream()
            .filter(group -> kinds.stream().allMatch(groups -> groups.contains(group)))
            .toList();
  }

  int[] faces(Predicate<String> named) {
    return IntStream.range(mesh.interiorFaceCount, mesh.faceCount)
        .filter(face -> named.test(nameOf(face)))
        .toArray();
  }

  NamedMesh renamed(List<List<String>> groups) {
    return new NamedMesh(mesh, List.copyOf(groups), notes, links);
  }

  NamedMesh joinedByLinks() {
    NamedMesh joined = this;
    for (Vec3 link : links) {
      // An earlier link may have taken all of its faces.
      if (joined.matchingLinks().contains(link)) {
        joined = joined.joined(link, name -> true, mesh.slabAxis);
      }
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
    List<List<String>> kept =
        IntStream.range(joined.interiorFaceCount, joined.faceCount)
            .mapToObj(face -> groupsOf(mesh.cellSides[joined.leftCorner(face)] / 2))
            .toList();
    List<Vec3> open =
        links.stream()
            .filter(link -> joined.shifts().stream().noneMatch(shift -> isSameLink(shift, link)))
            .toList();
    NamedMesh grid = new NamedMesh(joined, kept, notes, open);
    if (joined.nodeCount == mesh.nodeCount) {
      return grid;
    }
    List<String> welded =
        Arrays.stream(faces(name -> true))
            .filter(face -> joined.cellSides[mesh.leftCorner(face)] / 2 < joined.interiorFaceCount)
            .mapToObj(this::nameOf)
            .filter(name -> !name.equals(UNTAGGED))
            .distinct()
            .sorted()
            .toList();
    return grid.changed(
        grid.matchingLinks(),
        "The two sides of a seam"
            + (welded.isEmpty() ? "" : " in " + welded)
            + " lay on each other, so they were welded: their nodes were merged.");
  }

  /** A file also links what lies inside the grid, to copy a mesh. */
  NamedMesh withoutIdleLinks() {
    List<Vec3> matching = matchingLinks();
    List<Vec3> idle = links.stream().filter(link -> !matching.contains(link)).toList();
    return idle.isEmpty()
        ? this
        : changed(
            matching,
            "The periodic links by "
                + idle
                + " take no boundary face onto another, and are ignored.");
  }

  private List<Vec3> matchingLinks() {
    return links.stream()
        .filter(link -> Joiner.matchesAny(mesh, link, faces(name -> true)))
        .toList();
  }

  private NamedMesh changed(List<Vec3> newLinks, String note) {
    return new NamedMesh(
        mesh, faceGroups, Stream.concat(notes.stream(), Stream.of(note)).toList(), newLinks);
  }

  /** Either way along, and to within rounding. */
  public static boolean isSameLink(Vec3 first, Vec3 second) {
    return Math.min(first.minus(second).length(), first.plus(second).length())
        <= 1e-4 * first.length();
  }
}
