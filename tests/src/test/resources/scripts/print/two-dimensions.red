% Exponents, fractions, matrices, lists and line breaks in two dimensions.
% layout: exact
operator h;
(p + 2*q^2)^3/(5*r^(n/2));
-3/7; e^(p^2)*h(p/q, -1);
long := (p + q/2 + r + 1)^4;
off nosplit; long; on nosplit;
off ratpri; (p + 1)/q^2; on ratpri;
m := mat((p/2, -1), (q^2, p + q));
mat(((p + q)^6, (p - q)^6));
{p = 1/2, {q, r^2}};
for k := 1:5 collect (p + k)^2;
write "so ", p/q, " and ", q^2;
3^200;
linelength 30$
(p - q)^7;
end;
