% Linear operators.
off nat;
operator l,m; linear l,m; l(3*a*x^2+x/b+c,x); l(0,x); l(a/(1+x),x); l(x/(2*a+2),x,extra);
depend a,x; l(a*b*x,x); nodepend a,x; l(a*b*x,x);
let l(x^~~p,x)=>x^(p+2)/(p+1)/(p+2), l(1,x)=>x^2/2; l((1+k*x)^3,x); l(l(x,x),x);
depend tt,t,s; depend w,t; depend tt,w; m(w*s*k+t,tt);
operator c; m(c(1)*k+c(2)^2*y,c); s1:=m(k*y,x)$ depend y,x; s1;
end;
