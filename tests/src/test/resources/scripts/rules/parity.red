% A literal rule on an odd or even function holds for either sign of the argument.
off nat;
let sin(-x)=>y; sin(x); sin(-x);
let cos(b-a)=>c; cos(a-b); cos(b-a); cos(2b-2a);
let atan(-x)=>w; atan x;
clear sin(-x); sin x;
end;
