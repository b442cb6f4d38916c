off nat$
residue(1/(x^2-1),x,1);
residue(e^x/x^3,x,0);
residue(sin x,x,0);
residue(1/(x^2+a^2)^2,x,i*a);
residue(tan x,x,pi/2);
residue(1/x^2,x,0);
poleorder(sin x,x,0);
poleorder(1/sin(x)^2,x,0);
