package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ngqi.grid.Cell;
import ngqi.grid.Face;
import ngqi.grid.Grid;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.checks.Require;
import ngqi.internal.mesh.Mesh;
import ngqi.math.Vec3;
import org.jspecify.annotations.Nullable;

/** The public grid, read from a named mesh. */
public final class GridView implements Grid {
  public final NamedMesh named;

  private final Mesh mesh;
  private final List<String> names;
  private final double volume;
  private @Nullable GridView linked;

  public GridView(NamedMesh named) {
    this.named = named;
    mesh = named.mesh();
    names = named.faceGroups().stream().map(groups -> groups.get(0)).distinct().sorted().toList();
    volume = Arrays.stream(mesh.volumes).sum();
  }

  public static GridView of(Grid grid) {
    if (Require.given("grid", grid) instanceof GridView view) {
      return view;
    }
    throw new IllegalArgumentException("grid must come from Grids");
  }

  public static Mesh meshOf(Grid grid) {
    return of(grid).mesh;
  }

  /** Whether its file links boundaries that are not joined yet. */
  public static boolean hasLinks(Grid grid) {
    return !of(grid).named.links().isEmpty();
  }

  /**
   * The faces of these boundaries and groups, those that go by another name too. Each comes once,
   * with the first of the names that holds it.
   */
  public static int[] facesOf(Grid grid, String... names) {
    GridView view = of(grid);
    List<String> known = view.named.groups();
    return Arrays.stream(Require.given("boundaries", names))
        .map(name -> requireAmong(known, name))
        .flatMapToInt(
            name ->
                IntStream.range(view.mesh.interiorFaceCount, view.mesh.faceCount)
                    .filter(face -> view.named.groupsOf(face).contains(name)))
        .distinct()
        .toArray();
  }

  /**
   * The faces of one of some groups, less those that go to another of them which lies further in.
   */
  public static int[] partOf(Grid grid, String name, List<String> names) {
    NamedMesh named = of(grid).named;
    return Arrays.stream(facesOf(grid, name))
        .filter(
            face ->
                named.groupsOf(face).stream()
                    .filter(names::contains)
                    .limit(1)
                    .anyMatch(name::equals))
        .toArray();
  }

  /** The boundary, and then the groups that hold all of it, from the inside out. */
  public static List<String> enclosing(Grid grid, String boundary) {
    return grid instanceof GridView view ? view.named.enclosing(boundary) : List.of(boundary);
  }

  private static String requireAmong(List<String> names, String name) {
    if (!names.contains(Require.given("name", name))) {
      throw new IllegalArgumentException(
          "The grid has no boundary \"" + name + "\". Its boundaries are " + names + ".");
    }
    return name;
  }

  @Override
  public int nodeCount() {
    return mesh.nodeCount;
  }

  @Override
  public int cellCount() {
    return mesh.cellCount;
  }

