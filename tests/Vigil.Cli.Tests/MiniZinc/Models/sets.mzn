% solutions: 6
% Set variables go through MiniZinc's Boolean decomposition: two of four elements, and the rest.
var set of 1..4: s;
var set of 1..4: t;
constraint card(s) = 2 /\ s union t = 1..4 /\ s intersect t = {};
solve satisfy;
