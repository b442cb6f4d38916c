% Powers of an element of the Weyl algebra in two positions and two momenta, in normal order.
% Cost: rules on non-commuting neighbours.
off nat$
operator q,p; noncom q,p;
let { p(~j)*q(~k) => q(k)*p(j)+(if j=k then h else 0),
      q(~j)*q(~k) => q(k)*q(j) when j>k, p(~j)*p(~k) => p(k)*p(j) when j>k };
energy:=p(1)^2+p(2)^2+q(1)^2*q(2)+w*q(2)$
power:=1$
for n:=1:11 do << power:=power*energy; write n,": ",length power >>;
end;
