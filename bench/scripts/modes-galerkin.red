% Quadratic interactions of modes whose amplitudes are polynomials in two parameters.
% Cost: products in too many kernels to pack, most of which are rare.
off nat$
modes:=30$
operator w;
procedure shape(k,n); for j:=0:9 sum for l:=0:9-j sum (1+remainder(j*k+l*n,7))*r^j*s^l$
u:=for k:=1:modes sum w(k)*shape(k,1)$
for n:=2:4 do begin
  v:=for k:=1:modes sum w(k)*shape(k,n);
  flux:=u*v;
  write n,": ",length flux," ",sub(r=1,s=2,coeffn(coeffn(flux,w(1),1),w(modes),1))
end;
end;
