% Coefficients and degrees, with denominators, operators and ratarg.
off nat;
coeff((x^3+x^2*y)/z,x); high_pow; low_pow; hipow!*;
coeff(0,x);
coeff(sin(x)*x+1,x);
coeffn(e^(2*x)+3*e^x,e^x,1);
coeffn((a*x+b*x+1)/(a+b),x,1);
coeffn(3+2*i,i,1);
mainvar(1/x);
totaldeg(x^2*y+z,{x,y});
reduct(y,x); lpower(y,x); lterm(y,x);
off mcd; den(1/x+1/y); coeffn(a/x+b*x,x,1); deg(1/x+x^2,x); on mcd;
on ratarg;
coeff((x+1)^2/x,x);
lcof((x^2*y+1)/x,x);
end;
