package glm.rewrite.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import glm.Scripts;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Words that are put in order by rules on neighbours stand for the same operators as before. */
class WordsTest {
  private final Random random = new Random(4);

  /**
   * With d(k) as the derivative by x_k and m(k) as the product with it, a word acts on a function.
   */
  @Test
  void aNormalOrderedWordActsAsTheWordDoes() {
    for (int round = 0; round < 25; round++) {
      StringBuilder word = new StringBuilder("1");
      String acted = "f";
      for (int letter = 0; letter < 6; letter++) {
        int k = 1 + random.nextInt(2);
        int power = 1 + random.nextInt(3);
        boolean differentiates = random.nextBoolean();
        word.insert(0, (differentiates ? "d(" : "m(") + k + ")^" + power + "*");
        acted =
            differentiates
                ? "df(" + acted + ",x" + k + "," + power + ")"
                : "x" + k + "^" + power + "*" + acted;
      }
      String script =
          """
      operator d,m; noncom d,m; f:=exp(a*x1+b*x2)$
      let d(~j)*m(~k)=>m(k)*d(j)+(if j=k then 1 else 0),
          d(~j)*d(~k)=>d(k)*d(j) when j>k, m(~j)*m(~k)=>m(k)*m(j) when j>k$
      ordered:=%s$ sub(d(1)=a,d(2)=b,m(1)=x1,m(2)=x2,ordered)*f-%s;
      """
              .formatted(word, acted);
      assertEquals("0", Scripts.value(script), word::toString);
    }
  }

  /** A rule that never applies, on three letters, makes the rules act on one pair at a time. */
  @Test
  void theTableOfWordsAgreesWithRewritingPairByPair() {
    String[] algebras = {
      "p*q=>q*p+i*h, r*p=>p*r, r*q=>q*r",
      "q*p=>p*q-r, r*p=>p*r+2*p, r*q=>q*r-2*q",
      "q*p=>p*q/k, r*p=>p*r/3, r*q=>sqrt(2)*q*r",
      "q*p=>p*q+h/2, r*p=>p*r, r*q=>q*r, h^3=>0",
      "q*p=>p*q+h, r*p=>p*r, r*q=>q*r, r^3=>0",
    };
    for (String rules : algebras) {
      StringBuilder product = new StringBuilder("1");
      for (int factor = 0; factor < 5; factor++) {
        product.append(
            "*(%s^%d+%s/%d)"
                .formatted(letter(), 1 + random.nextInt(2), letter(), 1 + random.nextInt(3)));
      }
      String script =
          "operator w; noncom w; let "
              + rules
              + "$ one:="
              + product
              + "$"
              + " let w(7)*w(8)*w(9)=>w(6)$ one-"
              + product
              + ";";
      String written =
          script
              .replaceAll("\\bp\\b", "w(1)")
              .replaceAll("\\bq\\b", "w(2)")
              .replaceAll("\\br\\b", "w(3)");
      assertEquals("0", Scripts.value(written), written);
    }
  }

  private String letter() {
    return String.valueOf("pqr".charAt(random.nextInt(3)));
  }

  @Test
  void wordsFollowAChangeToWhatARuleReads() {
    assertEquals(
        "{0,0}",
        Scripts.value(
            """
            operator a; noncom a; let a(2)*a(1)=>a(1)*a(2)+h$
            procedure moved(); a(2)*a(1)^2-a(1)^2*a(2)$
            before:=moved()-2*h*a(1)$ h:=3$ {before,moved()-6*a(1)};
            """));
  }
}
