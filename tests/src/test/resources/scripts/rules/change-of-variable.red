% A rule for every derivative by z also reaches derivatives by other variables.
off nat$
operator w;
depend w,zz;
depend zz,z;
let df(~a,z) => df(a,zz)/eta;
b := df(w(1),zz);
df(b^2*q,z);
% A term that is wholly free of x leaves a linear operator, even if it does not commute.
operator p,f;
noncom p;
linear f;
f(p(1),x);
f(p(1)*x,x);
f(p(1)/x,x);
f(a*p(1),p);
% The new derivative need not commute with one already taken.
depend h,xx;
depend w,xx;
depend zz,y;
let df(~a,y) => df(a,zz)/h;
b := df(w(1),xx);
df(b*q,y);
df(df(w(1),y),xx);
