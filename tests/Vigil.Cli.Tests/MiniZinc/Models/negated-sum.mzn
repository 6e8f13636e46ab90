% solutions: 10
% Half-reified terms could all be false, and the sum would never reach 2.
array[1..3] of var 0..1: x;
var bool: b;
constraint sum([bool2int(x[1] = x[2]), bool2int(x[3] != x[2]), bool2int(b)]) >= 2 -> x[1] > x[3];
solve satisfy;
