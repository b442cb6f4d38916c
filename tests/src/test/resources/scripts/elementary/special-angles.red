% Symmetries, shifts and tabulated values of the circular and hyperbolic functions.
off nat;
for k:=0:6 collect sin(k*pi/12);
{tan(pi/12),sec(pi/4),cot(2*pi/3)};
{sin(7*pi/5),cos(3*pi/5),tan(7*pi/5)};
{sin(x+pi/3),sin(x-4*pi/3),tan(x+pi/2),sec(x+pi/2),cos(x/y+3*pi)};
{sin(i*x),cos(2*i*x),tanh(i*x),cosh(x+i*pi/2),sinh(x-i*pi)};
{cos asin x,sin(2*atan x),cos(3*acos x),sinh acosh x};
{acos(-x),acot(-1),asec 2,atan(i*x),acosh(-1),atan2(2,-3)};
cos(x+3*pi*arbint(1));
{sind 30,tand 45,asind(1/2)};
end;
