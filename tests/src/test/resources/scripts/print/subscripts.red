% on dfprint.
% layout: exact
operator h;
depend u, p, q;
on dfprint;
3*df(u,p,2,q) + df(u,p)^2/2;
df(h(p,q),p);
off nat;
df(u,p);
end;
