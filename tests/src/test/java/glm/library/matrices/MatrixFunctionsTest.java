package glm.library.matrices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.library.polynomials.RandomText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFunctionsTest {
  private static final int ROUNDS = 15;

  private final RandomText random = new RandomText(5);

  private static void assertHolds(String start, String condition) {
    String script = "load_package linalg; " + start + " if " + condition + " then 1 else 0;";
    assertEquals("1", Scripts.value(script), script);
  }

  private String numbers(int rows, int columns) {
    return RandomText.matrix(rows, columns, random::number);
  }

  /** A matrix that the large diagonal keeps from being singular. */
  private String regular(int size, String extra) {
    String entries =
        RandomText.matrix(size, size, () -> random.number() + "+" + random.number() + "*" + extra);
    return "(" + entries + "+50*make_identity(" + size + "))";
  }

  @Test
  void aMatrixTimesItsInverseIsTheIdentity() {
    for (int round = 0; round < ROUNDS; round++) {
      String start = "m:=" + regular(3, round % 2 == 0 ? "a" : "i") + "$";
      assertHolds(start, "m*(1/m)=make_identity(3)");
      assertHolds(start, "det(m)=for k:=1:3 sum m(2,k)*cofactor(m,2,k)");
    }
  }

  @Test
  void nullSpacesAreAnnihilatedAndComplete() {
    for (int round = 0; round < ROUNDS; round++) {
      String start = "m:=" + numbers(3, 2) + "*" + numbers(2, 4) + "$ n:=nullspace m$";
      assertHolds(start, "rank(m*matrix_augment(n))=0 and rank(matrix_augment(n))+rank(m)=4");
    }
  }

  @Test
  void randomEigenvectorsSatisfyTheirEquation() {
    for (int round = 0; round < ROUNDS; round++) {
      String extra = round % 3 == 0 ? "*a" : "";
      eigenvectorsSatisfyTheirEquation(
          RandomText.matrix(
              3, 3, () -> random.between(0, 1) + (random.between(0, 1) == 0 ? extra : "")));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mat((i,0),(0,-i))",
        "mat((sqrt(2),1),(0,-sqrt(2)))",
        "mat((i,1),(0,i))",
        "mat((i,0,0),(0,0,1),(0,-1,0))",
        "mat((0,1,0,0),(-1,0,0,0),(0,0,0,1),(0,0,-1,0))",
        "mat((0,1,1,0),(2,0,0,1),(0,0,0,1),(0,0,2,0))"
      })
  void eigenvectorsSatisfyTheirEquation(String matrix) {
    String start =
        "m:="
            + matrix
            + "$ s:=mateigen(m,x)$ faults:=0$ for each q in s do begin v:=third q; w:=m*v-x*v;"
            + " for k:=1:row_dim(m) do if pseudo_remainder(num w(k,1),first q,x) neq 0"
            + " or resultant(den v(k,1),first q,x)=0 then faults:=faults+1;"
            + " if rank(v)=0 then faults:=faults+1 end;"
            + " p:=for each q in s product first(q)^second(q)$";
    assertHolds(start, "faults=0 and p=lcof(p,x)*char_poly(m,x)");
  }

  @Test
  void triangularFactorsMultiplyBack() {
    for (int round = 0; round < ROUNDS; round++) {
      String start = "m:=swap_rows(" + regular(3, "1") + ",1,3)$ ";
      assertHolds(start + "d:=lu_decom m$ l:=first d$ u:=second d$", "l*u=convert(m,third d)");
      assertHolds(start + "l:=first cholesky(m*tp(m))$", "l*tp(l)=m*tp(m) and l(1,3)=0");
    }
  }

  @Test
  void thePseudoInverseMeetsPenrosesConditions() {
    for (int round = 0; round < ROUNDS; round++) {
      String m = "(" + numbers(3, 2) + "+i*" + numbers(3, 2) + ")*" + numbers(2, 4);
      assertHolds(
          "on rationalize; m:=" + m + "$ p:=pseudo_inverse m$",
          "m*p*m=m and p*m*p=p and hermitian_tp(m*p)=m*p and hermitian_tp(p*m)=p*m");
    }
  }

  @Test
  void gramSchmidtGivesAnOrthonormalBasis() {
    assertHolds(
        "g:=gram_schmidt({1,i,0},{1,0,1},{0,2,1})$ matrix q(3,3);"
            + " for j:=1:3 do for k:=1:3 do q(j,k):=part(g,j,k);",
        "q*sub(i=-i,tp q)=make_identity(3)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "det mat((1,2))|needs a square matrix",
        "tp z|must be a matrix",
        "rank {{1,2},{3}}|rows of one length",
        "mateigen(mat((x,1),(1,0)),x)|not in the matrix",
        "make_identity(100000)|cannot make a 100000x100000 matrix",
        "matrix_stack(mat((1,2)),mat((1)))|cannot stack",
        "matrix_augment(mat((1),(2)),mat((1)))|beside",
        "get_rows(mat((1,2)),{1,2})|from 1 to 1",
        "remove_columns(mat((1,2)),{1,2})|would leave nothing",
        "copy_into(mat((1,2)),mat((1,2)),1,2)|does not fit",
        "companion(2*x^2+1,x)|monic",
        "coeff_matrix(x*y=1)|linear equations",
        "lu_decom mat((1,2),(2,4))|singular",
        "cholesky mat((1,2),(2,1))|positive definite",
        "gram_schmidt({1,2},{2,4})|independent"
      })
  void refusesBadInput(String input, String cause) {
    String report = Scripts.error("load_package linalg; " + input + ";");
    assertTrue(report.contains(cause), report);
  }
}
