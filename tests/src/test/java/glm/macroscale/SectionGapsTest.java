package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The gap of each kind of cross-section, and what each refuses. Capitals stand for common parts.
 */
class SectionGapsTest {
  private static String expanded(String arguments) {
    return model(
        arguments
            .replace("WALLS", WALLS)
            .replace("SHEAR", "df(c,t) = -y*df(c,x) + df(c,y,2)")
            .replace("LINE", "space={x}, across={v,-infinity,infinity}")
            .replace("SITES", "space={x}, sites={j=x}")
            .replace(
                "DUCT", "df(c,t) = -y*df(c,x) + df(c,y,2) + df(c,z,2), space={x}, across={y,z}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          df(f,t)=-v*df(f,x)+g*df(v*f+df(f,v),v), LINE | conditional | g
          df(f,t)=-v*df(f,x)+3*(exp(-v^2)/sqrt(pi)*mean(f)-f), LINE | holds | 3
          df(f,t)=-y*df(f,x)+mean(f)+2*y*mean(y*f)-f, space={x}, across={y,-1,1} | holds | 1/3
          df(p,t)=-cos(th)*df(p,x)-5*df(p,th)+2*df(p,th,2)+mean(p)-p, space={x}, period={th=2*pi} | holds | 3
          SHEAR, space={x}, across={y,0,1}, boundary={at(y=0,c=0), at(y=1,c=0)}, eigenvalues={-pi^2} | holds | 4*pi**2
          SHEAR, space={x}, across={y,0,1}, boundary={at(y=0,c=0), at(y=1,c=0)}, eigenvalues={-pi^2}, order=5 | fails | 4*pi**2
          SHEAR+2*df(c,y), space={x}, across={y,0,pi}, boundary={at(y=0,2*c+df(c,y)=0), at(y=pi,2*c+df(c,y)=0)} | holds | 2
          df(c,t)=-y*df(c,x)+df((1+a*y)*df(c,y),y), WALLS, positive={a} | holds | unknown
          {SHEAR, df(s,t)=a*at(y=1,c)-s}, space={x}, across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=s-a*c)} | conditional | unknown
          {SHEAR, df(s,t)=-a*at(y=1,c)-s}, space={x}, across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=s+a*c)}, positive={a} | undecided | unknown
          SHEAR+2*(c-mean(c)), WALLS | holds | pi**2-2
          df(p,t)=-cos(th)*df(p,x)+df(p,th,2), space={x}, period={th=2*pi}, eigenvalues={0,-1}, amplitude={a=mean(p), b=mean(p*cos th), c=mean(p*sin th)} | numerical | 4
          SHEAR, space={x}, across={y,0,pi}, boundary={at(y=0,c=0), at(y=pi,c=0)}, eigenvalues={-4}, amplitude={u=mean(y*c)} | fails | 1
          {df(c,t)=df(c,y,2)+ra*df(p,x), df(p,y,2)=df(c,x)}, space={x}, across={y,0,pi}, boundary={at(y=0,{p=0,df(c,y)=0}), at(y=pi,{p=0,df(c,y)=0})} | numerical | 1
          {df(p,t)=df(q,x), q=df(p+q,x)}, space={x} | holds | infinity
          c(j,t+1)=3/4*(c(j+1,t)+c(j-1,t))-c(j,t-1)/2, SITES | holds | log(2)
          c(j,t+1)=c(j,t-1)+c(j+1,t)-c(j-1,t), SITES | none | 0
          """)
  void gaps(String arguments, String verdict, String rate) {
    String script = expanded(arguments) + "g1 := gap m$ ";
    assertEquals("verdict=" + verdict, value(script + "first g1;"));
    assertEquals(value(rate + ";"), value(script + "rhs third g1;"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SHEAR, space={x}, across={y,0,1}, boundary={at(y=0,df(c,y)=0)} | a boundary condition is missing: the equations have the order 2 in y
          SHEAR, space={x}, across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=0), at(y=1,c=0)} | there is a surplus boundary condition
          SHEAR, space={x}, across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=-c)} | digits=
          SHEAR+sub(y=1,c)-c, WALLS | sub cannot take a field at another point
          SHEAR+20*(c-mean(c)), WALLS | a fast mode is unstable
          {SHEAR+20*c-s, df(s,t)=600*mean(c)-30*s}, WALLS | a fast mode is unstable
          SHEAR+df(c,th,2)+15*(int(c,th,0,2*pi)/(2*pi)-mean(c)), WALLS, period={th=2*pi} | a fast mode is unstable
          SHEAR+df(c,x)/(2*y-1)^2, WALLS, order=1 | a coefficient is infinite inside the cross-section, at y=1/2
          df(f,t)=-v*df(f,x)+df((v-1)*f+df(f,v),v)+exp(-v^2/2)/sqrt(2*pi)*mean(f)-f, LINE | has two different Gaussians
          SHEAR, space={x}, across={y} | the option across must be like
          df(f,t)=-v*df(f,x)+df(v^3*f+df(f,v),v), LINE | is no Gaussian
          df(f,t)=-v*df(f,x)+df(f,v,2), LINE | is no Gaussian
          df(f,t)=-v*df(f,x)+exp(-v^4)*mean(f)-f, LINE | is no Gaussian that decays
          df(f,t)=-v*df(f,x)-f, LINE | nothing holds the fields together
          df(f,t)=-v*df(f,x)+mean(f)-f, LINE | an integral over an unbounded direction diverges
          df(f,t)=-v*df(f,x)-df(v*f+df(f,v),v), LINE | a fast mode is unstable
          df(f,t)=-y*df(f,x)+f-mean(f), space={x}, across={y,-1,1} | a fast mode is unstable
          df(f,t)=-y*df(f,x)+mean(f)+4*y*mean(y*f)-f, space={x}, across={y,-1,1} | a fast mode is unstable: the eigenvalue 1/3
          df(p,t)=-cos(th)*df(p,x)+df(sin(th)*p+df(p,th),th), space={x}, period={th=2*pi} | digits=
          df(p,t)=df(p,x,2), space={x}, period={z=1} | the option period names z
          DUCT | is the region inside the curves of the option boundary
          DUCT, boundary={at(y=0,df(c,y)=0), at(z=0,df(c,z)=0)} | enclose no ellipse, triangle or parallelogram
          DUCT, boundary={at(y^2-z^2=1,df(c,y)=0)} | enclose no ellipse
          DUCT, boundary={at(y^2+z^2=1,y*df(c,y)+z*df(c,z)=0)}, amplitude={u=at(y^2+z^2=1,c)} | takes values along a curved wall
          {df(u,t)=df(u,x,2)-df(p,x), df(u,x)=0}, space={x} | is fixed only by its gradient in space
          {df(p,t)=df(p,x,2)-p+q, p-q=0, p+q=0}, space={x} | a constraint is surplus or inconsistent
          {df(p,t)=df(q,x)+q, df(p,x)+p=0}, space={x} | the constraints are inconsistent
          df(p,x)=p, space={x} | has no derivative in the time t, and nothing else has one
          c(j,t+1)=3*c(j,t)-2*c(j-1,t-1), SITES | lies outside the unit circle
          c(j,t+1)=c(j-1,t)/2, SITES | one step multiplies them by 1/2
          c(j,t+1/2)=c(j-1,t), SITES | must be a whole number of steps
          df(c(j,t),t)=c(j-1,t-1)-c(j,t), SITES | both shift the time and have a derivative in it
          df(c,t)=df(c,x,2), space={x}, timestep=1 | the option timestep needs fields
          c(j,t+1)=c(j-1,t), SITES, timestep=-1 | the timestep must be a positive constant
          """)
  void refusals(String arguments, String cause) {
    String report = Scripts.error(LOAD + expanded(arguments));
    assertTrue(report.contains(cause), report);
  }
}
