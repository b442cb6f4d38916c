% A script's own procedures and properties take the place of rlfi's.
% layout: exact
load_package rlfi;
symbolic procedure prinlabegin; prin2 "$$"$
symbolic procedure prinlaend; <<prin2t "$$"; ncharspr!* := 0>>$
symbolic procedure dfprla(form, outer);
  <<maprintla(cadr form, outer);
    prin2la "_"; prin2la "{";
    for each v in cddr form do prin2la v;
    prin2la "}";
    form>>$
deflist('((!( ![) (!) !])), 'name)$
depend u, p, q;
operator h, w;
on latex;
defid p, name = rho;
defindex w(down, down);
defid q, name = "Q_1";
Up - up;
v := df(u,p,2,q)*(p + q)/2;
h(p, q)^2 - w(1, q)*sqrt p;
w(p + 1, q) + w(p, q);
off latex;
end;
