% Division goes as far as the coefficients allow.
off nat;
divide(3*x^3+4*x^2+x,2*x+1);
divide(x^3*(y+1)+x^2*y+x,x*y+1);
divide(x^2+y^2,x-y,y);
divide(-7*x-5,3);
divide(-17,5); remainder(-17,5); 17 mod 5;
{x,x+1,x^2-1} mod (x-1);
pseudo_divide(x^3+a,a*x+1,x);
pseudo_divide(x,x^2+1,x);
pseudo_remainder(x^2,2,x);
resultant(x/2+1,x^2+1,x);
pf(1/(x^3*(x-1)^2*(x^2+1)^2),x);
pf((x^4+a)/(2*a*(x-a)*(x+b)*(2*x+3)),x);
pf(1/((x+1)^2*(x+2)^3*(x+3)),x);
interpol({a,b,c},x,{0,1,2});
end;
