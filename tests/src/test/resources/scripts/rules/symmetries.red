% Declared properties of operators.
off nat;
operator s,a,ev,od,p,q; symmetric s; antisymmetric a; even ev; odd od; noncom p,q;
s(y,z)-s(z,y); a(y,z)+a(z,y); a(y,y); a(1,2,3)+a(2,3,1); ev(-y)+od(-y); od(0); od(z-y);
(p(1)+q(1))^2; p(1)*y*q(1)-q(1)*p(1)*y; let q(~k)*p(~k)=>p(k)*q(k)+1; q(1)*p(1)^2;
end;
