% A dense product in five variables.
% Cost: multiplying and collecting terms.
off nat$
f:=(1+a+2*b+3*c+4*d+5*g)^10$
length(f*(f+a));
end;
