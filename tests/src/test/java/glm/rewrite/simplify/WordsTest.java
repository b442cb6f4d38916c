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
}
