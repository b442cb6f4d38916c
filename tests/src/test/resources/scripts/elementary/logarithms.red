% What logarithms simplify, with and without expandlogs.
off nat;
{log(x^2),log(1/x),log(2/3),log 4,log(1/4),log(e^(x+y))};
{log10 1000,logb(8,2),logb(x,e),logb(b^3,b)};
on expandlogs;
{log(12/5),log(x*y)};
off precise;
{log(x^2*y/z),log(2*x+2),log sqrt x};
end;
