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
