% Which unknowns stay free, and the conditions on parameters.
off nat;
solve({x+y,y+z},{x,y,z});
solve({x+y+z+w=1,x-z=2},{w,z,y,x});
solve({x+y+z,x+2*y+3*z},{z,x,y});
solve(x=1,{x,y});
solve({x+i*y=1,i*x+y=2},{x,y});
solve({x/y=2,x+y=3},{x,y});
solve((a^2-1)*x=(a+1)*(a+2),x);
solve({x=a*z+1,0=b*z-y},{z,x}); assumptions;
solve({x=2*z,z=2*y},{z}); requirements;
solve(sin(x)+x=1,sin(x));
solve({x=1,y=2});
off solvesingular;
solve({x+y=0},{x,y});
end;
