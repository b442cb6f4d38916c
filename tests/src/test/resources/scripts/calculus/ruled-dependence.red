% A rule for a derivative makes a name vary, although nothing declares that it depends.
off nat$
let df(om,xi) => -1;
df(sin om,xi);
df(log(1+e^om),xi,2);
operator f;
df(f(om),xi);
int(a*om^2+1,xi);
int(sin om,xi);
int(om*xi,xi);
let int(xi*om,xi) => known;
int(2*xi*om+xi,xi);
% Such a name stays inside a linear operator.
linear l;
l(a*om*xi,xi);
if om freeof xi then 1 else 2;
operator u;
let df(u(~k),t) => k;
l(a*u(1),t);
depend q,om;
df(q,xi);
on expanddf;
depend p,m;
depend m,t;
df(p,t,2);
