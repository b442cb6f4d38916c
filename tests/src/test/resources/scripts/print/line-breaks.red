% Where a line breaks, and where the next one starts.
% layout: exact
operator h;
linelength 30$
v := aaaaaaaaaaaaaaa + bbbbbbbbbb;
v := aaaaaaaaaa + bbbbbbbbbb + cccccccccc;
write "so ", aaaaaaaaaaaaaaaa + bbbbbbbbbb;
4*(aaaaaaaaaaaaaaaaa + bbbbbbbb);
h(yyyy, aaaaaaaaaaaaaaa + bbbbbbbbbb);
(aaaaaaaaaaaaaaa + bbbbbbbbbbbbbbb + cccccccccc)/(ddddddd*eee + f);
off nat;
(p - q)^6;
end;
