package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Programs;
import glm.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayerCalculusTest {
  private static final String K = "k := layers(x,{1,1},{1,3})$ ";

  /** The corrector of a laminate, and its flux, which is the harmonic mean everywhere. */
  private static String laminate(String layers, String period) {
    return "k := layers(x,"
        + layers
        + ")$ "
        + model(
            "df(c,t)=df(k*df(c,x),x), space={x}, period={x=" + period + "}, amplitude={u=mean(c)}")
        + "chi := coeffn(rhs first subspace m, df(u,x), 1)$ flux := k*(1+df(chi,x))$ ";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int(k,x,-1/2,7/2)                          | 8
          int(x*k^2,x,2,0)                           | -14
          int(k*layers(x,{3/2,1},{3/2,0}),x,0,6)     | 6
          int(sub(x=x+1/2,k)*sin(pi*x),x,0,1)        | 4/pi
          sub(y=5/2,int(k,x,1/2,y))                  | 4
          int(phase(x,2),x,1,4)                      | 7/2
          sub(x=-7/2,int(k,x))                       | -15/2
          sub(x=pi,k)+sub(x=1/2,df(k,x))             | 3
          limit!-(k,x,1)+10*limit!+(k,x,1)           | 31
          layers(k*layers(x,{1,3},{1,1}))            | 3
          k*layers(x,{1,3},{1,1})                    | 3
          y*k^3*layers(x,{1,a},{1,b})                | y*layers(x,{1,a},{1,27*b})
          sub(x=1/4,a=1/2,b=3/2,k*layers(x,{a,2},{b,1})) | 2
          k*layers(x,{1/2,2},{1/2,1})                | layers(x,{1/2,2},{1/2,1},{1/2,6},{1/2,3})
          k*layers(x,{1/2,2},{3/2,1})                | layers(x,{1/2,2},{1/2,1},{1,3})
          sub(x=1/2,y=3/2,k*sub(x=y,k))              | 3
          y*(2*k+layers(x,{1,4},{1,0}))              | 6*y
          1/(k^2-3*k+layers(x,{1,a+2},{1,a}))        | 1/a
          layers(k^2+1)                              | layers(x,{1,2},{1,10})
          df(layers(x,{1,a^2},{1,a}),a)              | layers(x,{1,2*a},{1,1})
          int(x^2,x)+int(y*k,y,0,2)                  | x^3/3+2*k
          """)
  void evaluates(String expression, String expected) {
    assertValue(expected, K, expression);
  }

  @Test
  void theFluxAndEnergyOfALaminateAreItsHarmonicMean() {
    String script = laminate("{a,p},{b,q}", "a+b");
    for (String mean :
        new String[] {
          "flux",
          "sub(x=a,flux)",
          "sub(x=a/2,flux)",
          "sub(x=2*a+3*b/2,flux)",
          "layers(flux)+layers(df(flux,x))",
          "int(flux^2/k,x,0,a+b)/(a+b)+int(chi,x,-b,a)"
        }) {
      assertValue("(a+b)/(a/p+b/q)", script, mean);
    }
  }

  @Test
  void anInterfaceHasAValueOnlyWhereNothingJumps() {
    String script = laminate("{1,1},{1,3}", "2");
    assertEquals("{(-1)/4,1/4,(-1)/4}", Models.value(script + "for j:=0:2 collect sub(x=j,chi);"));
    for (String jump : new String[] {"sub(x=1,k)", "sub(x=4,df(chi,x))", "layers(3,{1,a},{1,b})"}) {
      assertTrue(Scripts.error(LOAD + script + jump + ";").contains("jumps at the interface"));
    }
  }

  @Test
  void joinedLayersHaveTheValuesOfTheirParts() {
    Random random = new Random(19);
    StringBuilder script = new StringBuilder("total := 0$ ");
    for (int trial = 0; trial < 20; trial++) {
      script.append("p := %s$ q := %s$ ".formatted(someLayers(random), someLayers(random)));
      String point = "x=" + (2 * random.nextInt(40) - 39) + "/4";
      script.append("a := sub(%1$s,p)$ b := sub(%1$s,q)$ ".formatted(point));
      script.append("total := total+(sub(%s,p^2*q-3*q+p/2)-(a^2*b-3*b+a/2))^2$ ".formatted(point));
    }
    assertValue("0", script.toString(), "total");
  }

  private static String someLayers(Random random) {
    return "layers(x,{%d/2,%d},{%d/2,%d*y})".formatted(random.ints(4, 1, 5).boxed().toArray());
  }

  @Test
  void anIntegralSaysThatItLeavesOutSpikes() {
    assertTrue(Scripts.warnings(LOAD + K + "int(df(k,x),x,0,3/2);").contains("leaves out"));
  }

  @Test
  void aThinDomainHasValuesAtBothWalls() {
    String script =
        "k := layers(y,{1,1},{1,3})$ "
            + model(
                "df(c,t)=-y*df(c,x)+df(k*df(c,y),y), space={x}, across={y,0,2}, order=1,"
                    + " boundary={at(y=0,df(c,y)=0),at(y=2,df(c,y)=0)}, amplitude={u=mean(c)}")
            + "chi := coeffn(rhs first subspace m, df(u,x), 1)$ ";
    // The flux k*chi' is y^2/2-y, whose integral over each layer is -1/3.
    assertValue("-4/9", script, "sub(y=2,chi)-sub(y=0,chi)+int(chi,y,0,2)+sub(y=0,df(chi,y))");
    assertValue("-1/2", script, "sub(y=1,k*df(chi,y))");
  }

  @Test
  void anEquationThatWasEvaluatedEarlierKeepsItsInterfaces() {
    String script = K + "depend c,x,t; law := df(c,t)=df(k*df(c,x),x)$ ";
    assertValue("3/2", script + model("law, space={x}, period={x=2}"), "slowcoeff(m,2)");
  }

  @Test
  void layersPlotAndExport(@TempDir Path folder) throws IOException {
    String script =
        laminate("{1,1},{1,3}", "2")
            + "export({k,chi,phase(x,2)^9},\"f.py\"); plot(chi,flux,k,x=(0 .. 4));";
    assertFalse(Scripts.run(LOAD + script, settings -> settings.folder = folder).failed());
    assertEquals(
        "[3.0, 0.0, 38.443359375] [1.0, 0.0, 0.001953125]\n",
        Programs.run(folder, "python3", "-c", "from f import f; print(f(-0.5),f(2000000.5))"));
  }
}
