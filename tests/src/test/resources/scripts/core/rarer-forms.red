% Rarer spellings and declarations.
off nat$
a plus b times c;
if 1 lessp 2 then 3 expt 2;
matrixproc twice w; 2*w$
m := mat((1,2),(3,4))$
twice m + m;
(1+m)*m;
m*(2*x+m-1);
procedure fib n; <<calls := calls+1; if n<3 then 1 else fib(n-1)+fib(n-2)>>$
remember fib;
calls := 0$
fib 20;
calls;
off combinelogs;
on commutedf;
solve(sqrt x-2);
multiplicities!*;
on complex;
x/(2*b+4*i);
share n;
let d = for k:=1:n sum y^k;
for n:=2:3 do write d;
