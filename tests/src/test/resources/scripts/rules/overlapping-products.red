% Which product rule applies, and to which factors, when several could.
off nat$
operator u,v,f,g,h,p,q,r,s,n,m; noncom n,m;
let x*z=>a; let y*z=>b; x*y*z;
let y1*z1=>b; let x1*z1=>a; x1*y1*z1;
let {x2*z2=>a, y2*z2=>b}; x2*y2*z2;
let {y3*z3=>b, x3*z3=>a}; x3*y3*z3;
let x4*y4*z4=>a; let y4*z4=>b; x4*y4*z4;
let y5*z5=>b; let x5*y5*z5=>a; x5*y5*z5;
let w6*z6=>a; let x6*y6=>b; w6*x6*y6*z6;
let f(~j)*f(~k)=>g(j,k); f(1)*f(2)*f(3); f(1)*f(2)*f(3)*f(4);
let h(~j)*h(~k)=>g(j,k) when j+k=5; h(1)*h(2)*h(3)*h(4); h(1)*h(2)*h(3)*h(4)*h(5);
let x7^2*y7=>a; let x7*y7=>b; x7^2*y7;
let x8*y8=>b; let x8^2*y8=>a; x8^2*y8;
let p(1)*p(~k)=>b; let p(~j)*p(~k)=>a; let p(1)*p(~k)=>c; p(1)*p(2);
let q(~j)*q(~k)=>a, q(1)*q(~k)=>b; q(1)*q(2);
let r(~j)*r(~k)=>a; (r(1)*r(2) where r(~j)*r(~k)=>b); r(1)*r(2);
let n(1)*n(2)=>a; let n(2)*n(3)=>b; n(1)*n(2)*n(3);
let m(2)*m(3)=>b; let m(1)*m(2)=>a; m(1)*m(2)*m(3);
let s(~j)*x=>a; let s(~j)*s(~k)=>b; s(1)*s(2)*x;
for all j,k let g(j)*g(k)=a, g(1)*g(k)=b; g(1)*g(2);
let u(1)*u(~k)=>b; let u(~j)*u(~k)=>a; u(1)*u(2);
let v(~j)*v(~k)=>a; (v(1)*v(2) where v(1)*v(~k)=>b);
let x9*z9=>b; let x9*y9=>a; x9*y9*z9;
end;
