% solutions: 6
% Arrays that do not start at 1: each of the 3! circuits fixes everything else.
include "globals.mzn";
array[5..8] of var 5..8: next;
array[5..8] of var 5..8: previous;
array[-1..2] of var 5..8: copy = array1d(-1..2, next);
var -1..2: top = arg_max(copy);
constraint circuit(next) /\ inverse(next, previous) /\ copy[top] = 8;
solve satisfy;
