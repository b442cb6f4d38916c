% A stored value is simplified again at each use, and never written back.
off nat;
s:=(m+n)^2; m:=3; s; n:=m-k; s; clear m; s; n; clear n; s;
array h(2); h(1):=r^2+1$ r:=w+1$ h(1); clear r; h(1); h(0);
l:={r,{r^2,r=2*w}}$ r:=5$ l; clear r; l;
mm:=mat((r,1),(0,r^2))$ let r^2=>r+1; mm; clearrules r^2=>r+1; mm;
operator f; f(r):=7$ y:=f(w)+f(r); w:=r$ y; clear w; y; clear f(r); y;
c1:=c2+1$ c2:=c3+1$ c3:=c4+1$ c1; c3:=0$ c1; clear c2; c1;
q:=1/(r-w)$ r:=w+2$ q; r:=2*w$ q;
end;
