% A rule on a power makes its base a function of what the rule mentions.
off nat$
operator f,k; linear k; depend u,t;
let p^2=>1-q^2;
df(p*q,q); df(q,p); df(p,x); df(sin p,q); df(p,q,2); k(p,q);
clear p^2;
df(p,q);
let c^2=>u, f(1)^2=>z, a^2+b=>1;
df(c,t); df(f(1),z); df(a,b);
(df(x,z) where x^3=>z);
end;
