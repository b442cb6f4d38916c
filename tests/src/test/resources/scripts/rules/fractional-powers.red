% A fractional power on the left of a rule also covers the higher ones that hold it.
off nat$
let x^(3/2) => a;
x^(3/2);
x^(5/2);
x^2;
let z^(5/2) => 0;
(1+sqrt z)^6;
let sqrt(u)*v => b;
sqrt(u)*v^2;
% This rule restates what is so already.
let exp(~p)*exp(~q) => exp(p+q);
exp(r)*exp(s)*w;
