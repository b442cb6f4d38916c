% Truth values.
off nat;
procedure say(c); if c then 1 else 0$ {say 0,say y,say(1/2)};
if y+2>y+1 then 1 else 0; if (y+1)^2=y^2+2*y+1 then 1 else 0; if y neq z then 1 else 0;
if 1/3<1/2 and not(2<=1) or 1/0 then 1 else 0;
for each v in {3,1/2,y,2*y,-4} collect if fixp v then 2 else if numberp v then 1 else 0;
if freeof(y^2+sin z,z) then 1 else 0; if freeof(y^2,z) then 1 else 0;
(if 1>2 then 5)+1; if {1,y}={1,y} then 1 else 0; if ordp(a,b) then 1 else 0;
end;
