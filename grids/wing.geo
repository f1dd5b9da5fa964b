// Half of a swept, tapered wing with the NACA 0012 section, on a plane of symmetry in a far field.
// The root chord is 1, the tip chord 0.6, the half span 1.2, and so the area 0.96.
//   gmsh -3 wing.geo -o wing.msh
SetFactory("OpenCASCADE");
span = 1.2;
sweep = 30 * Pi / 180;
points = 24;

For section In {0:1}
  chord = 1 - 0.4 * section;
  nose = section * span * Tan(sweep);
  first = 100 * section + 1;
  // From the trailing edge over the top to the nose, and back underneath.
  For i In {0:2 * points - 1}
    x = (1 + Cos(Pi * i / points)) / 2;
    half = 0.6 * (0.2969 * Sqrt(x) - 0.126 * x - 0.3516 * x^2 + 0.2843 * x^3 - 0.1036 * x^4);
    Point(first + i) = {nose + chord * x, section * span, (i < points ? 1 : -1) * chord * half};
  EndFor
  Spline(first) = {first:first + points};
  Spline(first + 1) = {first + points:first + 2 * points - 1, first};
  Wire(first) = {first, first + 1};
EndFor
Ruled ThruSections(1) = {1, 101};

Box(2) = {-8, 0, -8, 17, 8, 16};
BooleanDifference(3) = {Volume{2}; Delete;}{Volume{1}; Delete;};

wing() = Surface In BoundingBox{-1, -1, -1, 2, 2, 1};
symmetry() = Surface In BoundingBox{-9, -0.1, -9, 10, 0.1, 9};
far() = Surface{:};
far() -= {wing(), symmetry()};
Physical Surface("wing") = {wing()};
Physical Surface("symmetry") = {symmetry()};
Physical Surface("far") = {far()};
Physical Volume("fluid") = {3};

// Small cells at the leading edge, larger ones on the rest of the wing, and steady growth away from it.
Field[1] = Distance;
Field[1].SurfacesList = {wing()};
Field[1].NumPointsPerCurve = 60;
Field[2] = MathEval;
Field[2].F = "0.042 + 0.36 * F1";
Field[3] = MathEval;
Field[3].F = Sprintf("0.016 + 0.42 * Sqrt((x - %g * Min(y, %g))^2 + z^2 + Max(y - %g, 0)^2)", Tan(sweep), span, span);
Field[4] = Min;
Field[4].FieldsList = {2, 3};
Background Field = 4;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MshFileVersion = 4.1;
