package ngqi.internal.mesh;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import ngqi.internal.algebra.Vectors;
import ngqi.internal.parallel.Workers;
import ngqi.math.Vec3;

/** The connectivity and geometry of a grid as flat arrays, which nothing may write to. */
public final class Mesh {
  /** The corners of the face opposite each corner, anticlockwise from outside the cell. */
  private static final int[][] FACE_CORNERS = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

  public final int nodeCount;
  public final int cellCount;
  public final int faceCount;
  public final int interiorFaceCount;

  /** The axis across a 2D grid's slab, or -1. */
  public final int slabAxis;

  /** Three for each node, and then for the images in {@link #apexPoints}. */
  public final double[] xyz;

  /** Four for each cell. */
  public final int[] cellNodes;

  /** Four for each cell, opposite its nodes: 2 × face, plus 1 if the cell is on the right. */
  public final int[] cellSides;

  /** Three for each face. */
  public final int[] faceNodes;

  /** Left and right cell of each face. A boundary face has its one cell twice. */
  public final int[] faceCells;

  /** For each entry of {@link #faceCells}, that cell's node off the face. */
  public final int[] faceApexes;

  /**
   * The same two as places in {@link #centroids} and {@link #xyz}. They differ only across a
   * periodic seam, where the right cell is seen as an image beside the left one.
   */
  public final int[] centroidPoints;

  public final int[] apexPoints;

  /**
   * Node i has the cells, those beyond a seam too, from {@code nodeCells[nodeCellStart[i]]} to the
   * next node's start.
   */
  public final int[] nodeCellStart;

  public final int[] nodeCells;
  public final boolean[] onBoundary;

  /** Three for each cell, and then for the images in {@link #centroidPoints}. */
  public final double[] centroids;

  public final double[] volumes;

  public final Seams seams;
  private final Map<Object, SoftReference<Object>> derived = new HashMap<>();

  /** Cells are positively oriented. {@code refusal} words a fault of the given cells. */
  public Mesh(
      double[] xyz,
      int[] cellNodes,
      Seams seams,
      BiFunction<int[], String, RuntimeException> refusal) {
    int images = seams.sides.length / 2;
    this.xyz = images == 0 ? xyz : Arrays.copyOf(xyz, xyz.length + 3 * images);
    this.seams = seams;
    slabAxis = seams.slabAxis;
    this.cellNodes = cellNodes;
    nodeCount = xyz.length / 3;
    cellCount = cellNodes.length / 4;
    nodeCellStart = new int[nodeCount + 1];
    nodeCells = listCellsAroundNodes();
    centroids = new double[3 * (cellCount + images)];
    volumes = new double[cellCount];
    measureCells();
    int[] partners = matchSides(refusal);
    for (int i = 0; i < seams.sides.length; i++) {
      partners[seams.sides[i]] = seams.sides[i ^ 1];
    }
    int boundaryFaces = (int) Arrays.stream(partners).filter(partner -> partner < 0).count();
    interiorFaceCount = (partners.length - boundaryFaces) / 2;
    faceCount = interiorFaceCount + boundaryFaces;
    cellSides = new int[partners.length];
    faceNodes = new int[3 * faceCount];
    faceCells = new int[2 * faceCount];
    faceApexes = new int[2 * faceCount];
    onBoundary = new boolean[nodeCount];
    numberFaces(partners);
    centroidPoints = images == 0 ? faceCells : faceCells.clone();
    apexPoints = images == 0 ? faceApexes : faceApexes.clone();
    for (int image = 0; image < images; image++) {
      placeImage(image);
    }
    for (int node = 0; node < nodeCount; node++) {
      onBoundary[node] = onBoundary[master(node)];
    }
  }

  /** With no periodic join. Cells are positively oriented. */
  public static Mesh of(double[] xyz, int[] cellNodes) {
    return new Mesh(
        xyz,
        cellNodes,
        Seams.NONE,
        (cells, fault) -> new IllegalArgumentException("Cells " + fault));
  }

