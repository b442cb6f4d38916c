package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be asked of a model that has been derived. */
class SpecialCasesTest {
  /** The drift is w/(k+w), and the diffusivity k*w/(k+w)^3. */
  private static final String CAPTURE =
      model(
          "{df(p,t)=-df(p,x)-k*p+w*q, df(q,t)=k*p-w*q}, space={x}, amplitude={u=p+q},"
              + " positive={k,w}");

  private static final String CHANNEL =
      model("df(c,t)=-y*df(c,x)+d*df(c,y,2), amplitude={u=mean(c)}, positive={d}," + Models.WALLS);

  @Test
  void askingAgainLeavesTheFirstModelAsItWas() {
    // The slow rate is (sqrt(1+4*d^2)-1)/2.
    String script = model(Models.EXCHANGER + ", amplitude={u=p+q}") + "n := macroscale(m,order=6)$";
    assertValue("df(u,x,2)-df(u,x,4)+2*df(u,x,6)", script, "rhs first evolution n");
    assertValue("df(u,x,2)", script, "rhs first evolution m");
  }

  @Test
  void aModelWithASource() {
    String script =
        "operator f; "
            + model(
                "{df(p,t)=-df(p,x)+k*(q-p)+f(x,t), df(q,t)=df(q,x)+k*(p-q)}, space={x},"
                    + " amplitude={u=p+q}, positive={k}, order=1");
    assertTrue(Scripts.error(LOAD + script + "limit(m,k,infinity);").contains("form=series"));
    assertValue("f(x,t)", script, "rhs first limit(evolution(m,form=series),k,infinity)");
  }

  @Test
  void aGivenFunctionIsAnArgumentOfTheExportedModel() {
    String script = "operator k; " + model("df(c,t)=df(k(x)*df(c,x),x), space={x}");
    String code = Scripts.output(LOAD + script + "export(m,python);");
    assertTrue(code.contains("def m(k, k_x, u_x, u_xx):"), code);
  }

  @Test
  void askingAgainOfEachKind() {
    String wall = "macroscale(m, order=1, amplitude={v=at(y=0,c)})";
    assertValue("v", CHANNEL, "sub(y=0,rhs first subspace " + wall + ")");
    String scheme = model("df(c(j),t)=c(j-1)-c(j), space={x}, sites={j=x}");
    assertValue("-h^3/6", scheme, "slowcoeff(macroscale(m,order=3,spacing=h),3)");
    assertValue("1/8", CAPTURE, "slowcoeff(macroscale(sub(k=1,w=1,m),order=3),2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          evolution sub(k=0,m)           | -df(u,x)
          evolution sub(k=w,m)           | -df(u,x)/2+df(u,x,2)/(8*w)
          evolution sub(k=w,w=k,m)       | -k/(k+w)*df(u,x)+k*w/(k+w)^3*df(u,x,2)
          evolution sub(x=y,u=v,k=0,m)   | -df(v,y)
          evolution sub(t=s,k=0,other=1,m) | -df(u,x)
          limit(m,w,infinity)            | -df(u,x)
          limit(m,k,infinity)            | 0
          limit(sub(k=a*w,m),w,infinity) | -df(u,x)/(a+1)
          limit(sub(k=w*exp(-w*a),macroscale(m,order=1,positive={a})),w,infinity) | -df(u,x)
          """)
  void specialCasesAndLimits(String equations, String rate) {
    assertValue(rate, CAPTURE + "r := rhs first(" + equations + ")$", "r");
  }

  @Test
  void theGapIsJudgedAfresh() {
    assertEquals("fast_rate=w", Models.value(CAPTURE + "third gap sub(k=0,m);"));
    String warnings = Scripts.warnings(LOAD + CAPTURE + "sub(k=-1,w=2,m)$");
    assertTrue(warnings.contains("k was declared positive"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sub(k=infinity,m)                 | limit(m,k,infinity)
          sub(k=0,w=0,m)                    | with k=0, w=0:
          sub(k={1},m)                      | parameter k must be a scalar
          sub(x=2*y,m)                      | cannot put 2*y for x
          sub(x=k,m)                        | cannot put k for x
          sub(df(u,x)=0,m)                  | cannot put 0 for df(u,x)
          limit(m,z,0)                      | z is not one of the model's parameters {k,w}
          limit(sub(k=w,m),w,0)             | the coefficient of df(u,x,2), 1/(8*w), diverges
          """)
  void refusalsNameTheParameter(String statement, String cause) {
    String report = Scripts.error(LOAD + CAPTURE + statement + ";");
    assertTrue(report.contains(cause), report);
  }

  @Test
  void otherLimitsAreTheLibrarys() {
    assertEquals("{1,-1}", Models.value("{limit(sin(x)/x,x,0),limit!-(abs(x)/x,x,0)};"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          df(c(j),t)=D*(c(j+1)-c(j))/d, sites={j=x}, spacing=d | D and d are one name, since case is ignored; to tell them apart, type !D for D
          df(c,t)=E*df(c,x,2)                                  | type !E
          df(c,t)=I*df(c,x,2)                                  | type !I
          df(c,t)=Pe*df(c,x), positive={PE}                    | type !P!E for PE
          """)
  void capitalsThatChangeNothingGetAWarning(String arguments, String advice) {
    String warnings = Scripts.warnings(LOAD + model(arguments + ", space={x}"));
    assertTrue(warnings.contains(advice), warnings);
  }

  @Test
  void escapedAndConsistentCapitalsGetNone() {
    String call =
        "DF(C,T)=!E*!D*d*Pe*df(C,X,2)*e, SPACE={X}, amplitude={u=C}, positive={!E,!D,d,Pe}";
    assertEquals("", Scripts.warnings(LOAD + model(call)));
  }
}
