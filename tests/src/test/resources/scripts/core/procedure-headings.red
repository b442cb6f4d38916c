% Every form of heading, and operators written in unusual ways.
off nat$
procedure area(a,b) = a*b/2$
area(3,h);
procedure succ n := n+1$
succ succ 1;
procedure scaled(p:integer,q:real,r:real):real; p*q+r$
scaled(2,3,4);
infix avg; precedence avg,+;
procedure u avg v; (u+v)/2$
1+3 avg 8*k;
(1+g)***2;
second divide(17,5);
length divide(y^2,y+1);
7 mod (4);
end;
