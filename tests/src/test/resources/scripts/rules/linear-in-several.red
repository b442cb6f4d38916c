% The second argument of a linear operator may list several variables.
% The output is by the definition: Reduce takes everything out, even x and z.
off nat$
operator l; linear l; depend u,z;
l(a*x*z+2*b*u+c,{x,z});
l(x/(a*z),{x,z},n);
end;
