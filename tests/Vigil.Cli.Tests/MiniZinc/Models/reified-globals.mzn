% solutions: 20
% 21 triples are at most [3, 1, 3]. Only [2, 1, 3] is all different, no circuit, and does not start with 1.
include "globals.mzn";
array[1..3] of var 1..3: x;
var bool: b;
constraint b <-> all_different(x);
constraint not b \/ circuit(x) \/ table([x[1]], [| 1 |]);
constraint lex_lesseq(x, [3, 1, 3]);
solve satisfy;
