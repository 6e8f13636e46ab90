% solutions: 15
% m is the larger or the smaller of two digits: one choice for the 3 equal pairs, and two for the other 6.
include "globals.mzn";
array[1..2] of var 0..2: x;
var 0..2: m;
var bool: is_largest;
constraint is_largest <-> maximum(m, x);
constraint is_largest \/ minimum(m, x);
solve satisfy;
