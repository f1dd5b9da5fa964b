// The NACA 0012 section of chord 1, in a slab 0.1 thick and a far field 20 chords away.
//   gmsh -3 aerofoil.geo -o aerofoil.msh
SetFactory("OpenCASCADE");
depth = 0.1;
points = 36;

// From the trailing edge over the top to the nose, and back underneath.
For i In {0:2 * points - 1}
  x = Cos(Pi * i / points / 2)^2;
  half = 0.6 * (0.2969 * Sqrt(x) - 0.126 * x - 0.3516 * x^2 + 0.2843 * x^3 - 0.1036 * x^4);
  Point(i + 1) = {x, 0, i < points ? half : -half};
EndFor
Spline(1) = {1:points + 1};
Spline(2) = {points + 1:2 * points, 1};
Curve Loop(1) = {1, 2};
Plane Surface(1) = {1};
body() = Extrude{0, depth, 0}{Surface{1};};
Box(10) = {-20, 0, -20, 41, depth, 40};
BooleanDifference(11) = {Volume{10}; Delete;}{Volume{body(1)}; Delete;};

wing() = Surface In BoundingBox{-1, -1, -1, 2, 1, 1};
sides() = Surface In BoundingBox{-30, -0.01, -30, 30, 0.01, 30};
sides() += Surface In BoundingBox{-30, depth - 0.01, -30, 30, depth + 0.01, 30};
far() = Surface{:};
far() -= {wing(), sides()};
Physical Surface("wing") = {wing()};
Physical Surface("symmetry") = {sides()};
Physical Surface("far") = {far()};
Physical Volume("fluid") = {11};

// Small cells at the nose and the trailing edge, and steady growth away from the chord.
Field[1] = MathEval;
Field[1].F = "Min(0.007 + 0.24 * Sqrt(x^2 + z^2), 0.014 + 0.24 * Sqrt((x - 1)^2 + z^2))";
Field[2] = MathEval;
Field[2].F = "0.02 + 0.24 * Sqrt(Max(Abs(x - 0.5) - 0.5, 0)^2 + z^2)";
Field[3] = Min;
Field[3].FieldsList = {1, 2};
Background Field = 3;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;
