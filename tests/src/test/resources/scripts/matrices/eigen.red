% Eigenvectors modulo each factor of the characteristic polynomial.
off nat;
mateigen(mat((a,b),(c,d)),l);
mateigen(mat((2,-1,1),(0,1,1),(-1,1,1)),l);
mateigen(mat((1,1,1),(1,1,1),(1,1,1)),l);
mateigen(mat((1,2,3),(4,5,6),(7,8,10)),l);
mateigen(mat((0,i),(-i,0)),l);
mateigen(mat((1/a,1),(1,0)),l);
mateigen(mat((3,0,0),(0,1,0),(0,0,2)),l);
mateigen(mat((a,1),(0,b)),l);
mateigen(mat((1,0),(1,2)),l);
end;
