% solutions: 14
% A negative power is 1 div the positive one, so only 0 to the power -1 is undefined.
var -2..2: x;
var -1..1: y;
var -4..4: z;
constraint z = pow(x, y);
solve satisfy;
