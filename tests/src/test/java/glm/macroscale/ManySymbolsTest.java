package glm.macroscale;

import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With symbols the last order comes from the adjoint, and small systems from determinants. */
class ManySymbolsTest {
  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  /** The amplitude is not the conserved sum, so every term of the recursion counts. */
  @ParameterizedTest
  @CsvSource({"4,2,p0+p1+p2+p3", "3,4,p0+p1+p2", "3,3,p0+2*p1"})
  void symbolsAgreeWithNumbersPutInFirst(int states, int order, String amplitude) {
    Random random = new Random(states + order);
    List<String> equations = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (int to = 0; to < states; to++) {
      StringBuilder equation =
          new StringBuilder("df(p%d,t)=%d*df(p%d,x)".formatted(to, to * to, to));
      for (int from = 0; from < states; from++) {
        if (from != to) {
          equation.append("+r%d%d*p%1$d-r%2$d%1$d*p%2$d".formatted(from, to));
          values.add("r%d%d=%d".formatted(from, to, 1 + random.nextInt(20)));
        }
      }
      equations.add(equation.toString());
    }
    String system = "{" + String.join(",", equations) + "}";
    String point = String.join(",", values);
    String script = model(system + ", space={x}, amplitude={u=" + amplitude + "}, order=" + order);
    String coefficient = "slowcoeff(m,{" + order + "})";
    assertEquals(
        value(point.replace("=", ":=").replace(",", "$") + "$" + script + coefficient + ";"),
        value(script + "sub(" + point + "," + coefficient + ");"));
  }

  @Test
  void twoModesHaveTheSameLastOrderEitherWay() {
    String script =
        model(
            "{df(p,t)=w*q+df(r,x), df(q,t)=-w*p+a*df(r,x), df(r,t)=-b*r+p+df(q,x)}, space={x},"
                + " amplitude={u=p+r,v=q}, positive={b}, order=2");
    assertEquals(
        value(script + "subspace m$ slowcoeff(m,{2});"), value(script + "slowcoeff(m,{2});"));
  }

  /** In the second system the adjoint has no share in the last field, so no equation is spare. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a*df(p,t)=q-b*p+df(r,x), df(q,t)=b*p-2*q+r+df(q,x), 3*df(r,t)=q-r+df(p,x,2)}",
        "{df(p,t)=a*q-p+df(r,x), df(q,t)=p-a*q+df(q,x), df(r,t)=b*p-r+df(p,x)}"
      })
  void profilesSatisfyTheEquations(String system) {
    String script = model(system + ", space={x}, amplitude={u=p+q}, positive={a,b}, order=3");
    assertEquals("{0,0,0}", value(script + "verify m;"));
  }

  @Test
  void aLongChainHasTheHarmonicMean() {
    String chain = "df(c(j),t)=" + Models.CHAIN + ", space={x}, sites={j=x}, period={j=24}";
    assertValue("24/(for n:=0:23 sum 1/k(n))", "operator k$" + model(chain), "slowcoeff(m,{2})");
  }

  @Test
  void layersOfSymbolicWidthHaveTheHarmonicMean() {
    String layers = "layers(x," + joined(10, ",", n -> "{w%d,k%<d}".formatted(n)) + ")";
    String period = joined(10, "+", n -> "w" + n);
    assertValue(
        "(" + period + ")/(" + joined(10, "+", n -> "w%d/k%<d".formatted(n)) + ")",
        model("df(c,t)=df(" + layers + "*df(c,x),x), space={x}, period={x=" + period + "}"),
        "slowcoeff(m,{2})");
  }
}
