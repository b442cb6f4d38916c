% Lists and equations.
off nat;
l:={a,b+1,{c,2}}; first l; second l; third l; rest l; reverse l; length l; length {};
0 . l; append(l,{z}); l; part(l,3,1); part(l,-1); part(l,2):=w; l;
k:=1 . l$ j:=2 . l$ k; j; append(rest l,{p}); append(rest l,{q}); l;
if b+1 member l then yes else no; if c member l then yes else no;
eq1:=y^2=(a+1)^2; lhs eq1; rhs eq1; a:=1$ eq1; sub(y=3,{y,eq1});
end;
