% solutions: 0
% More different rows of p digits below d than there are.
int: n = 5;
int: p = 2;
int: d = 2;

array[1..n, 1..p] of var 1..d: m;

constraint forall(i, j in 1..n where i < j)(exists(k in 1..p)(m[i, k] != m[j, k]));

solve :: int_search(array1d(m), input_order, indomain_min) satisfy;
