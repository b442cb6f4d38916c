package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each refusal and warning names its cause. Capitals in the tables stand for common arguments. */
class RefusalsTest {
  private static final Map<String, String> PHRASES =
      Map.of(
          "EXCHANGER",
          EXCHANGER,
          "WALLS",
          WALLS,
          "CHAIN",
          CHAIN,
          "SHEAR",
          "df(c,t) = -y*df(c,x) + df(c,y,2)",
          "LAYERS",
          "layers(x,{1,1},{1,3})",
          "SITES",
          "space={x}, sites={j=x}");

  private static String script(String arguments) {
    String text = arguments;
    for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
      text = text.replace(phrase.getKey(), phrase.getValue());
    }
    return LOAD + "operator k$ k(0) := 1$ k(1) := 2$ k(2) := 3$ " + model(text);
  }

  private static void assertSays(String cause, String report) {
    assertTrue(
        report
            .lines()
            .anyMatch(line -> line.matches("script:\\d+:\\d+: .*") && line.contains(cause)),
        report);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {df(p,t)=q-t*p, df(q,t)=p-q}, space={x} | equation 1, df(p,t)= - p*t + q, has a coefficient that depends on t
          {df(p,t)=q-p, df(q,t)=x*df(q,x)}, space={x} | equation 2, df(q,t)=df(q,x)*x, has a coefficient that depends on x
          df(p,t)=df(p,x)+1, space={x} | has a term with no field, 1
          df(p,t)=df(q,x), space={x} | the equation for q is missing
          df(p,t)+df(q,t)=p-q, space={x} | an equation is missing
          {df(p,t)=df(p,x), df(p,t)=-p}, space={x} | is a second equation for p, after equation 1
          {df(p,t)=df(q,x)+df(r,x), q=df(p+q,x)}, space={x} | so it is a constraint, but there are 2 equations for the fields {p,q,r}
          {df(p,t)=q-p, df(p,t)=p-q}, space={x} | is a second equation for p, after equation 1
          {df(s,t)=i-s, df(i,t)=s-i}, space={x} | has the time derivative of the constant i
          EXCHANGER, amplitude={e=p} | has e, which is a constant
          {df(p,t)+df(q,t)=p, 2*df(p,t)+2*df(q,t)=2*p}, space={x} | do not determine the time derivative
          df(p,t)=df(p,y), space={x} | has a derivative in y, which is not in space
          df(p,t)=sin p, space={x} | a fast mode is unstable
          df(p,t)=df(p,x)/p, space={x} | 1/p is not smooth at the base state
          p, space={x} | needs equations
          {df(p,t)=df(q,x), df(q,t)=q}, space={x} | a fast mode is unstable: the eigenvalue 1
          {df(p,t)=df(q,x), df(q,t)=q+r, df(r,t)=r-q}, space={x} | a fast mode is unstable: one of the roots
          {df(p,t)=df(q,x), df(q,t)=a*q}, space={x}, positive={a} | a fast mode is unstable
          df(p,t)=df(p,x)-p, space={x} | there is no centre mode: the eigenvalues are -1;
          {df(p,t)=df(q,x), df(q,t)=r, df(r,t)=-q}, space={x} | no mode decays
          EXCHANGER, eigenvalues={1} | 1 is not an eigenvalue
          EXCHANGER, amplitude={u=p-q} | the amplitudes do not parametrise the slow subspace
          EXCHANGER, amplitude={u=p, v=q} | it needs 1, not 2
          df(p,t,2)=df(p,x,2)+df(p,x,2,t), space={x}, amplitude={u=p} | the time derivative of an amplitude may be a further one
          EXCHANGER, amplitude={p=p+q} | the amplitude p is named like a field
          EXCHANGER, amplitude={x=p+q} | the amplitude x is named like a variable
          EXCHANGER, amplitude={u=p*q} | u is always zero
          EXCHANGER, amplitude={u=p+df(q,x)} | has a derivative in space
          EXCHANGER, ordre=2 | unknown option ordre
          EXCHANGER, order=2, order=3 | the option order is given twice
          EXCHANGER, order=-1 | the option order must be a whole number
          EXCHANGER, order=2000000 | over a million coefficients
          EXCHANGER, 2 | must be an option
          EXCHANGER, small={a} | the option small needs the option degree
          EXCHANGER, positive={-1} | is declared positive, but is not
          df(p,t)=df(p,x) | which is not in space
          SHEAR, space={x}, across={y,0,infinity} | the cross-section is unbounded
          SHEAR, space={x}, across={y,1,0} | the width of the cross-section must be a positive constant
          SHEAR, space={x}, across={y,0,1} | a boundary condition is missing
          SHEAR, space={x}, across={y,0,1}, boundary={at(y=0,c=0), at(y=1,c=0)} | choose the slowest with eigenvalues=
          df(p,t)=df("p",x)-p, space={x} | df needs scalars, not a string
          df("p",t)=-p, space={x} | df needs scalars, not a string
          df()=-p, space={x} | df needs an expression and at least one variable
          SHEAR, WALLS, amplitude={u=at(y=2,c)} | the amplitude u is taken outside the cross-section
          SHEAR + y^2*df(c,y,2), WALLS | no solution in powers, exponentials and logarithms of y
          SHEAR + atan(y)*df(c,x), WALLS | is no sum of powers, exponentials, sines and logarithms of y
          SHEAR + int(c,y,0,1/2), WALLS | over the whole of a direction across
          SHEAR - 2*df(c,y,2), WALLS | a fast mode is unstable
          SHEAR, WALLS, amplitude={u=c} | must be a sum of constant multiples of mean
          SHEAR, WALLS, period={y=1} | one that has ends has no period
          df(c,t)=df(LAYERS*df(c,x),x), space={x} | layers need a period, here period={x=2}
          df(c,t)=df(LAYERS*df(c,x),x), space={x}, period={x=3} | whose widths add up to 2
          df(c,t)=df(LAYERS*df(c,x),x)-LAYERS*c, space={x}, period={x=2} | a reaction that differs between them
          df(c,t)=LAYERS*df(c,x,2)+layers(y,{1,1},{1,2})*df(c,y,2), space={x,y}, period={x=2,y=2} | describe the cell by pixels
          df(c,t)=df((2+cos x)*df(c,x),x), space={x}, period={x=2*pi} | give small={a} and degree=
          df(c,t)=df((1+a*cos x)*df(c,x),x), space={x}, period={x=pi}, small={a}, degree=2 | make it a multiple of 2*pi
          df(c,t)=df((1+a*x)*df(c,x),x), space={x}, period={x=1}, small={a}, degree=2 | is no trigonometric polynomial
          df(c(j),t)=j*(c(j+1)-c(j)), SITES, period={j=2} | differs between j=0 and j=2
          df(c(j),t)=CHAIN, SITES | k varies with j, so the lattice needs a period
          df(c(j),t)=c(2*j)-c(j), SITES | must be its index plus a number
          df(c(j),t)=c(j+1/3)-c(j), SITES | neither at a site of the lattice nor midway
          """)
  void problems(String arguments, String cause) {
    assertSays(cause, Scripts.error(script(arguments)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXCHANGER | slowcoeff(m,{3}) | adding up to at most 2
          EXCHANGER | slowcoeff(m,{1,1}) | an order for each variable in space
          EXCHANGER | df(m,x) | a macroscale model
          EXCHANGER | taylor(m,x,0,1) | a macroscale model
          EXCHANGER | map(sin,m) | a macroscale model
          EXCHANGER | evolution 1 | a model from macroscale
          EXCHANGER | remainder(m,form=short) | form=plain or form=uncertain
          EXCHANGER | validrange(m,direction={0}) | not all zero
          EXCHANGER | validrange(m,tolerance=0) | a positive number
          EXCHANGER | validrange(m,values={a=1}) | the model's parameters
          EXCHANGER | report(m,"no/such/folder.tex") | cannot write no/such/folder.tex
          df(p,t)=a*df(p,x), space={x} | validrange m | needs a number for the parameter a
          {df(p,t)=df(q,x), df(q,t)=-a*q}, space={x} | sub(a=-1,m) | a fast mode is unstable
          {df(p,t)=df(q,x), df(q,t)=df(p,x)-a^2*q}, space={x} | let a^2=0$ evolution m | truncation rules would corrupt
          SHEAR, WALLS | localodes m | finitely many fields
          SHEAR, WALLS | remainder(m,form=uncertain) | no form in uncertain derivatives
          """)
  void queries(String arguments, String query, String cause) {
    assertSays(cause, Scripts.error(script(arguments) + query + ";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          df(c,t,2)=df(LAYERS*df(c,x),x), space={x}, period={x=2} | invariant but does not attract
          df(c,t,2)=df(c,x,2)+df(c,y,2), WALLS | invariant but does not attract
          df(c(j),t,2)=CHAIN, SITES, period={j=3} | invariant but does not attract
          df(c,t,2)=df((1+a*cos x)*df(c,x),x), space={x}, period={x=2*pi}, small={a}, degree=2 | invariant but does not attract
          df(c,t)=df(LAYERS*df(c,x),x), space={x}, period={x=2}, order=4 | the truncation at order 4 is ill-posed
          df(c(j),t)=c(j+1)-2*c(j)+c(j-1), SITES, order=4 | the truncation at order 4 is ill-posed
          {df(p,t)=df(q,x)-p/2, df(q,t)=df(p,x)-q}, space={x}, eigenvalues={-1/2} | beta > N*alpha fails
          SHEAR, space={x}, across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=a*df(c,t))}, positive={a} | the spectral gap is not decided
          df(c(j),t)=CHAIN, SITES, period={j=2} | the period j=2 does not fit the values of k
          """)
  void warningsAreReportedAndPrinted(String arguments, String warning) {
    Scripts.Run run = Scripts.run(script(arguments) + "linelength 200$ m;", settings -> {});
    assertSays(warning, run.reports());
    assertTrue(
        run.output()
            .lines()
            .anyMatch(line -> line.startsWith("Warning: ") && line.contains(warning)),
        run.output());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SHEAR, WALLS | this is the leading error, the neglected terms of order 4
          df(c(j),t)=CHAIN, SITES, period={j=3} | this is the leading error, the neglected terms of order 4
          df(c,t)=df((1+a*cos x)*df(c,x),x), space={x}, period={x=2*pi}, small={a}, degree=2 | an error of degree 3
          {df(p,t)=df(q,x), df(q,t)=p^2-q}, space={x} | the paper's remainder formula does not apply
          """)
  void anInexactRemainderSaysSo(String arguments, String warning) {
    assertSays(warning, Scripts.warnings(script(arguments) + "remainder m;"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EXCHANGER, amplitude={u=p}, order=4
          SHEAR, WALLS, amplitude={u=mean c}
          df(c,t,2)+df(c,t)=df(LAYERS*df(c,x),x), space={x}, period={x=2}, amplitude={u=mean c}
          df(c(j),t)=CHAIN, SITES, period={j=6}, amplitude={u=mean c}
          """)
  void aSoundModelHasNoWarning(String arguments) {
    String periodic = script(arguments).replace("m :=", "for j:=3:8 do k(j) := k(j-3)$ m :=");
    assertEquals("", Scripts.warnings(periodic));
  }

  @Test
  void aFieldOfAnEarlierModelMayBeAParameter() {
    String script = script("EXCHANGER") + model("df(c,t)=q*df(c,x), space={x}");
    assertSays("q is a constant here", Scripts.warnings(script));
  }

  @Test
  void everyWarningOfOneCallIsReported() {
    String report =
        Scripts.warnings(
            script("df(c,t,2)=df(LAYERS*df(c,x),x), space={x}, period={x=2}, order=4"));
    assertSays("there is no spectral gap", report);
    assertSays("is ill-posed", report);
  }

  @Test
  void aDerivativeThatWasLostBeforeTheCallIsReported() {
    String flux = "flux := 2*c - df(c,x)$ ";
    String call = model("df(c,t)=-df(flux,x), space={x}, amplitude={u=c}");
    assertSays("a derivative of c in x was taken as 0", Scripts.warnings(LOAD + flux + call));
    assertEquals("", Scripts.warnings(LOAD + "depend c,x$ " + flux + call));
  }

  @Test
  void theGapDoesNotPretendToCoverValuesOfSmallParameters() {
    String cell =
        script(
            "df(c,t)=df((1+a*cos x)*df(c,x),x), space={x}, period={x=2*pi}, small={a}, degree=2");
    assertSays("small parameters at zero", Scripts.warnings(cell + "gap sub(a=2,m);"));
  }

  /** The mode cos(pi*y) has a negative determinant, (1 - pi^2/100)*(-2 - pi^2) + 2. */
  @Test
  void aTuringInstabilityAcrossAChannelIsFound() {
    String walls = "{df(p,y)=0, df(q,y)=0}";
    String problem =
        "{df(p,t)=df(p,y,2)/100+p-2*q-df(p,x), df(q,t)=df(q,y,2)+p-2*q}, space={x},"
            + " across={y,0,1}, boundary={at(y=0,%s), at(y=1,%s)}, order=1".formatted(walls, walls);
    assertSays("a fast mode is unstable", Scripts.error(script(problem)));
  }
}
