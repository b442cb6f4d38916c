% Taylor series in two dimensions and as text that reads back.
% layout: exact
load_package taylor;
s := taylor(exp p, p, 0, 7);
q*s;
taylor(log p, p, 1, 3);
taylor(1/(1 + p), p, infinity, 3);
taylor(exp(p + q), p, 0, 1, q, 0, 1);
taylorprintterms := 2$ s;
off nat;
taylor(-2*q*sin(p)/3, p, 0, 3);
taylor((1 + p)^n, p, 0, 2);
taylor((r - q)*exp(p)/2, p, 0, 1);
end;
