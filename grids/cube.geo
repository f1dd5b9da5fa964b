// The unit cube, filled with Delaunay tetrahedra:  gmsh -3 cube.geo
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Physical Surface("far") = {1:6};
Physical Volume("fluid") = {1};
Mesh.MeshSizeMin = 0.1;
Mesh.MeshSizeMax = 0.1;
Mesh.Algorithm = 5;
Mesh.Algorithm3D = 1;
Mesh.MshFileVersion = 2.2;
