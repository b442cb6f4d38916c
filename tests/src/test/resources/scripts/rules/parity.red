% A value given for a negative argument holds for both signs; a pattern sees the sign first.
off nat$
operator f,g,h;
odd f,h; even g;
f(-2):=4$ let f(-x)=>y, g(-x)=>z;
{f(2),f(-2),f(x),g(x),g(-x)};
let h(~j)=>a when j=-1;
{h(-1),h(1),h(-3)};
end;
