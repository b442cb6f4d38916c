% Which rule fires.
off nat;
operator f,g; let {f(~a)=>1 when numberp a, f(~a)=>2}; {f(3),f(y)};
let f(~a)=>3 when a=y; {f(3),f(y),f(z)}; let f(~a)=>4; {f(3),f(y),f(z)};
clearrules f(~a)=>0; {f(3),f(y),f(z)};
let g(0)=>1, g(1)=>1, g(~n)=>g(n-1)+g(n-2) when fixp n and n>1; g(12); g(y);
(g(4) where g(~n)=>n^2); g(4);
% Among powers, by contrast, a literal rule comes before a pattern.
operator sq;
let sq(1)^2=>7; let sq(~j)^2=>8;
{sq(1)^2,sq(2)^2};
end;
