% A rule on a higher derivative acts without a depend, and the lower ones do not vanish.
off nat$
operator f;
let df(v,x,2)=>-v, df(u,x,y)=>1, df(f(~n),x,2)=>n;
df(v,x); df(v,y); df(v,x,3); df(v^2,x,2); df(sin v,x);
df(u,x); df(u,x,y);
df(f(3),x); df(f(3),x,2); df(f(3),y);
end;
