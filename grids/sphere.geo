// A sphere of diameter 1 in a spherical far field; or, finer, the quarter with y, z > 0.
//   gmsh -3 sphere.geo -o sphere.msh
//   gmsh -3 sphere.geo -setnumber quarter 1 -clscale 0.6 -o sphere-quarter.msh
SetFactory("OpenCASCADE");
DefineConstant[quarter = 0];
radius = 0.5;
far = 10;

Sphere(1) = {0, 0, 0, far};
Sphere(2) = {0, 0, 0, radius};
BooleanDifference{Volume{1}; Delete;}{Volume{2}; Delete;}
If (quarter)
  Box(3) = {-2 * far, 0, 0, 4 * far, 2 * far, 2 * far};
  BooleanIntersection{Volume{1}; Delete;}{Volume{3}; Delete;}
EndIf

near = 2 * radius;
body() = Surface In BoundingBox{-near, -near, -near, near, near, near};
planes() = Surface In BoundingBox{-2 * far, -0.1, -0.1, 2 * far, 0.1, 2 * far};
planes() += Surface In BoundingBox{-2 * far, -0.1, -0.1, 2 * far, 2 * far, 0.1};
outer() = Surface{:};
outer() -= {body(), planes()};

// These names become the grid's boundary names.
Physical Surface("sphere") = body();
Physical Surface("far") = outer();
If (quarter)
  Physical Surface("symmetry") = planes();
EndIf
Physical Volume("fluid") = Volume{:};

// The spacing is 0.08 on the sphere, and grows with the distance from it.
Field[1] = MathEval;
Field[1].F = Sprintf("0.08 + 0.3 * (sqrt(x^2 + y^2 + z^2) - %g)", radius);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeMax = far;
