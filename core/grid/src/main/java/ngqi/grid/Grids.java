package ngqi.grid;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import ngqi.grid.internal.Bump;
import ngqi.grid.internal.GridBuilder;
import ngqi.grid.internal.GridView;
import ngqi.grid.internal.files.GridFiles;
import ngqi.internal.checks.Require;
import ngqi.math.Vec3;

/**
 * Makes, reads and writes grids.
 *
 * <p>Generated grids are irregular: hexahedra are cut into six tetrahedra each, whole layers are
 * mirrored at random, and nodes move by up to 0.15 of the spacing, boundary nodes only within their
 * surface. The same arguments give the same grid. Where no seed is given it is 1.
 */
public final class Grids {
  private static final long DEFAULT_SEED = 1;

  private Grids() {}

  /** The cube [0, 1]³ with n³ nodes and 6 (n − 1)³ cells. Its boundary is "far". */
  public static Grid cube(int n) {
    return cube(n, DEFAULT_SEED);
  }

  public static Grid cube(int n, long seed) {
    int layers = layers(n);
    return box(Vec3.ZERO, new Vec3(1, 1, 1), layers, layers, layers, seed);
  }

  /** The cube [−0.5, 0.5]³ of the short vortex, with n³ nodes. Its boundary is "far". */
  public static Grid centeredCube(int n) {
    return centeredCube(n, DEFAULT_SEED);
  }

  public static Grid centeredCube(int n, long seed) {
    int layers = layers(n);
    return box(new Vec3(-0.5, -0.5, -0.5), new Vec3(0.5, 0.5, 0.5), layers, layers, layers, seed);
  }

  /** A box between two corners, cut from nx × ny × nz hexahedra. Its boundary is "far". */
  public static Grid box(Vec3 low, Vec3 high, int nx, int ny, int nz, long seed) {
    Vec3 size = size(low, high);
    return new Lattice(nx, ny, nz, seed)
        .grid(
            p -> low.plus(new Vec3(p.x() * size.x(), p.y() * size.y(), p.z() * size.z())),
            Collections.nCopies(6, "far").toArray(String[]::new));
  }

  /**
   * The cube [0, 1]³ with n − 1 layers a side, periodic in all three directions: it has no
   * boundary.
   */
  public static Grid periodicCube(int n) {
    return periodicCube(n, DEFAULT_SEED);
  }

  public static Grid periodicCube(int n, long seed) {
    int layers = layers(n);
    return new Lattice(layers, layers, layers, seed).periodicGrid();
  }

  /**
   * A 2D grid in the x-y plane, of nx × ny pairs of triangles. Its boundaries are "left", "right",
   * "bottom" and "top", and opposite ones match for {@link Grid#withPeriodic}.
   */
  public static Grid rectangle(
      double left, double right, double bottom, double top, int nx, int ny) {
    return rectangle(left, right, bottom, top, nx, ny, DEFAULT_SEED);
  }

  public static Grid rectangle(
      double left, double right, double bottom, double top, int nx, int ny, long seed) {
    if (!(left < right && bottom < top && Double.isFinite(right - left + top - bottom))) {
      throw new IllegalArgumentException(
          "left must be below right, and bottom below top, but they are "
              + List.of(left, right, bottom, top));
    }
    double half = Math.max(right - left, top - bottom) / 2;
    return PlaneLattice.grid(
        new Vec3(left, bottom, -half), new Vec3(right, top, half), new int[] {nx, ny, 1}, 2, seed);
  }

  /**
   * A {@link #rectangle} in any plane and of any depth: a box that is 2D across the one direction
   * in which it has one layer. The paper's vortex turns in the x-z plane, and so takes ny = 1. A
   * slab thinner than its cells shortens the time step.
   */
  public static Grid slab(Vec3 low, Vec3 high, int nx, int ny, int nz, long seed) {
    size(low, high);
    List<Integer> layers = List.of(nx, ny, nz);
    if (!layers.contains(1) || layers.indexOf(1) != layers.lastIndexOf(1)) {
      throw new IllegalArgumentException(
          "Just one of nx, ny and nz must be 1, but they are " + layers);
    }
    return PlaneLattice.grid(low, high, new int[] {nx, ny, nz}, layers.indexOf(1), seed);
  }

  /**
   * A quarter of a ring around the y-axis with n³ nodes: radius 0.5 to 1.5, 45° to 135° from the
   * x-axis, |y| ≤ 0.5. The inner surface is "wall" and the rest "far".
   */
  public static Grid curvedWall(int n) {
    return curvedWall(n, DEFAULT_SEED);
  }

  public static Grid curvedWall(int n, long seed) {
    int layers = layers(n);
    return new Lattice(layers, layers, layers, seed)
        .grid(Grids::onRing, "far", "far", "far", "far", "wall", "far");
  }

  /**
   * The duct with the bump, cut from nx × ny × nz hexahedra clustered toward the wall. 50 × 3 × 10,
   * 66 × 4 × 15 and 82 × 6 × 20 give the paper's cell counts. The boundaries are "inflow",
   * "outflow", "sides", "wall" and "top".
   */
  public static Grid bump(int nx, int ny, int nz) {
    return bump(nx, ny, nz, DEFAULT_SEED);
  }

