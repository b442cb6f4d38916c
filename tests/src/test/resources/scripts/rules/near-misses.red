% What a pattern must not match, and which rule has a term first.
off nat;
operator f,g,h,k,p,q,r,w;
let f(~a,~a)=>r(a) when numberp a; {f(1,1),f(x,x),f(1,2)};
let g(h(~a),~b)=>r(a,b); {g(h(1),2),g(h(1,2),3),g(h,2),g(k(1),2),g(2*h(1),2)};
let k(~a^~n)=>r(a,n) when n>2; {k(x^2),k(x^3)};
let h(1/~a,0)=>r(a); {h(1/x,0),h(2/x,0),h(x,0)};
let w(~a+~b)=>r(a,b); w(x+y);
let p(~a)^2=>r(a); let p(~a)*q(~a)=>r(-a); p(1)^2*q(1); p(1)^3*q(1)^2;
let q(~a)^~n=>r(a,n); q(1)^3+q(2)+x^3;
let 2^~n=>r(n); 2^x+3^x; clearrules 2^~n=>r(n);
operator n1,n2,n3; noncom n1,n2,n3;
let n1(~a)^2=>n3(a); n1(1)^5; n2(1)*n1(1)^4*n2(1);
let n2(~a)*n3(~b)*n2(~c)=>n1(a+b+c); n2(1)*n3(2)*n2(3); n2(1)^2*n3(2)*n2(3)^2;
operator u,v,u1,u2,v1;
let df(u(~a,~b),~a)=>u1(a,b), df(u(~a,~b),~b)=>u2(a,b); df(u(x^2,3*x),x); df(u(y,x),x);
let df(v(~a,0),~a)=>v1(a); df(v(x,0),x); df(v(x,1),x);
end;
