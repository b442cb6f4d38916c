% The order of factors, and where a minus sign goes.
off nat;
factorize((x+y)^2*(x-y)*(y+1)^3*(y-2));
factorize((x+y+1)*(x+y)*(x+1)*(x+2*y)*(x+z));
factorize(x^12-1);
factorize(1-x^2); factorize(-(x+1)^2); factorize(-x^3*y^2); factorize(-6*x);
factorize(-12); factorize(-18); factorize(-36); factorize 1;
factorize(2^64+1);
lcm(1-x,x+1); gcd(-x,0);
nextprime(10^20); nextprime(-5);
on ifactor; factorize(-12*x); off ifactor;
on nopowers; factorize(4*x^2*(x+1)); off nopowers;
on complex;
factorize(x^4-1);
factorize(8*x^2+2);
factorize(x^2+2*i*x-1);
gcd(x^2+1,x+i);
end;