  @Override
  public int faceCount() {
    return mesh.faceCount;
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public double spacing() {
    double mean = volume / mesh.cellCount;
    return mesh.slabAxis < 0 ? Math.cbrt(mean) : Math.sqrt(mean / mesh.depth());
  }

  @Override
  public Vec3 node(int node) {
    return mesh.node(Require.index("node", node, mesh.nodeCount));
  }

  @Override
  public Cell cell(int cell) {
    return new CellView(mesh, Require.index("cell", cell, mesh.cellCount));
  }

  @Override
  public Face face(int face) {
    int slot = Require.index("face", face, mesh.faceCount) - mesh.interiorFaceCount;
    return new FaceView(mesh, face, slot < 0 ? null : named.nameOf(face));
  }

  @Override
  public int[] cellsAround(int node) {
    Require.index("node", node, mesh.nodeCount);
    return Arrays.copyOfRange(
        mesh.nodeCells, mesh.nodeCellStart[node], mesh.nodeCellStart[node + 1]);
  }

  @Override
  public boolean isBoundaryNode(int node) {
    return mesh.onBoundary[Require.index("node", node, mesh.nodeCount)];
  }

  @Override
  public Vec3 offset(int node, int cell) {
    double[] offset = new double[3];
    mesh.offset(
        Require.index("node", node, mesh.nodeCount),
        Require.index("cell", cell, mesh.cellCount),
        offset,
        0);
    return Vectors.at(offset, 0);
  }

  @Override
  public List<String> boundaryNames() {
    return names;
  }

  @Override
  public int[] boundaryFaces(String name) {
    return named.faces(requireAmong(names, name)::equals);
  }

  @Override
  public OptionalInt locate(Vec3 point) {
    return CellLocator.of(mesh).locate(Require.finite("point", point));
  }

  @Override
  public int nearestNode(Vec3 point) {
    Require.finite("point", point);
    int nearest = 0;
    for (int node = 1; node < mesh.nodeCount; node++) {
      if (mesh.node(node).minus(point).length() < mesh.node(nearest).minus(point).length()) {
        nearest = node;
      }
    }
    return nearest;
  }

  @Override
  public List<String> notes() {
    List<Vec3> links = named.links();
    String open =
        "The file links boundaries periodically, by "
            + links
            + ". They are joined by withPeriodic(), or by a problem that gives them no condition.";
    return links.isEmpty()
        ? named.notes()
        : Stream.concat(named.notes().stream(), Stream.of(open)).toList();
  }

  @Override
  public Grid withBoundary(String name, BiPredicate<Vec3, Vec3> rule) {
    if (Require.given("name", name).isBlank()) {
      throw new IllegalArgumentException("name must not be blank");
    }
    Require.given("rule", rule);
    List<List<String>> renamed = new ArrayList<>(named.faceGroups());
    List<String> groups = named.enclosing(name);
    boolean any = false;
    MidPlane plane = MidPlane.of(mesh);
    for (int slot = 0; slot < renamed.size(); slot++) {
      Face face = face(mesh.interiorFaceCount + slot);
      if (rule.test(plane.point(face.centroid()), plane.vector(face.normal()))) {
        renamed.set(slot, groups);
        any = true;
      }
    }
    if (!any) {
      throw new IllegalArgumentException(
          "The rule for \""
              + name
              + "\" picks no boundary face. It is given each face's centroid and outward unit normal.");
    }
    return new GridView(named.renamed(renamed));
  }

  @Override
  public Grid withPeriodic(String first, String second) {
    // Groups within the two stay open if they match each other too, as the walls of a cascade do.
    int count = named.faces(name -> name.equals(first)).length;
    boolean alike = count > 0 && count == named.faces(name -> name.equals(second)).length;
    int[] from = alike ? boundaryFaces(first) : facesOf(this, first);
    int[] to = alike ? boundaryFaces(second) : facesOf(this, second);
    if (first.equals(second)) {
      throw new IllegalArgumentException(
          "first and second must be two boundaries. Give one side of \""
              + first
              + "\" a name of its own, by withBoundary.");
    }
    String what = "The boundaries \"%s\" and \"%s\"".formatted(first, second);
    return rebuilt(() -> named.on(Joiner.whole(mesh, from, to, what)));
  }

  @Override
  public synchronized Grid withPeriodic() {
    if (named.links().isEmpty()) {
      throw new IllegalArgumentException(
          "The grid has no periodic links from a file to join. Name two of "
              + names
              + " in withPeriodic(first, second).");
    }
    if (linked == null) {
      linked = rebuilt(named::joinedByLinks);
    }
    return linked;
  }

  @Override
  public List<Vec3> periods() {
    return mesh.shifts().stream().skip(3 - dimensions()).toList();
  }

  @Override
  public int dimensions() {
    return mesh.slabAxis < 0 ? 3 : 2;
  }

  @Override
  public Grid mapped(UnaryOperator<Vec3> move) {
    return rebuilt(() -> Mapping.of(named, Require.given("move", move)));
  }

  @Override
  public Grid refined() {
    long cells = (1L << dimensions()) * mesh.cellCount;
    String what = "A refined grid of " + cells + " cells";
    Require.heap(what, (double) cells * GridBuilder.BYTES_PER_CELL);
    return Require.withinHeap(what, () -> new GridView(Refinement.of(named)));
  }

  private GridView rebuilt(Supplier<NamedMesh> make) {
    String what = "Another grid of " + mesh.cellCount + " cells";
    return Require.withinHeap(what, () -> new GridView(make.get()));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s of %,d cells and %,d nodes, %s %.6g, boundaries %s%s%s",
        mesh.slabAxis < 0 ? "Grid" : "2D grid",
        cellCount(),
        nodeCount(),
        mesh.slabAxis < 0 ? "volume" : "area",
        volume / mesh.depth(),
        names,
        periods().isEmpty() ? "" : ", periodic by " + periods(),
        notes().isEmpty() ? "" : ". " + String.join(" ", notes()));
  }
}
