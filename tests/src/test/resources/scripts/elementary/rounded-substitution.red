% A short decimal in an expanded polynomial, whose terms cancel in forty digits.
% The values are those of the factored forms: 0.01^20, and the product of 19.5-k.
off nat$
p:=(x-1)^20$ q:=for k:=1:20 product (x-k)$
on rounded;
sub(x=1.01,p);
sub(x=1.1,p*y+x);
sub(x=19.5,q);
end;
