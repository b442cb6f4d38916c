% A Hankel determinant of symbols.
% Cost: minors, and sums of many terms.
off nat$
n:=8$
operator h;
matrix m(n,n);
for j:=1:n do for k:=1:n do m(j,k):=h(j+k);
length det m;
end;
