% Each kind of pattern.
off nat;
operator f,g,h,k;
let f(~a,~a)=>a, f(~a,0)=>-a; {f(y,y),f(y,0),f(y,z),f(0,0),f(y+1,1+y)};
let g(~a)*g(~b)=>g(a+b); g(1)*g(y)*g(z)*w; g(y)^2; let g(~a)^2=>g(2*a); (g(1)+g(2))^3;
let h(~a)^~n=>h(n*a); h(y)^3+h(z); clearrules h(~a)^~n=>h(n*a);
let h(~~c*y)=>c*h1 when numberp c; {h(y),h(3*y),h(z*y),h(y^2)};
let k(~a+~b)=>k(a)+k(b); k(y+z+2); k(y*(z+1));
let k(~a*~b)=>a*k(b) when numberp a; k(3*y+2*z^2);
let f(g(~a),~b)=>a*b; f(g(y),3); f(2*g(y),3);
for all a such that numberp a and a>2 let k(a)=a*k(a-1); k(5);
for all a such that numberp a and a>2 clear k(a); k(5);
end;
