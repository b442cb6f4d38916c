% Factors of trinomials, and of products in three variables.
% Cost: factorisation.
off nat$
for n:=2:90 sum length factorize(x^n+x+1);
for n:=1:60 sum length factorize((x+y+n)^3*(x^2-n*y*z+1)*(x^3+y^3*z+n*x+2));
end;
