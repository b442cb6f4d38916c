% What is left of an integral goes to the script's rules, and a rule can make sign constant.
off nat;
operator f,g;
depend u,x;
int(a*u/b+x*u+df(u,x,3)+1,x);
int((u+x)/(x+2),x);
df(int(u*x,x),x);
let int(f(~z)*~z^~~n,~z)=>g(n,z);
int(5*f(x)*x^3+f(x)*x+x,x);
int(sign(x)*x,x);
let df(sign(~v),~z)=>0;
int(sign(x)*(x^2+cos(x)),x);
end;
