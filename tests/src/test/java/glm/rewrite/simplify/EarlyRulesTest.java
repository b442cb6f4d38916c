package glm.rewrite.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Rules that act inside an expression give what they give on the expression expanded in full. */
class EarlyRulesTest {
  private static final String TRIG =
      "cos(~a)*cos(~b)=>(cos(a+b)+cos(a-b))/2, sin(~a)*sin(~b)=>(cos(a-b)-cos(a+b))/2,"
          + " sin(~a)*cos(~b)=>(sin(a+b)+sin(a-b))/2, cos(~a)^2=>(1+cos(2*a))/2,"
          + " sin(~a)^2=>(1-cos(2*a))/2";

  private static final String[] WAVES = {"1", "cos(t)", "sin(t)", "cos(2*t)", "sin(t-y)"};

  private static final String[] SHAPES = {
    "u*v*w",
    "u^3",
    "eps*(u*v-3*(v*w)/7+u)",
    "(eps*u)^2*(v-w)/h",
    "-(u*v)+eps^2*w^2/h^2-2*(u*w+v)",
    "(u*v)/(1+h)",
    "(u*v)/eps+w*w",
    "(for k:=1:3 sum k*eps^k*u*(v+k))",
    "(u*v+w)*p",
    "p^11+eps*p^6",
    "(for k:=6:10 sum eps*p^k/k)",
    "sub(r=p,s=x/h+eps*p,c=eps/3,(1+r+s+c)^5)",
    "sub(r=u,s=p,r^3+r*s^2*x+s/2)",
  };

  private final Random random = new Random(17);

  private String sum(int terms, String[] factors) {
    StringBuilder sum = new StringBuilder("0");
    for (int i = 0; i < terms; i++) {
      long size = i == 7 && random.nextBoolean() ? random.nextLong() : random.nextInt(19) - 9;
      sum.append("+(").append(size).append(")/").append(1 + random.nextInt(3));
      sum.append("*eps^").append(1 + random.nextInt(3)).append("*x^").append(random.nextInt(3));
      sum.append('*').append(factors[random.nextInt(factors.length)]);
    }
    return sum.toString();
  }

  /** The left of each difference is expanded before there is any rule. */
  private void check(String declarations, String rules, String... factors) {
    StringBuilder script = new StringBuilder(declarations);
    for (String name : List.of("u", "v", "w")) {
      script.append(name).append(":=").append(sum(34, factors)).append("$ ");
    }
    script.append("w:=w+1$ p:=1+eps*").append(factors[1]).append('+').append(factors[2]);
    List<String> differences = new ArrayList<>();
    for (int k = 0; k < SHAPES.length; k++) {
      // A plain truncation acts before a division, which the expansion in full cannot show.
      if (!SHAPES[k].contains("/eps") || !rules.contains("eps^7=>")) {
        script.append("$ whole").append(k).append(":=").append(SHAPES[k]);
        differences.add("whole" + k + "-early" + k);
      }
    }
    script.append("$ let {").append(rules).append("}$ ");
    for (int k = 0; k < SHAPES.length; k++) {
      script.append("early").append(k).append(":=").append(SHAPES[k]).append("$ ");
    }

    assertEquals(
        "{" + "0,".repeat(differences.size() - 1) + "0}",
        Scripts.value(script + "{" + String.join(",", differences) + "};"));
  }

  @Test
  void truncations() {
    check("", "eps^7=>0, x^4=>0", "1", "y", "z", "y*z");
    String many = "q1^2=>0, q2^2=>0, q3^2=>0, q4^2=>0, q5^2=>0, q6^2=>0, q7^2=>0, q8^2=>0";
    check("", "y^3=>0, z^2=>0, " + many + ", eps^7=>0, x^4=>0", "1", "y", "z", "q1*q8");
    check("", "eps^7=>0, eps^2*y^2=>0", "1", "y", "z", "y*z");
  }

  @Test
  void truncationsWithAGuard() {
    check("most:=5$ ", "eps^~n=>0 when n>most", "1", "y", "z", "y*z");
    check("", "eps^~n=>0 when fixp n and 6<=n+1, y^~n=>0", "1", "y", "z", "y*z");
    check("", "eps^~n=>0 when n>3 and n<6", "1", "y", "z", "y*z");
  }

