% Procedures, blocks and their local names.
off nat;
procedure cheb(n,z); if n=0 then 1 else if n=1 then z else 2*z*cheb(n-1,z)-cheb(n-2,z)$
cheb(6,y); cheb(4,1/2); cheb(3,cheb(2,y))-cheb(6,y);
procedure horner(l,z); begin scalar s; for each c in l do s:=s*z+c; return s end$
horner({1,-2,0,5},w); s;
procedure bump(n); <<n:=n+1; count:=count+n; n>>$
count:=0$ m:=4$ bump m; bump(m); m; count;
stored:=n^2$ procedure peek(n); stored+n$ peek(3);
procedure halve(n); begin integer k;
again: if not evenp n then return {k,n}; n:=n/2; k:=k+1; go to again end$
halve 96;
procedure idle(); begin scalar z; z:=1 end$ idle()+2;
1+begin scalar z; z:=begin return 5 end; return 2*z end;
end;
