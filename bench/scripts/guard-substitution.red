% A fixed point of a map with symbolic coefficients, as a series.
% Cost: sub and powers under a truncation rule that has a condition.
off nat$
size:=8$
for all n such that n>size let eps^n=0;
f:=for k:=2:5 sum mkid(c,k)*y^k$
u:=eps*a$
for k:=1:size do u:=eps*a+eps^2*b+sub(y=u,f)+eps*df(u,a)*u;
length u;
sub(eps=1,a=1,b=2,c2=1,c3=-1,c4=2,c5=3,u);
end;
