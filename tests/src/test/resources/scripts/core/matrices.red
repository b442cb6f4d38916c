% Matrix values.
off nat;
m:=mat((1,p),(q,2)); m^2-3*m; m^(-1); det m; trace(m*tp m); m(1,2):=0$ m; 1/m;
matrix v(2,1); v(1,1):=s$ m*v; q:=4$ m*v; df(v*s^2,s); sub(s=2,v); length v;
k:=m$ k(2,2):=9$ m;
end;
