% Rules from the last result, with decimals, for higher derivatives and with a negated denominator.
off nat$
operator f,g,h,k;
a^2-b$
for all a,b such that a neq b saveas f(a,b);
{f(b,a),f(1,1)};
rules := {g(0.25) => 1.5e-3, g(0.5*~y) => 2.0*y};
{g(1/4),g(z/2)} where rules;
rhs second rules;
let {df(h(~y),~y) => k(y,1), df(h(~y),~y,3) => k(y,3)};
{df(h z,z,2),df(h z,z,3)};
let int(h(~y)/(1-~y),~y) => k(y,0);
int(h(z)/(1-z),z);
for all m let int(h(z)/(m-z)^2,z) = k(m,2), int(h(z)/(z-m)^3,z) = k(m,3);
{int(h(z)/(c-z)^2,z),int(h(z)/(z-w)^3,z)};
end;
