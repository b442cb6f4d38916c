% An iteration that uses rules, truncation and linear operators together.
off nat;
depend s,t; let df(s,t)=>g; operator inv; linear inv;
let inv(z^~~n,z)=>(z^(n+2)-z)/(n+1)/(n+2), inv(1,z)=>(z^2-z)/2;
u:=s*z$ g:=0$ let d^4=>0;
for pass:=1:6 do begin
  res:=-df(u,t)+df(u,z,2)+d*u^2;
  edge:=sub(z=1,df(u,z)-u);
  fix1:=-inv(res,z);
  gain:=-3*(edge+sub(z=1,df(fix1,z)-fix1));
  g:=g+gain; u:=u+fix1+gain*inv(z,z)
end;
g; coeffn(u,d,2); res; edge;
end;
