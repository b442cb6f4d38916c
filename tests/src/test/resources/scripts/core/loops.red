% Loops and their variables.
off nat;
for k:=10 step -3 until 0 collect k^2;
for k:=1/2 step 1/2 until 2 sum x^(2*k);
for k:=3:2 sum k; for k:=3:2 product k; for k:=3:2 collect k;
for each p in {1,y,y^2} product (1+p);
for a:=1:3 join for b:=a:3 collect a*10+b;
held:=k*x$ for k:=1:3 sum held;
top:=3$ for k:=1:top do <<if k=2 then top:=5; write k>>;
for k:=1:9 do <<write k; k:=2*k>>;
n:=27$ steps:=0$
while n neq 1 do <<n:=if evenp n then n/2 else 3*n+1; steps:=steps+1>>;
steps;
repeat <<n:=n*x+1>> until deg(n,x)>=3; n;
for i:=1:3 sum i^2; i^2;
end;
