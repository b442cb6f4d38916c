% Truncation acts on each intermediate result.
off nat;
s:=(1+d+k)^4$ let d^3=>0; s; (1+d)^9; (d^3+d^2)/d; 1/(1+d)^4; df((1+d)^5,d);
let d*k=>0; s; let d^2=>0; s; let d^4=>0; s; clear d^4,d*k; s;
operator f; let d^2=>0; f((1+d)^3); sub(k=d,s); clear d^2;
weight a=1,b=2$ wtlevel 3$ (1+a+b)^4; wtlevel 2$ (1+a+b)^4;
end;
