% Rules without pattern variables.
off nat;
operator f; let f(1)=p, f(y)=q; {f(1),f(y),f(z),f(2-1)};
let w=p+q; s:=w^2; p:=1$ w; clear w; w; s; clear p;
let y*z=>k; (y+z)^3; y^2/z; clear y*z; (y+z)^2;
let y^3=>y+1; y^7; 1/y^4; clear y^3; y^7;
let a+2*b=c; a^2; clear a; let m/n=r; m^2/n;
match u^2*v=h; u^2*v+u^3*v+u^2*v^2+u^2*v*z;
end;
