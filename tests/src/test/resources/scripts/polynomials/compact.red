off nat$
circle := {sin(x)^2+cos(x)^2=1}$
compact(a*sin(x)^2+a*cos(x)^2+b*sin(x)^2,circle);
compact((1-sin(x)^2)^3*r/(1-cos(x)^2),circle);
compact(s*(1-sin x^2)+c*(1-cos x^2)+sin x^2+cos x^2,circle);
compact(x+y+z+w,{x+y=a});
