% Rounding leaves nothing of terms that cancel, and what it made whole keeps its point.
off nat$
a := (4*x+y+6)/2$
on rounded;
sqrt(2)^2-2;
s := sqrt 2$
(s*x+1)^2-2*x^2;
a;
x^2*a*sin(2*x);
length a;
2.5*x*2;
3*x;
