% solutions: 14
% A half-reified membership could be false, and the comparison would never hold.
var 0..3: x;
var 1..2: y;
var bool: q;
constraint bool2int(x in {0, 2}) >= y -> q;
solve satisfy;
