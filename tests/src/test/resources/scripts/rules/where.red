% Rules that hold for one expression.
off nat;
operator f; s:=(y+1)^3+f(y)$ (s where y^2=>0); s; (s where y=>z); (s where f(~a)=>a^3,y^3=>1);
c:=5$ (c+y where c=>1); c; ((s where y=>z) where z^2=>2);
r:={f(~a)=>a+1,y^2=>w}$ (s where r); let r; s; clearrules r; s;
b:=y+1 where y=>2; b;
procedure cut(p,n); (p where y^n=>0)$ cut(s,2); cut(s,3); cut(s,2);
for n:=1:3 collect (s where f(y)=>n);
% Single rules come first, and then the later list.
older:={which=>1}$ newer:={which=>2}$
{(which where older,newer), (which where which=>3,older), (which where older,which=>4,which=>5)};
end;
