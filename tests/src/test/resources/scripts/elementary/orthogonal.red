off nat$
load_package specfn;
legendrep(5,x);
legendrep(2,1,x);
legendrep(3,2,x);
legendrep(n,x);
chebyshevt(4,x);
chebyshevu(3,x);
gegenbauerp(3,a,x);
hermitep(4,x);
laguerrep(3,x);
laguerrep(2,a,x);
jacobip(2,a,b,x);
int(legendrep(3,x)^2,x,-1,1);
