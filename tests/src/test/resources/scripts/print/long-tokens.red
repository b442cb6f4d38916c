% Integers and strings longer than a line, and a file's line length.
% layout: exact
linelength 30$
3^80*p^2 + 7^50*q;
write "a long string that needs more than a line";
off nat;
3^80/7^30; p + 7^50*q + 7^60;
linelength 100$
out "wide.red";
write "s := ""a string of more than eighty letters, which a file must not split in two pieces""";
write ";end";
shut "wide.red";
in "wide.red"$
s;
end;
