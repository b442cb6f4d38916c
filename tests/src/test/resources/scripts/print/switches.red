% The printing switches and declarations, alone and together.
% layout: exact
off nat$
operator h;
v := (2*p*q + 4*p^2*h(q) - 6*p*r^2)/(3*q*r)$
v;
off allfac; v;
on div; v;
on revpri; v;
factor r; v;
factor h; on allfac; v;
off div; on rat; v;
off revpri, rat; remfac r, h; order r, q; v;
order nil; off pri; (p + 1)/(2*q); on pri;
on list; v; off list;
on nero; w := 0; w := 1; off nero;
end;
