% Clearing another power leaves a rule; nodepend takes the rules for its derivatives with it.
off nat$
let x^2=>1, y^3=>0;
clear x^3, y^2; clearrules y^4=>0;
{x^2,y^3};
clear x^2, y^3;
{x^2,y^3};
depend v,x,t; depend w,x;
let df(v,x)=>1, df(v,t)=>2, df(w,x,2)=>3;
nodepend v,x; nodepend w,x;
{df(v,x),df(v,t),df(w,x,2)};
let df(u,x)=>4;
nodepend u,x;
df(u,x);
end;
