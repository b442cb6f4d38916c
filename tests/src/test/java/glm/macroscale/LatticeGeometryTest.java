package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A walk that takes each of its bonds b at rate 1 has the diffusivity tensor sum(b b)/2. */
class LatticeGeometryTest {
  private static final String RATE = "rhs first evolution m";
  private static final String HONEYCOMB =
      """
      {df(a(j,l),t) = b(j,l) + b(j-1,l) + b(j,l-1) - 3*a(j,l),
       df(b(j,l),t) = a(j,l) + a(j+1,l) + a(j,l+1) - 3*b(j,l)},
      space={x,y}, sites={j={3/2,sqrt(3)/2}, l={3/2,-sqrt(3)/2}}, amplitude={u=mean(a+b)/2}""";
  private static final String TRIANGLES =
      "df(c(j,l),t) = c(j+1,l)+c(j-1,l)+c(j,l+1)+c(j,l-1)+c(j+1,l-1)+c(j-1,l+1)-6*c(j,l), space={x,y}";

  @Test
  void aHoneycombIsIsotropicAndItsSitesAgreeWhereTheyAre() {
    String script = model(HONEYCOMB + ", positions={b={1/3,1/3}}, spacing=h");
    assertValue("3*h^2*(df(u,x,2)+df(u,y,2))/4", script, RATE);
    assertValue("u", script, "rhs first subspace m");
    assertZeros(script + "verify macroscale(m,order=4);");
    // Taken at the corner of its cell, b is a bond's length ahead of a.
    assertValue(
        "1", model(HONEYCOMB), "coeffn(rhs second subspace m - rhs first subspace m,df(u,x),1)");
  }

  @Test
  void aTriangularLatticeIsIsotropicToFourthOrderWhateverItsPeriod() {
    String laplacians = "3*(df(u,x,2)+df(u,y,2))/2+3*(df(u,x,4)+2*df(u,x,2,y,2)+df(u,y,4))/32";
    String sites = ", sites={l=x/2+sqrt(3)*y/2, j=x}, order=4";
    assertValue(laplacians, model(TRIANGLES + sites), RATE);
    assertValue(laplacians, model(TRIANGLES + sites + ", period={j=2,l=1}"), RATE);
  }

  @Test
  void axesMayHaveParametersAndNonlinearTerms() {
    String script =
        model("df(c(j),t)=c(j)*(c(j+1)-c(j)), space={x,y}, sites={j={p,q}}, amplitude={u=mean(c)}");
    assertValue("u*(2*df(u,x)+q*df(u,y))", script + "m:=sub(p=2,m)$", RATE);
    assertZeros(script + "verify m;");
  }

  @Test
  void theRangeOfValidityIsTheSameAlongEquivalentDirections() {
    String script = model(HONEYCOMB + ", positions={b={1/3,1/3}}");
    assertEquals(
        Models.value(script + "validrange(m,direction={1,0},plot=none);"),
        Models.value(script + "validrange(m,direction={1,sqrt 3},plot=none);"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sites={j=x,l=x}                         | its own direction
          sites={j=x,l=x*y}                       | a direction in space
          sites={j=x,l={1,2,3}}                   | a length for each of space
          sites={j=x,l=y}, positions={c={1/3}}    | a simple fraction of each axis
          sites={j=x,l=y}, positions={d={0,1/3}}  | for the fields of the lattice
          """)
  void refusals(String options, String cause) {
    String report = Scripts.error(LOAD + model(TRIANGLES + "," + options));
    assertTrue(report.contains(cause), report);
  }
}
