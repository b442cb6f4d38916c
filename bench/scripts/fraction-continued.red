% A continued fraction in two parameters, and its derivative.
% Cost: dense products with long coefficients, and quotients under off gcd.
off nat$
c:=0$
for k:=84 step -1 until 1 do c:=(k*x+a)/(2*k-1+c);
slope:=df(c,x)$
{length num c,length num slope};
end;
