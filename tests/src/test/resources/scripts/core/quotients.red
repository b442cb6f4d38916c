% What cancels, and the sign of a denominator.
off nat;
(y^3-1)/(y-1); (y-1)/(y^3-1); (y^2-1)/(y^3-1); 6*a*y^2/(4*a^2*y+2*a*y);
1/(1-y); 1/(b-a)+1/(a-b); 1/(y*(y+1))-1/(y*(y-1)); (a/b)/(c/d); (a/b)^(-2);
num(1/2+y/3); den(1/2+y/3); den(0); 0.125*y+1.5;
on gcd; (y^2-1)/(y^3-1); (a^2-b^2)/(a^2+2*a*b+b^2); off gcd;
korder b; 1/(a-b); korder nil; 1/(b-a);
end;
