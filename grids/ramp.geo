// A channel whose floor turns up by 10 degrees at x = 0.5: an oblique shock in supersonic flow.
//   gmsh -3 ramp.geo -o ramp.msh
spacing = 0.05;

Point(1) = {0, 0, 0, spacing};
Point(2) = {0.5, 0, 0, spacing};
Point(3) = {1.5, 0, Tan(10 * Pi / 180), spacing};
Point(4) = {1.5, 0, 1, spacing};
Point(5) = {0, 0, 1, spacing};
For i In {1:5}
  Line(i) = {i, i % 5 + 1};
EndFor
Curve Loop(1) = {1:5};
Plane Surface(1) = {1};

// The far side, the volume, and then one surface for each line.
made() = Extrude{0, 0.15, 0}{Surface{1};};

Physical Surface("floor") = {made(2)};
Physical Surface("ramp") = {made(3)};
Physical Surface("outflow") = {made(4)};
Physical Surface("top") = {made(5)};
Physical Surface("inflow") = {made(6)};
Physical Surface("sides") = {1, made(0)};
Physical Volume("fluid") = {made(1)};
