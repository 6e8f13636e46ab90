% solutions: 96
% n vectors of l digits below d, none of which is everywhere at most another.
% In the paper, each disjunction is one watched OR. Vigil finds it again in the flattened model.
int: n = 3;
int: l = 2;
int: d = 4;

array[1..n, 1..l] of var 0..d - 1: m;

constraint forall(i, j in 1..n where i != j)(exists(k in 1..l)(m[i, k] < m[j, k]));

solve :: int_search(array1d(m), input_order, indomain_min) satisfy;