  @Test
  void sinesAndCosines() {
    check("", "cos(~a)*cos(~b)=>(cos(a+b)+cos(a-b))/2, cos(~a)^2=>(1+cos(2*a))/2", WAVES);
    check("", TRIG, WAVES);
    check("", TRIG + ", eps^~n=>0 when n>6, x^2=>1", WAVES);
    check("", TRIG + ", eps^7=>0", "1", "cos(t+pi/3)", "sin(t)", "cos(t)");
    check("", TRIG + ", eps^7=>0", "1", "sin(pi*y)", "cos(t+pi*y/2)", "sin(pi/z)");
  }

  @Test
  void falseOrIncompleteLawsWaitForTheWhole() {
    check("", TRIG.replace("(1+cos(2*a))/2", "1/2"), WAVES);
    check("", TRIG.replace(", sin(~a)^2=>(1-cos(2*a))/2", ""), WAVES);
    check("", TRIG + ", cos(3*t)=>0", WAVES);
    check("", "y*z=>1, y^2=>z, z*x^3=>2", "1", "y", "z");
  }

  @Test
  void exponentialOperators() {
    String[] waves = {"1", "cis(t)", "cis(-t)", "cis(2*t)", "cis(y)"};
    String laws = "cis(~a)*cis(~b)=>cis(a+b), cis(~a)^~n=>cis(n*a)";
    check("operator cis; ", laws + ", cis(0)=>1", waves);
    check("operator cis; ", laws, waves);
  }

  @Test
  void powersOfSingleKernels() {
    check("", "y^2=>1-z^2, z^5=>z/2+1", "1", "y", "z", "i", "sqrt(2)");
    check("", "y^2=>1/(1+z), eps^7=>0", "1", "y", "z");
    check("", "y^2=>1, y*z=>0", "1", "y", "z");
  }

  @Test
  void nonCommutingWords() {
    check(
        "operator a,b; noncom a,b; ",
        "a(~j)*b(~k)=>b(k)*a(j)+(if j=k then 1 else 0), a(~j)*a(~k)=>a(k)*a(j) when j>k",
        "1",
        "a(1)",
        "b(1)",
        "a(2)");
  }

  @Test
  void nestedSubstitutionIsTheSumOverTheTerms() {
    String equations = "r=x+y/2+1, s=x/h-r, c=0, d=2/3";
    assertEquals(
        "0",
        Scripts.value(
            "f:=(1+r+2*s-c+d+y)^6$ sub(" + equations + ",f)-(1+(x+y/2+1)+2*(x/h-r)+2/3+y)^6;"));
  }

  @Test
  void singleTermsWaitInALoopOfProducts() {
    assertEquals("0", Scripts.value("(for k:=1:3000 product k/x)-factorial(3000)/x^3000;"));
    String factor = "(if remainder(k,5)=0 then x+k else if k=7 then i else mkid(v,k)/k)";
    assertEquals(
        "0",
        Scripts.value(
            "p:=1$ for k:=1:23 do p:=p*" + factor + "; p-for k:=1:23 product " + factor + ";"));
  }

  @Test
  void theVacuumMomentsOfABosonAreDoubleFactorials() {
    assertEquals(
        "654729075",
        Scripts.value(
            "operator a,b; noncom a,b; let a(1)*b(1)=>b(1)*a(1)+1; p:=(a(1)+b(1))^20$"
                + " (p where {a(1)=>0,b(1)=>0});"));
  }

  @Test
  void aHighPowerOfASurdIsNeverExpanded() {
    // The Lucas numbers satisfy L(2n)=L(n)^2-2 for even n.
    assertEquals(
        "0",
        Scripts.value(
            "procedure lucas n; ((1+sqrt 5)/2)^n+((1-sqrt 5)/2)^n$ lucas 200000-lucas(100000)^2+2;"));
  }

  @Test
  void aPowerTooLargeToExpandIsShortUnderAGuard() {
    // By degree: 1, 14, then 14 and the 105 pairs, then 14, 14*14 and the 560 triples.
    assertEquals(
        "904",
        Scripts.value(
            "for all k such that k>3 let eps^k=0;"
                + " s:=1+for j:=1:3 sum eps^j*(for m:=1:14 sum mkid(c,100*j+m))$ length(s^8);"));
    assertTrue(Scripts.error("let y^2=>1; (x+z+y*x+1)^100000;").contains("limit"));
  }
}
