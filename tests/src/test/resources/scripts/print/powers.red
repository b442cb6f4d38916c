% Powers of one base merge, and so do equal powers of integers.
% layout: exact
off nat$
operator h;
sqrt 30*p; sqrt(2*p); sqrt 6*p + sqrt 3*q + sqrt 2*p; 1/sqrt 6; 6^(2/3);
e^p*e^(2*q); p^n*p^m*q; 2^n*3^n*sqrt 5; (-1)^n*2^n;
h(sqrt p) + h(log p) + h(tan p) + h(e^p);
on div; e^(p - q); p/sqrt q; 1/sqrt 6;
end;
