% A rule reads its right side when it fires.
off nat;
depend u,x,t; let df(u,t)=>g; g:=0$ df(u^2,t); g:=df(u,x,2)$ df(u,t,2); df(u,x,t);
g:=g+u*df(u,x)$ df(u,t,2); s:=df(u,t)$ g:=1$ s; df(u,t);
operator f; let f(~a)=>a*scale; v:=f(2); scale:=3$ v; f(2); scale:=4$ f(2);
calls:=0$ procedure counted(a); <<calls:=calls+1; a>>$ let f(~a)=>counted(a); f(1); f(1); calls;
array table(1); let f(~a)=>a*table(1); f(2); table(1):=5$ f(2);
let f(~a)=>1 when a>limit1; limit1:=3$ f(2); limit1:=1$ f(2);
end;
