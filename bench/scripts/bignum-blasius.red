% The power series of Blasius's boundary layer, f''' + f*f''/2 = 0.
% Cost: fractions with thousands of digits.
off nat$
n:=130$
array a(n);
a(0):=1/2$
for k:=1:n do a(k):=-(for j:=0:k-1 sum a(k-1-j)*a(j)*(3*j+2)*(3*j+1))/(2*(3*k+2)*(3*k+1)*3*k);
remainder(num a(n),10^20);
end;
