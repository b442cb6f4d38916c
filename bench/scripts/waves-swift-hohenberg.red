% The amplitude equation of a Swift-Hohenberg equation, with an operator for exp(i*x).
% Cost: powers of series under rules for products of that operator.
off nat$
operator cis,response; linear response;
let { cis(~p)*cis(~q) => cis(p+q), cis(~p)^~n => cis(n*p), cis(0) => 1,
      df(cis(~p),x) => i*df(p,x)*cis(p) };
let { response(cis(~~n*x),x) => cis(n*x)/(1-n^2)^2 when n^2 neq 1,
      response(cis(x),x) => 0, response(cis(-x),x) => 0, response(1,x) => 1 };
depend a,t; depend b,t;
let { df(a,t) => ga, df(b,t) => gb, eps^11 => 0 };
u:=eps*(a*cis(x)+b*cis(-x))$ ga:=gb:=0$
for pass:=1:10 do <<
  res:=-df(u,t)+eps^2*r*u-u-2*df(u,x,2)-df(u,x,4)+q*u^2-c*u^3-u^5;
  ga:=ga+coeffn(res,cis(x),1)/eps;
  gb:=gb+coeffn(res,cis(-x),1)/eps;
  u:=u+response(res,x) >>;
{length num u,length num ga};
end;