  public static Grid bump(int nx, int ny, int nz, long seed) {
    return new Lattice(nx, ny, nz, seed)
        .grid(Grids::inDuct, "inflow", "outflow", "sides", "sides", "wall", "top");
  }

  /**
   * The slab of the long vortex run: x from −4 to 9.2, |y| ≤ 0.1, |z| ≤ 4. 63 × 2 × 40 hexahedra
   * give the paper's 30,240 cells. Its boundary is "far". In so thin a slab the paper's vortex
   * breaks up before t = 52, by an instability of the flow; in a {@link #box} 8 deep it lasts.
   */
  public static Grid vortexSlab(int nx, int ny, int nz) {
    return vortexSlab(nx, ny, nz, DEFAULT_SEED);
  }

  public static Grid vortexSlab(int nx, int ny, int nz, long seed) {
    return box(new Vec3(-4, -0.1, -4), new Vec3(9.2, 0.1, 4), nx, ny, nz, seed);
  }

  /**
   * A square tube from x = 0 to 1, cut from cubes: so many along it, and so many across. Its
   * boundaries are "ends" and "sides".
   */
  public static Grid tube(int along, int across) {
    return tube(along, across, DEFAULT_SEED);
  }

  public static Grid tube(int along, int across, long seed) {
    double width =
        (double) Require.atLeast("across", across, 1) / Require.atLeast("along", along, 1);
    return new Lattice(along, across, across, seed)
        .grid(
            p -> new Vec3(p.x(), width * p.y(), width * p.z()),
            "ends",
            "ends",
            "sides",
            "sides",
            "sides",
            "sides");
  }

  /**
   * A grid from arrays. Its boundary is "untagged" until {@link Grid#withBoundary} names it.
   *
   * @param cells four indices into {@code nodes} for each cell, in either orientation
   */
  public static Grid of(Vec3[] nodes, int[][] cells) {
    return Require.withinHeap("The grid", () -> fromArrays(nodes, cells));
  }

  private static Grid fromArrays(Vec3[] nodes, int[][] cells) {
    GridBuilder builder = new GridBuilder("The grid");
    for (Vec3 node : Require.given("nodes", nodes)) {
      builder.addNode(Require.given("a node", node).x(), node.y(), node.z());
    }
    for (int c = 0; c < Require.given("cells", cells).length; c++) {
      int[] n = Require.given("a cell", cells[c]);
      if (n.length != 4) {
        throw new GridFormatException("Cell " + c + " has " + n.length + " nodes, not 4.");
      }
      builder.addTetrahedron(c, n[0], n[1], n[2], n[3]);
    }
    return new GridView(builder.build());
  }

  /**
   * Reads a Gmsh, SU2, UGRID, FAST, Medit or VTK file, gzipped or not. Other cells are cut into
   * tetrahedra, and a 2D grid becomes a slab about z = 0. {@link Grid#notes} says what was changed
   * or left out.
   *
   * @throws GridFormatException if the file is missing, or is no such grid
   */
  public static Grid read(Path file) {
    return GridFiles.read(Require.given("file", file));
  }

  public static Grid read(String file) {
    try {
      return read(Path.of(Require.given("file", file)));
    } catch (InvalidPathException e) {
      throw new GridFormatException("That is no file name here: " + e.getMessage());
    }
  }

  /**
   * Writes Gmsh 2.2 ASCII, gzipped if the name ends in ".gz". The file is replaced all at once, and
   * reads back as the same grid, numbered the same.
   */
  public static void write(Grid grid, Path file) {
    GridFiles.write(Require.given("grid", grid), Require.given("file", file));
  }

  public static void write(Grid grid, String file) {
    write(grid, Path.of(Require.given("file", file)));
  }

  private static Vec3 size(Vec3 low, Vec3 high) {
    Vec3 size = Require.finite("high", high).minus(Require.finite("low", low));
    if (!(size.x() > 0 && size.y() > 0 && size.z() > 0)) {
      throw new IllegalArgumentException(
          "high " + high + " must exceed low " + low + " in x, y and z");
    }
    return size;
  }

  private static int layers(int n) {
    return Require.atLeast("n, the number of nodes along an edge,", n, 2) - 1;
  }

  private static Vec3 onRing(Vec3 unit) {
    double angle = Math.PI * (0.75 - 0.5 * unit.x());
    double radius = 0.5 + unit.z();
    return new Vec3(radius * StrictMath.cos(angle), unit.y() - 0.5, radius * StrictMath.sin(angle));
  }

  private static Vec3 inDuct(Vec3 unit) {
    double clustering = 2.5;
    double x = 2 * unit.x() - 0.25;
    double floor = Bump.height(x);
    double fraction = StrictMath.expm1(clustering * unit.z()) / StrictMath.expm1(clustering);
    return new Vec3(x, unit.y() - 0.5, fraction + (1 - fraction) * floor);
  }
}
