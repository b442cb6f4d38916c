% layout: exact
off nat$ off allfac$
operator p;
noncom p;
factor p,s;
s*p(1)*a+s*p(1)*b+s*p(2)*c+p(1)*a+p(1)*b;
p(1)*p(2)*a+p(1)*p(2)*b+p(2)*p(1)*a;
on div;
a := s*(x/2+1/3)+s^2/(1+w^2)$
on rounded;
print_precision 4;
a;
print_precision 3;