  /** Whether both have the same nodes and cells, in the same order. */
  public boolean isSameAs(Mesh other) {
    return Arrays.equals(xyz, other.xyz) && Arrays.equals(cellNodes, other.cellNodes);
  }

  public Vec3 node(int node) {
    return Vectors.at(xyz, 3 * node);
  }

  public Vec3 centroid(int cell) {
    return new Vec3(centroids[3 * cell], centroids[3 * cell + 1], centroids[3 * cell + 2]);
  }

  public double faceCentroid(int face, int axis) {
    return (xyz[3 * faceNodes[3 * face] + axis]
            + xyz[3 * faceNodes[3 * face + 1] + axis]
            + xyz[3 * faceNodes[3 * face + 2] + axis])
        / 3;
  }

  public void faceCentroid(int face, double[] point) {
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = faceCentroid(face, axis);
    }
  }

  public Vec3 faceCentroid(int face) {
    return new Vec3(faceCentroid(face, 0), faceCentroid(face, 1), faceCentroid(face, 2));
  }

  public Vec3[] corners(int cell) {
    Vec3[] corners = new Vec3[4];
    Arrays.setAll(corners, i -> node(cellNodes[4 * cell + i]));
    return corners;
  }

  /** 1 if the face's normal points out of the cell on this side of it, else −1. */
  public static double outward(int side) {
    return 1 - 2 * (side & 1);
  }

  /** Writes the face's normal, as long as its area, to three places that are a stride apart. */
  public void areaVector(int face, double[] out, int at, int stride) {
    int a = 3 * faceNodes[3 * face];
    int b = 3 * faceNodes[3 * face + 1];
    int c = 3 * faceNodes[3 * face + 2];
    double bx = xyz[b] - xyz[a];
    double by = xyz[b + 1] - xyz[a + 1];
    double bz = xyz[b + 2] - xyz[a + 2];
    double cx = xyz[c] - xyz[a];
    double cy = xyz[c + 1] - xyz[a + 1];
    double cz = xyz[c + 2] - xyz[a + 2];
    out[at] = 0.5 * (by * cz - bz * cy);
    out[at + stride] = 0.5 * (bz * cx - bx * cz);
    out[at + 2 * stride] = 0.5 * (bx * cy - by * cx);
  }

  /** Writes the face's unit normal and returns its area. */
  public double normal(int face, double[] normal) {
    areaVector(face, normal, 0, 1);
    double area = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    double inverse = 1 / area;
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] *= inverse;
    }
    return area;
  }

  /** The area of a cell's four faces together. */
  public double surface(int cell) {
    double surface = 0;
    for (int i = 4 * cell; i < 4 * cell + 4; i++) {
      surface += normal(cellSides[i] / 2, new double[3]);
    }
    return surface;
  }

  /** The cell across the face opposite a corner. On a boundary, the cell itself. */
  public int across(int cell, int corner) {
    return faceCells[cellSides[4 * cell + corner] ^ 1];
  }

  public Vec3 normal(int face) {
    double[] normal = new double[3];
    normal(face, normal);
    return new Vec3(normal[0], normal[1], normal[2]);
  }

  /** That of a 2D grid's slab, by which its forces and totals are divided. Otherwise 1. */
  public double depth() {
    return slabAxis < 0 ? 1 : seams.shifts.get(0).length();
  }

  /** The translations that join the grid to itself. A slab's own is the first. */
  public List<Vec3> shifts() {
    return seams.shifts;
  }

  public boolean isSeam(int face) {
    return apexPoints[2 * face + 1] >= nodeCount;
  }

  /** The lowest of the nodes that seams make one with this one. */
  public int master(int node) {
    return seams.master(node);
  }

  /** A node itself, or the one with it, that is a corner of one of the cells around it. */
  public int cornerAt(int cell, int node) {
    for (int i = 4 * cell; i < 4 * cell + 4 && !seams.isEmpty(); i++) {
      if (master(cellNodes[i]) == master(node)) {
        return cellNodes[i];
      }
    }
    return node;
  }

  /** Writes the way from a node to the nearest image of a centroid. In 2D it lies in the plane. */
  public void offset(int node, int cell, double[] out, int at) {
    int from = master(node);
    for (int axis = 0; axis < 3; axis++) {
      out[at + axis] = axis == slabAxis ? 0 : centroids[3 * cell + axis] - xyz[3 * from + axis];
    }
    if (!seams.isEmpty()) {
      Vectors.put(seams.shortest(Vectors.at(out, at)), out, at);
    }
  }

  /** A node of a face as the cell on one of its sides has it, given the other cell's. */
  public int nodeOnSide(int side, int node) {
    if (!isSeam(side / 2)) {
      return node;
    }
    Vec3 toLeft = node(apexPoints[side | 1]).minus(node(faceApexes[side | 1]));
    Vec3 place = node(node).plus(toLeft.times(outward(side)));
    return Arrays.stream(cellNodes, 4 * faceCells[side], 4 * faceCells[side] + 4)
        .boxed()
        .min(Comparator.comparingDouble(corner -> node(corner).minus(place).length()))
        .orElseThrow();
  }

  /** 4 × cell + corner, for the left cell of a face and its corner opposite. */
  public int leftCorner(int face) {
    int corner = 4 * faceCells[2 * face];
    while (cellSides[corner] != 2 * face) {
      corner++;
    }
    return corner;
  }

  /** Something costly that follows from the grid alone: made once, and kept while memory lasts. */
  public synchronized <T> T derived(Object key, Class<T> type, Supplier<T> make) {
    SoftReference<Object> kept = derived.get(key);
    Object value = kept == null ? null : kept.get();
    if (value == null) {
      value = make.get();
      derived.put(key, new SoftReference<>(value));
    }
    return type.cast(value);
  }

  /** The face with these nodes, or -1. */
  public int findFace(int a, int b, int c) {
    int side = findSide(a, b, c, -1, -1);
    return side < 0 ? -1 : cellSides[side] / 2;
  }

  /** 4 × cell + corner opposite, for a cell with these nodes other than the two skipped; or -1. */
  private int findSide(int a, int b, int c, int skipped, int alsoSkipped) {
    // The node with the fewest cells keeps the search short at the hub of a fan.
    int node = degree(a) <= degree(b) ? a : b;
    node = degree(node) <= degree(c) ? node : c;
    for (int i = nodeCellStart[node]; i < nodeCellStart[node + 1]; i++) {
      int cell = nodeCells[i];
      int shared = 0;
      int apex = 0;
      for (int side = 4 * cell; side < 4 * cell + 4; side++) {
        int other = cellNodes[side];
        int match = (other == a ? 1 : 0) | (other == b ? 1 : 0) | (other == c ? 1 : 0);
        shared += match;
        apex += (1 - match) * side;
      }
      if (shared == 3 && cell != skipped && cell != alsoSkipped) {
        return apex;
      }
    }
    return -1;
  }

  private int degree(int node) {
    return nodeCellStart[node + 1] - nodeCellStart[node];
  }

  private int[] listCellsAroundNodes() {
    int[] counts = new int[nodeCount];
    for (int i = 0; i < cellNodes.length; i++) {
      counts[master(cellNodes[i])] += cornerAt(i / 4, cellNodes[i]) == cellNodes[i] ? 1 : 0;
    }
    for (int node = 0; node < nodeCount; node++) {
      nodeCellStart[node + 1] = nodeCellStart[node] + counts[master(node)];
    }
    int[] cells = new int[nodeCellStart[nodeCount]];
    int[] next = nodeCellStart.clone();
    for (int i = 0; i < cellNodes.length; i++) {
      if (cornerAt(i / 4, cellNodes[i]) == cellNodes[i]) {
        cells[next[master(cellNodes[i])]++] = i / 4;
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      System.arraycopy(
          cells, nodeCellStart[master(node)], cells, nodeCellStart[node], degree(node));
    }
    return cells;
  }

  private void placeImage(int image) {
    int side = Math.max(seams.sides[2 * image], seams.sides[2 * image + 1]);
    int right = cellSides[side];
    Vec3 rough =
        faceCentroid(right / 2)
            .minus(Vec3.mean(node(corner(side, 0)), node(corner(side, 1)), node(corner(side, 2))));
    Vec3 shift = rough.minus(seams.shortest(rough));
    apexPoints[right] = nodeCount + image;
    centroidPoints[right] = cellCount + image;
    Vectors.put(node(faceApexes[right]).plus(shift), xyz, 3 * (nodeCount + image));
    Vectors.put(centroid(faceCells[right]).plus(shift), centroids, 3 * (cellCount + image));
  }

  private void measureCells() {
    for (int cell = 0; cell < cellCount; cell++) {
      Vec3 origin = node(cellNodes[4 * cell]);
      Vec3 a = node(cellNodes[4 * cell + 1]).minus(origin);
      Vec3 b = node(cellNodes[4 * cell + 2]).minus(origin);
      Vec3 c = node(cellNodes[4 * cell + 3]).minus(origin);
      volumes[cell] = a.cross(b).dot(c) / 6;
      Vectors.put(origin.plus(a.plus(b).plus(c).times(0.25)), centroids, 3 * cell);
    }
  }

  private int corner(int side, int i) {
    return cellNodes[side - side % 4 + FACE_CORNERS[side % 4][i % 3]];
  }

  /** For each side of each cell, the side of the neighbour that it touches, or -1. */
  private int[] matchSides(BiFunction<int[], String, RuntimeException> refusal) {
    int[] partners = new int[cellNodes.length];
    Arrays.fill(partners, -1);
    for (int side = 0; side < partners.length; side++) {
      if (side % 65_536 == 0) {
        Workers.checkStop();
      }
      if (partners[side] >= 0) {
        continue;
      }
      int a = corner(side, 0);
      int b = corner(side, 1);
      int c = corner(side, 2);
      int partner = findSide(a, b, c, side / 4, -1);
      if (partner < 0) {
        continue;
      }
      // A third cell on a face either finds a partner that is taken, or overlaps its partner.
      if (partners[partner] >= 0 || !runsBackward(partner, a, b)) {
        int third = findSide(a, b, c, side / 4, partner / 4);
        String place = " near " + centroid(side / 4);
        throw third >= 0
            ? refusal.apply(
                new int[] {side / 4, partner / 4, third / 4},
                "share one face"
                    + place
                    + ", but a face has at most two cells, not three. Remove duplicate or overlapping volumes.")
            : refusal.apply(
                new int[] {side / 4, partner / 4},
                "overlap"
                    + place
                    + ": they lie on the same side of the face they share. Mesh that region again.");
      }
      partners[side] = partner;
      partners[partner] = side;
    }
    return partners;
  }

  private boolean runsBackward(int side, int a, int b) {
    for (int i = 0; i < 3; i++) {
      if (corner(side, i) == b) {
        return corner(side, i + 1) == a;
      }
    }
    return false;
  }

  private void numberFaces(int[] partners) {
    int nextInterior = 0;
    int nextBoundary = interiorFaceCount;
    for (int side = 0; side < partners.length; side++) {
      boolean boundary = partners[side] < 0;
      int partner = boundary ? side : partners[side];
      if (partner < side) {
        continue;
      }
      int face = boundary ? nextBoundary++ : nextInterior++;
      cellSides[partner] = 2 * face + 1;
      cellSides[side] = 2 * face;
      faceCells[2 * face] = side / 4;
      faceCells[2 * face + 1] = partner / 4;
      faceApexes[2 * face] = cellNodes[side];
      faceApexes[2 * face + 1] = cellNodes[partner];
      for (int i = 0; i < 3; i++) {
        faceNodes[3 * face + i] = corner(side, i);
        onBoundary[master(corner(side, i))] |= boundary;
      }
    }
  }
}
