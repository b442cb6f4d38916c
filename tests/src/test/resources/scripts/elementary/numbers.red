% Combinatorial numbers, extremes, special functions and complex parts.
off nat;
{binomial(-3,2),binomial(1/2,3),binomial(5,1/2),binomial(n,2),factorial(1/2)};
{fibonacci 100,fibonacci(-4),bernoulli 12,euler 6,stirling1(5,2),stirling2(6,3)};
{pochhammer(a,3),nextprime 1000,nextprime(-7)};
{max(2,a,3,b),min(x+1,x),max(max(a,b),c),max({1,2},3)};
{gamma(7/2),beta(2,3),psi 3,zeta 6,zeta(-3),polygamma(1,2),erfc x};
{repart(x*y),conj(1/(1+i)),impart sin(3+4*i),repart e^(i*x),repart tan x};
end;
