% sub and df.
off nat;
sub(a=b,b=a,a^2/b+a); sub({y=y+1},y^3); operator f; sub(y=2*z,f(y,f(y))+sin y);
sub(f(y)=3,f(y)^2+f(z)); depend u,y,z;
df(u^3*y,y); df(u,z,y,z); df(1/u,y,2); df(f(y)*y,y); df(f(y^2),y);
sub(u=y^2*z,df(u,y,z)+u); sub(y=0,df(f(y),y)); sub(y=1,y*u);
df(df(u,y)^2*u,df(u,y)); g:=df(u,y)+df(u,z)$ nodepend u,z; g; depend u,z; g;
depend w,u; df(w,y); df(w,s); df(y^n,y); df(exp(y*u),y);
end;
