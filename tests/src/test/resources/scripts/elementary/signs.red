% abs and sign, alone and under rules for the signs of names.
off nat;
{abs(x^2*y),abs(x/y),abs(2*x+4*y),abs(1-x),abs(i*x),abs(sin 4)};
{sign(-2*x),sign(1-x),sign(x^3),sign(x^2+1),sign(sqrt 2-pi)};
let sign(c)=>1,sign(d)=>-1,sign(-a-b)=>-1;
{abs(c*x),abs(c*d),abs(c-d),abs(-a-b),sqrt(c^2)};
{sign(x/d),sign(c+1),sign sqrt c,sign(a+b)};
end;
