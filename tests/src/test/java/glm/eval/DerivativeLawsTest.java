package glm.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The laws of differentiation hold for random expressions, however they are reached. */
class DerivativeLawsTest {
  private static final int TRIALS = 60;
  private static final String DECLARATIONS = "operator f,h; depend u,x,t; depend v,x;";
  private static final String[] ANY = {"x", "t", "u", "v", "f(x)", "f(x*t)", "df(u,x)", "sin(x)"};
  private static final String[] EXPLICIT = {"x", "t", "sin(x)", "exp(x)", "log(x)", "cos(t*x)"};

  private final Random random = new Random(8);

  @Test
  void productRule() {
    for (int i = 0; i < TRIALS; i++) {
      assertZero(two(ANY) + "df(a*b,x)-df(a,x)*b-a*df(b,x)");
    }
  }

  @Test
  void quotientRule() {
    for (int i = 0; i < TRIALS; i++) {
      assertZero(two(ANY) + "b:=b+k$ df(a/b,x)*b^2-df(a,x)*b+a*df(b,x)");
    }
  }

  @Test
  void leibnizRuleUnderAnEvolutionRule() {
    for (int i = 0; i < TRIALS; i++) {
      assertZero(
          two(ANY)
              + "let df(u,t)=>df(u,x,2)+u*v;"
              + "df(a*b,t,2)-df(a,t,2)*b-2*df(a,t)*df(b,t)-a*df(b,t,2)");
    }
  }

  @Test
  void chainRuleThroughSubstitution() {
    for (int i = 0; i < TRIALS; i++) {
      assertZero(two(EXPLICIT) + "b:=b+k$ df(sub(x=b,a),x)-sub(x=b,df(a,x))*df(b,x)");
    }
  }

  @Test
  void chainRuleThroughARuleForAnOperator() {
    for (int i = 0; i < TRIALS; i++) {
      assertZero(
          two(EXPLICIT) + "let df(f(~y),~y)=>h(y); df(b*f(a),x)-b*h(a)*df(a,x)-df(b,x)*f(a)");
    }
  }

  @Test
  void mixedDerivativesCommute() {
    for (int i = 0; i < TRIALS; i++) {
      assertZero(two(ANY) + "c:=a/(b+k)$ df(df(c,x),t)-df(df(c,t),x)");
    }
  }

  /** A derivative that was stored before a rule came is the one taken after it. */
  @Test
  void rulesCommuteWithDifferentiation() {
    for (int i = 0; i < TRIALS; i++) {
      assertZero(two(ANY) + "c:=df(a*b,t,x)$ let df(u,t)=>g; g:=u^2+df(v,x)$ c-df(a*b,t,x)");
    }
  }

  private static void assertZero(String script) {
    assertEquals("0", Scripts.value(DECLARATIONS + script + ";"), script);
  }

  private String two(String[] atoms) {
    return "a:=" + polynomial(atoms) + "$ b:=" + polynomial(atoms) + "$ ";
  }

  private String polynomial(String[] atoms) {
    StringBuilder text = new StringBuilder().append(random.nextInt(3));
    for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
      text.append(random.nextBoolean() ? '+' : '-').append(1 + random.nextInt(4));
      for (int factors = 1 + random.nextInt(2); factors > 0; factors--) {
        text.append('*').append(atoms[random.nextInt(atoms.length)]);
        text.append('^').append(1 + random.nextInt(2));
      }
    }
    return text.toString();
  }

  @Test
  void nestedSumsUnderOffExpAreDifferentiatedWithoutGrowingExponentially() {
    String loop = "f:=x+a$ for k:=1:22 do f:=df(f*(x+k),x)+(x-k)^2*f; on exp; sub(x=1,a=3,f);";
    assertEquals(Scripts.value(loop), Scripts.value("off exp; " + loop));
  }
}
