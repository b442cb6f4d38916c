package glm.macroscale;

import static glm.macroscale.Models.WALKER;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's random walker, against the paper and against a derivation by let-rules alone. */
class WalkerTest {
  /** The walker in the eigenvectors of its cross-section, as the paper writes it. */
  private static final String MODAL =
      """
      {df(u0,t) = -df(u0,x)/3 - 2/3*df(u1,y) - 4/3*df(u2,x),
       df(u1,t) = -u1 - df(u0,y) - df(u1,x) - df(u2,y),
       df(u2,t) = -3*u2 - 2/3*df(u0,x) - df(u1,y)/3 + df(u2,x)/3}, space={x,y}""";

  /** The paper's local ODEs: u1_20 is a Taylor coefficient, and u1x_20 its uncertain derivative. */
  private static final String LOCAL_ODES =
      """
      {df(u0_00,t) = -1/3*u0_10 - 2/3*u1_01 - 4/3*u2_10,
       df(u0_10,t) = -1/3*u0_20 - 2/3*u1_11 - 4/3*u2_20,
       df(u0_01,t) = -1/3*u0_11 - 2/3*u1_02 - 4/3*u2_11,
       df(u0_20,t) = -u0x_20 - 4/3*u1x_11 - 4*u2x_20 - 2/3*u1y_20,
       df(u0_11,t) = -4/3*u1y_11 - 1/3*u0y_20 - 4/3*u2y_20 - 2/3*u0x_11 - 8/3*u2x_11 - 2/3*u1x_02,
       df(u0_02,t) = -2*u1y_02 - 2/3*u0y_11 - 1/3*u0x_02 - 8/3*u2y_11 - 4/3*u2x_02,
       df(u1_00,t) = -u0_01 - u1_00 - u1_10 - u2_01,
       df(u1_10,t) = -u0_11 - u1_10 - u1_20 - u2_11,
       df(u1_01,t) = -u0_02 - u1_01 - u1_11 - u2_02,
       df(u1_20,t) = -u1_20 - u0y_20 - u2y_20 - 2*u0x_11 - 3*u1x_20 - 2*u2x_11,
       df(u1_11,t) = -u1_11 - 2*u0y_11 - u1y_20 - 2*u2y_11 - u0x_02 - 2*u1x_11 - u2x_02,
       df(u1_02,t) = -u1_02 - 3*u0y_02 - 2*u1y_11 - 3*u2y_02 - u1x_02,
       df(u2_00,t) = -2/3*u0_10 - 1/3*u1_01 - 3*u2_00 + 1/3*u2_10,
       df(u2_10,t) = -2/3*u0_20 - 1/3*u1_11 - 3*u2_10 + 1/3*u2_20,
       df(u2_01,t) = -2/3*u0_11 - 1/3*u1_02 - 3*u2_01 + 1/3*u2_11,
       df(u2_20,t) = -3*u2_20 - 1/3*u1y_20 - 2*u0x_20 - 2/3*u1x_11 + u2x_20,
       df(u2_11,t) = -3*u2_11 - 2/3*u0y_20 - 2/3*u1y_11 + 1/3*u2y_20 - 4/3*u0x_11 - 1/3*u1x_02
                     + 2/3*u2x_11,
       df(u2_02,t) = -3*u2_02 - 4/3*u0y_11 - u1y_02 + 2/3*u2y_11 - 2/3*u0x_02 + 1/3*u2x_02}""";

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void agreesWithTheListing(int order) throws IOException {
    String listing =
        Files.readString(Path.of("../dsl-examples/walker.glm"))
            .replace("nn:=2$", "nn:=" + order + "$")
            .replaceAll("(?s)\nwrite .*", "\n{pde,closure};");
    String derived =
        "operator w$ depend w,t$ depend u,x,y,t$ r := " + Scripts.value(listing) + "$ ";
    assertTrue(derived.contains("z(z("), derived);
    assertZeros(
        derived
            + model(MODAL + ", amplitude={u=u0}, order=" + order)
            + """
            {rhs first evolution m - first r,
             first remainder(m,form=uncertain)
             - (second r where w(~j,~k,~n,~s) => df(local(mkid(u,j),k,n),s))};""");
    assertZeros(
        derived
            + model(WALKER + ", amplitude={u=(p1+p2+p3)/3}, order=" + order)
            + """
            modes := {(p1+p2+p3)/3, (p1-p3)/2, (p1-2*p2+p3)/6}$ depend p1,tt$ depend p2,tt$
            depend p3,tt$ closure := first remainder m$ linear z$
            {rhs first evolution m - first r,
             closure - (second r where w(~j,~k,~n,~s) => df(part(modes,j+1),x,k,y,n,s)/%d)};"""
                .formatted(order + 1));
  }

  @Test
  void localOdesAreThePapersEighteen() {
    String paper =
        LOCAL_ODES
            .replaceAll("(u\\d)([xy])_(\\d\\d)", "df($1_$3,$2)")
            .replaceAll("(u\\d)_(\\d)(\\d)", "local($1,$2,$3)");
    String script = model(MODAL + ", amplitude={u=u0}, order=2");
    assertEquals("18", Models.value(script + "length localodes m;"));
    assertZeros(
        script
            + "odes := localodes m$ paper := "
            + paper
            + """
            $ for j:=1:18 join {lhs part(odes,j) - lhs part(paper,j),
                                rhs part(odes,j) - rhs part(paper,j)};""");
  }

  @Test
  void subspaceAndMultinomialsAreThePapers() {
    String script = model(WALKER + ", amplitude={u=(p1+p2+p3)/3}, order=2");
    assertValue(
        "u - 2/9*df(u,x) - df(u,y) - 4/81*df(u,x,2) + 8/9*df(u,x,y) + df(u,y,2)/9",
        script,
        "rhs first subspace m");
    assertValue("xi1*xi2 - xi1 - 2/9*xi2 + 8/9", script + "v := multinomial(m,{1,1})$", "v(1,1)");
  }

  @Test
  void coefficientsDoNotDependOnTheAmplitude() {
    String script = model(WALKER + ", amplitude={u=p2}, order=8");
    assertValue("108256/19683", script, "slowcoeff(m,{2,6})");
    assertValue("-2/3", script, "coeffn(rhs first subspace m,df(u,x),1)");
  }
}
