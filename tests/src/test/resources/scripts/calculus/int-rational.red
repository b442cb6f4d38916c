% Rational functions, with Reduce's constant of integration.
off nat;
int((a*x+y)^3/(b+1),x);
int(1/(x+2)^2,x);
int(x/(x^2+3)^2,x);
int(x^4/(x-1)^2,x);
int(1/(x^2*(x+3)^2),x);
int(1/(x^2-3),x);
int(1/(a*x^2+b*x+c),x);
int(1/(x^3+8),x);
int(1/(x^4+1),x);
int(x^2+1/(x^5+x+7),x);
end;
