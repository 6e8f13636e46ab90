% solutions: 8
% The library turns set_search into a search on the set's Booleans, so solutions that print the same stay apart.
var set of 1..3: s;
var 1..1: shown;
solve :: set_search([s], input_order, indomain_min) satisfy;
output [show(shown)];
