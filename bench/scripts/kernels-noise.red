% A fast variable forced by two noises, y' = -y+w(1)+small*(y^2+y*w(2)), in convolutions.
% Cost: thousands of nested kernels under a linear operator and pattern rules.
off nat$
let small^8=>0;
operator w; depend w,tt; depend tt,t;
operator z; linear z;
let { df(z(~f,tt,~mu),t) => f+mu*z(f,tt,mu), z(1,tt,~mu) => -1/mu };
y:=0$
repeat <<
  res:=-df(y,t)-y+w(1)+small*(y^2+y*w(2));
  y:=y+z(res,tt,-1)
>> until res=0;
length num y;
sub(small=1,(y where w(~k)=>k));
end;
