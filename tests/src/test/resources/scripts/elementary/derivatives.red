% Derivatives come in Reduce's forms.
off nat;
for each f in {cot x,sec x,csc x,coth x,csch x} do write df(f,x);
for each f in {asin x,acos(x/2),asec x,asinh x,acosh x,asech x,acsch x} do write df(f,x);
for each f in {atan2(y,x),log(x/(x+1)),log10 x,abs(x^2-1),erf x,gamma x} do write df(f,x);
end;
