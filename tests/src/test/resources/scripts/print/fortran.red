% on fort.
% layout: exact
on fort;
v := (p + q/3)^3/(2*r);
1/2; -7; e^(2*p) + e*p^(1/3) + 100000*q;
m := mat((1, p), (q/2, 0));
(a + b + c + 1)^3;
write "c a comment";
off period; 2*p/3;
on period, fortupper; sin(p)/2;
end;
