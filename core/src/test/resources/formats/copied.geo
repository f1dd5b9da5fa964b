// Two squares, one with a copy of the other's mesh. The top is linked to the bottom.
Point(1) = {0, 0, 0, 0.5}; Point(2) = {1, 0, 0, 0.5}; Point(3) = {2, 0, 0, 0.5};
Point(4) = {0, 1, 0, 0.5}; Point(5) = {1, 1, 0, 0.5}; Point(6) = {2, 1, 0, 0.5};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {4, 5}; Line(4) = {5, 6};
Line(5) = {1, 4}; Line(6) = {2, 5}; Line(7) = {3, 6};
Curve Loop(1) = {1, 6, -3, -5}; Plane Surface(1) = {1};
Curve Loop(2) = {2, 7, -4, -6}; Plane Surface(2) = {2};
Physical Curve("bottom") = {1, 2}; Physical Curve("top") = {3, 4};
Physical Curve("left") = {5}; Physical Curve("right") = {7}; Physical Surface("gas") = {1, 2};
Periodic Surface{2} = {1} Translate{1, 0, 0};
Periodic Curve{3, 4} = {1, 2} Translate{0, 1, 0};
