package glm.library.matrices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numerical and optimising parts of {@code linalg}. */
class LinalgTest {
  private static String value(String script) {
    return Scripts.value("load_package linalg; " + script + ";").replace(" ", "");
  }

  @Test
  void singularFactorsAreOrthogonalAndMultiplyBack() {
    Random random = new Random(4);
    for (int trial = 0; trial < 16; trial++) {
      int precision = trial % 4 == 0 ? 35 : 12;
      int rows = 2 + random.nextInt(5);
      int columns = 2 + random.nextInt(5);
      String script =
          """
          on rounded; precision %d$ random_new_seed %d$ n := %d$
          a := random_matrix(%d,n,5)*random_matrix(n,%d,5)$ f := svd a$
          procedure small m; if trace(m*tp m) < 10^(-%d) then 1 else 0$
          u := first f$ s := second f$ v := third f$ one := make_identity row_dim s$
          {small(u*s*tp v-a),small(tp u*u-one),small(tp v*v-one),s(1,1) >= s(2,2),rank s-rank a}"""
              .formatted(
                  precision, trial + 1, 1 + random.nextInt(6), rows, columns, 2 * precision - 2);
      assertEquals("{1,1,1,1,0}", value(script), script);
    }
  }

  @Test
  void singularValuesAreTheRootsOfTheEigenvaluesOfTheSquare() {
    assertEquals(
        "{0,0}",
        value("on rounded; s := second svd mat((3,0),(4,5))$ {s(1,1)-sqrt 45,s(2,2)-sqrt 5}"));
    assertTrue(Scripts.error("load_package linalg; svd mat((x,1));").contains("real numbers"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simplex(max,3x+5y,{x<=4,2y<=12,3x+2y<=18})               | {36,{x=2,y=6}}
          simplex(min,2x+3y+1,{x+y>=4,x+3y>=6})                    | {10,{x=3,y=1}}
          simplex(min,x+2y,{x+y=3},{-1<=y<=5})                     | {2,{x=4,y=-1}}
          simplex(min,x,{x>=-7/2},{-infinity<=x})                  | {(-7)/2,{x=(-7)/2}}
          first simplex(min,-3a/4+150b-c/50+6d,{a/4-60b-c/25+9d<=0,a/2-90b-c/50+3d<=0,c<=1}) | (-1)/20
          m := mat((2,a,1),(1,3,b),(0,1,4))$ r := triang_adjoint m*m$ {r(2,1),r(3,1),r(3,2),r(2,2)+a,r(3,3)-det m} | {0,0,0,6,0}
          on only_integer,not_negative,upper_matrix; random_matrix(2,3,2) | mat((1,1,1),(0,1,1))
          on symmetric,imaginary; m := random_matrix(3,3,9)$ {symmetricp m,impart m(1,2) neq 0} | {1,1}
          """)
  void gives(String script, String expected) {
    assertEquals(expected, value(script));
  }

  @Test
  void simplexSaysWhyThereIsNoOptimum() {
    assertTrue(Scripts.error("load_package linalg; simplex(max,x,{x>=1});").contains("unbounded"));
    assertTrue(
        Scripts.error("load_package linalg; simplex(max,x,{x>=2,x<=1});").contains("no point"));
    assertTrue(Scripts.error("load_package linalg; simplex(max,x^2,{x<=1});").contains("linear"));
  }
}
