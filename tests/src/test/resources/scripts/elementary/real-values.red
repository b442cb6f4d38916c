off nat$
depend f,r;
operator g;
realvalued f,r,g;
conj df(f,r);
impart g(r);
sqrt(x^4/y^4);
sqrt(x^2/y^2);
sqrt(2/x^4);
% A 1x1 matrix stays one.
m := mat((2))$
m-1;
% Switches from Lisp.
global '(old!*)$
symbolic <<old!* := !*div; on1 'div>>$
x/2;
symbolic onoff('div,old!*)$
x/2;
% Nested roots.
sqrt(3+sqrt 5);
sqrt(5+2*sqrt 6);
sqrt(7-4*sqrt 3);
sqrt((3+sqrt 5)/2);
sqrt(5+sqrt 5);
