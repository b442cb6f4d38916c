% A power after a small factor is formed only to the order that the product keeps.
off nat;
let eps^4=>0; x:=1/2+eps*a+eps^2*b+eps^3*c$
eps*x^2; eps^2*k*x^3/3; eps^3*x^7; (eps+eps^2)*x^2; (1+eps)*x^2; eps*(x-1/2)^2; eps^2*(x-1/2)^2;
eps/(1+k)*x^2; eps*(x/k)^2; eps^2*(x^2/eps);
weight p=1,q=2; wtlevel 4$
p*(1+p+q)^3-p*(p^3+6*p*q+3*p^2+3*q+3*p+1); q*(1+p+q)^9-q*(36*p^2+9*q+9*p+1);
eps*q*(1+p+eps)^3;
operator n; noncom n; eps^2*(n(1)+eps*n(2))^3;
end;
