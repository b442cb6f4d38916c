% A recursive count, and the statistics of a linear congruential sequence.
% Cost: procedures and loops on small integers.
off nat$
procedure paths(m,n); if m=0 or n=0 then 1 else paths(m-1,n)+paths(m,n-1)$
paths(11,11);
r:=1$ total:=0$
for k:=1:100000 do << r:=remainder(75*r+74,65537); total:=total+floor(r/100)+abs(r-k) >>;
total;
end;
