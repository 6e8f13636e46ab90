% solutions: 8
% Words of four bits with no two ones in a row.
include "regular.mzn";
array[1..4] of var 0..1: x;
constraint regular(x, 2, 0..1, array2d(1..2, 0..1, [1, 2, 1, 0]), 1, 1..2);
solve satisfy;
