% on factor and off exp put sums first, by their leading terms.
% layout: exact
off nat$
on factor;
2*p^2 - 2; 1 - p^2; p^6 - 1; (p^2 - 1)/(q^2 - 4);
(p + 1)*(p - 2)*(2*p + 1)*(3*p + 2)*(p + q)*p^3;
-(p + 1)^2*(q - p); sin(p^2 - 1);
on div; (p^2 - 1)/(2*q); off div, factor;
off exp;
2*(p + 1)*r*(a + b)^2; (p + 1)^2*sin(p)*log(p); (p + 1)^2/(q + 1)^3; (p + 1)^2 + q;
end;
