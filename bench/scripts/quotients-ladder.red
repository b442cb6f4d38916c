% The inverse of a chain's stiffness matrix, with a symbol for each kind of spring.
% Cost: greatest common divisors of multinomials.
off nat$ on gcd,ezgcd$
n:=12$
operator k;
matrix m(n,n);
for j:=1:n do <<
  m(j,j):=s+k(remainder(j,4))+k(remainder(j+1,4));
  if j<n then m(j,j+1):=m(j+1,j):=-k(remainder(j+1,4)) >>;
inverse:=1/m$
compliance:=for j:=1:n sum inverse(j,j)$
{length num compliance, length den compliance};
(sub(s=1,df(compliance,s)) where k(~j)=>j+1);
end;
