% The centre manifold of Lorenz's (1963) equations at the onset of convection.
% Cost: products of power series, truncated by a rule.
off nat$
let small^44=>0;
% x' = s*(y-x), y' = (1+r)*x-y-x*z, z' = x*y-b*z with s = b = 1; u = (x+y)/2, v = (x-y)/2.
procedure ddt f; df(f,u)*g$
v:=z:=g:=0$
repeat <<
  forcing:=(u+v)*(small^2*r+small^3*q-small*z)/2;
  g:=forcing;
  resv:=-ddt v-2*v-forcing;
  v:=v+resv/2;
  resz:=-ddt z-z+small*(u^2-v^2);
  z:=z+resz
>> until resv=0 and resz=0;
length num g;
sub(u=1,r=1,q=1,small=1,g);
end;
