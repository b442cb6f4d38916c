% Quoted data, property lists, procedures and loops of symbolic mode.
symbolic procedure total l; if null l then 0 else car l + total cdr l;
lisp total '(1 2 3 4);
symbolic procedure backwards l;
  begin scalar r;
  more: if null l then return r;
    r := car l . r; l := cdr l;
    go to more
  end;
lisp backwards '(a (b . c) "d" 4);
lisp put('apple, 'colour, 'red);
lisp deflist('((pear green) (plum blue)), 'colour);
lisp for each f in '(apple pear fig) collect get(f, 'colour);
lisp <<flag('(pear), 'ripe); prin2t flagp('pear, 'ripe); prin2t flagp('plum, 'ripe); 1>>;
lisp for k := 1:5 sum k*k;
lisp assoc('b, '((a . 1) (b . 2)));
lisp append(explode 'ab, list(length '(1 2), cadr '(x y)));
end;
