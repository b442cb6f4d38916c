% The constructors and selectors of linalg.
off nat;
load_package linalg;
m := mat((1,3,5),(-4,3,7),(8,6,4))$
diagonal({x,mat((1,2),(3,4))});
block_matrix(2,2,{m,tp mat((1,2,3)),mat((4,5,6)),mat((x))});
kronecker_product(mat((1,2),(3,4)),mat((x,y,z)));
augment_columns(m,{3,1});
get_rows(m,{1,3});
remove_columns(m,{1,3});
sub_matrix(m,{3,1},{2,1});
add_columns(m,1,2,x);
add_to_rows(m,{1,2},x);
mult_columns(m,3,x);
swap_rows(m,1,3);
rows_pivot(m,1,1,{3});
copy_into(mat((x,y)),m,3,2);
hilbert(2,x);
vandermonde({0,x,2*y});
char_poly(m,x);
coeff_matrix({x+y+4*z=10,y+x-z=20,x+y+4});
hessian(x*y*z+x^2,{w,x,y,z});
first lu_decom m; second lu_decom m;
if squarep m then 1 else 0;
if matrixp x then 1 else 0;
first lu_decom mat((1,100),(2,1000));
second coeff_matrix(b=1,y+z,a+c);
end;
