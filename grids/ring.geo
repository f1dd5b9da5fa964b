// A thin ring with very few cells, on which an unguarded fit is unstable.
//   gmsh -3 ring.geo -o ring.msh
SetFactory("OpenCASCADE");
Torus(1) = {0, 0, 0, 1, 0.2};
Physical Surface("wall") = {1};
Physical Volume("fluid") = {1};
