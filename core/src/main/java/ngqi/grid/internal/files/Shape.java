package ngqi.grid.internal.files;

/** The kinds of element that grid files hold. */
enum Shape {
  POINT_OR_LINE,
  TRIANGLE,
  QUADRILATERAL,
  POLYGON,
  TETRAHEDRON,
  PYRAMID,
  PRISM,
  HEXAHEDRON,
  POLYHEDRON
}
