% Heat spreading along a slab with a temperature-dependent source and shear flow.
% Cost: derivatives through dependent variables, and a linear operator.
off nat$
let d^9=>0;
depend u,x,t;
let df(u,t)=>g;
operator up; linear up;
let { up(1,y) => y, up(y^~~n,y) => y^(n+1)/(n+1) };
procedure mean f; sub(y=1,up(f,y))$
c:=u$ g:=0$
repeat <<
  res:=-df(c,t)+df(c,y,2)+d^2*df(c,x,2)-d*y*c*df(c,x)+d^2*r*c;
  change:=mean res;
  g:=g+change;
  shape:=up(up(change-res,y),y);
  c:=c+shape-mean shape
>> until res=0;
length num c;
sub(x=0,sub(r=1,d=1,u=1/(2-x),g));
end;
