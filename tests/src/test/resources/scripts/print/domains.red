% Terms under on complex, on rounded and on rational, with noncommuting factors, and in equations.
% layout: exact
off nat$
operator n; noncom n;
2*p*n(1); p*n(1)*n(2)/q; p*n(1) + q*n(1);
q = 6*p - 2;
on complex; (1 + 2*i)*p - 2*i*q; on div; (1 + 2*i)/3*p + 2*i/3*q; off div, complex;
on rounded; 1.5e20*p; 2^100; sqrt p; (2*p + 4)/3; off rounded;
on rational; p/2 + q/3; off rational;
on rat; order p; factor q; (p*q + r)/(2*p);
end;
