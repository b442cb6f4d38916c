% Rules on derivatives.
off nat;
operator f,u; let df(f(~a),~a)=>f(a)^2; df(f(y),y,2); df(f(y^2),y);
depend u,x,t; let df(u(~k),t)=>u(k+1)-u(k-1); df(u(j)^2,t); df(u(0),t,2); df(u(1),x,t);
depend w,x,z; let df(w,x,2)=>-k^2*w; df(w,x,5); df(w,x,2,z); df(w,x);
clear df(w,x,2); df(w,x,5);
depend v,xx; depend xx,x; let df(v,x)=>d*df(v,xx); df(v^2,x);
end;
