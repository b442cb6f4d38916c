% A rule that takes its argument apart follows the printing switches and declarations.
off nat;
operator head1; let head1(~p) => part(p,1);
head1(a*x+a*y);
off allfac; head1(a*x+a*y);
order y; head1(a*x+a*y);
factor x; head1(a*x+a*y);
end;
