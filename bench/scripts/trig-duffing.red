% Oscillations of x'' + x + a*x^2 + b*x^3 = 0 by the method of Lindstedt.
% Cost: product rules on long Fourier sums.
off nat$
let eps^14=>0;
let { cos(~p)*cos(~q) => (cos(p+q)+cos(p-q))/2, cos(~p)^2 => (1+cos(2*p))/2 };
operator response; linear response;
let { response(1,th) => 1, response(cos th,th) => 0,
      response(cos(~n*th),th) => cos(n*th)/(1-n^2) };
x:=cos th$ omega2:=1$
repeat <<
  res:=omega2*df(x,th,2)+x+eps*a*x^2+eps^2*b*x^3;
  omega2:=omega2+coeffn(res,cos th,1);
  x:=x-response(res,th)
>> until res=0;
length num x;
sub(a=1,b=1,eps=1,omega2);
end;
