% A product loop multiplies on the left, and a part that is not there is 0.
off nat$
operator p; noncom p;
for k:=1:3 product p(k);
for each m in {mat((0,1),(0,0)),mat((0,0),(1,0))} product m;
part({a,b},3)+part(a*b,-3)+part(a,1);
load_package taylor;
s := taylor(cos y,y,0,6)$
{part(s,0),part(s,1),part(s,3)};
(a+b)//c*d;
end;
