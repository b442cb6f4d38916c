% Decimal values, real and complex, at two precisions.
off nat;
on rounded;
{sin 1,acot(-1),acoth 2,gamma 2.3,erf 1,zeta 3,psi 1.5,atan2(1,-1),2^0.3};
{log(-2),asin 2,abs(0.3-x)};
precision 40$
{pi,log 2,tanh(1/3),gamma(1/3)};
precision 12$
on complex;
{log(-2),asin 2,acos 2,atanh 2,acosh(-2),sin(1+i),i^i,gamma(1+i)};
end;
