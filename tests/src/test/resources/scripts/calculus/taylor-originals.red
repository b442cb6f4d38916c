off nat$
load_package taylor;
sub(x=a,taylor(e^x,x,a,2));
on taylorkeeporiginal;
taylor(sin x,x,0,3);
int(taylor(sin x,x,0,3),x);
