package glm.macroscale;

import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one engine stores, another reads back. */
class StoreTest {
  private static final String SHOW = "m; evolution m; subspace m; gap m; latex m; verify m;";
  private static final String READ = "in \"m.glm\"$ ";
  private static final String CAPTURE =
      "{df(p,t)=-df(p,x)-k*p+w*q, df(q,t)=k*p-w*q}, space={x}, amplitude={u=p+q}, positive={k,w}";

  @TempDir Path folder;

  private Scripts.Run run(String script) {
    return Scripts.run(script, settings -> settings.folder = folder);
  }

  private String output(String script) {
    Scripts.Run run = run(script);
    assertFalse(run.failed(), run.reports());
    return run.output();
  }

  static Stream<String> models() {
    return Stream.of(
        model(Models.WALKER),
        model("df(c,t)=df((2+cos x)*df(c,x),x), space={x}, period={x=2*pi}, digits=8"),
        model("df(f,t)=-v*df(f,x)+df(v*f+df(f,v),v), space={x}, across={v,-infinity,infinity}"),
        model("c(j,t+1)=(c(j-1,t)+c(j+1,t))/2, space={x}, sites={j=x}, timestep=1"),
        model("{df(p,t,2)+df(p,t)=sqrt(2)*exp(a)*df(p,x,2)}, space={x}"),
        model("df(c,t)=-y^2*df(c,x)+df(c,y,2), amplitude={u=mean(c)}," + Models.WALLS),
        model("df(c,t)=df(layers(x,{a,p},{b,q})*df(c,x),x), space={x}, period={x=a+b}"),
        model("df(c,t)=df((1+a*cos x)*df(c,x),x), space={x}, period={x=2*pi}, small={a}, degree=2")
            + "m := sub(a=1/10,m)$",
        "operator k; k(0):=k1$"
            + model("df(c(j),t)=" + Models.CHAIN + ", space={x}, sites={j=x}, period={j=2}"),
        model(
            "{df(p,t)=-df(p,x)+(q-p)/2+p^2, df(q,t)=df(q,x)+(p-q)/2}, space={x}, amplitude={u=p+q}"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelPrintsAndVerifiesAsTheOriginal(String script) {
    String original = output(LOAD + script + " store(\"m.glm\",m); " + SHOW);
    assertEquals(original, output(READ + SHOW));
    assertEquals(original, output(READ + "store(\"again.glm\",m); in \"again.glm\"$ " + SHOW));
  }

  /** Each of these models warns when it is derived. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{df(p,t)=df(p,x,2)+k*(q-p), df(q,t)=k*(p-q)}, space={x}, positive={k}, order=4",
        "df(c(j),t)=k*(c(j+1)-2*c(j)+c(j-1)), space={x}, sites={j=x}, positive={k}, order=4"
      })
  void theFileAnswersWithNoDerivation(String problem) {
    String ask = "verify m; slowcoeff(m,4); limit(m,k,1);";
    Scripts.Run original = run(LOAD + model(problem) + "store(\"m.glm\",m); " + ask);
    assertTrue(original.reports().contains("ill-posed"), original.reports());
    Scripts.Run stored = run(READ + ask);
    assertEquals(original.output(), stored.output());
    assertEquals("", stored.reports());
    assertTrue(run(READ + "remainder m$").reports().contains("ill-posed"));
  }

  @Test
  void readingDerivesNothingAndVerifyFindsAnEdit() throws IOException {
    output(LOAD + model(CAPTURE) + "store(\"m.glm\",m);");
    Path file = folder.resolve("m.glm");
    Files.writeString(file, Files.readString(file).replace("df(u,t) = ", "df(u,t) = 7 + "));
    assertEquals("7", run(READ + "sub(df(u,x)=0,df(u,x,2)=0,rhs first evolution m);").value());
    assertEquals("{0,0,7}", run(READ + "verify m;").value());
  }

  @Test
  void verifyFindsAnEditOfTheEvolutionAlone() throws IOException {
    output(LOAD + model(CAPTURE) + "store(\"m.glm\",m);");
    Path file = folder.resolve("m.glm");
    Files.writeString(file, Files.readString(file).replaceFirst("df\\(u,t\\) = ", "$0u + "));
    assertEquals("{0,0,u}", run(READ + "verify m;").value());
  }

  @Test
  void theReadersValuesSpecialiseAModelAsTheyWouldTheOriginal() {
    output(LOAD + model(CAPTURE) + "store(\"m.glm\",m);");
    assertEquals("1/8", run("k:=1$ " + READ + "w:=1$ slowcoeff(m,2);").value());
    assertEquals("{df(u,t)= - df(u,x)}", run(READ + "limit(m,w,infinity);").value());
  }

  @Test
  void anyValuesComeBackWithWhatTheyRestOn() {
    String values =
        """
        operator f,p,rank; noncom p; depend u,x,t; depend f,y; load_package macroscale;
        a := {df(u,x)=f(1)*p(2)*p(1), "a ""b\"\"\", {}, (x=1)=y, mat((df(f(2),y),factorial 70))}$
        !B := rank(z)*layers(x,{1,!α},{1,2})$ r := {f(~n) => n*u when n>1}$
        s := taylor(sin x,x,0,5)$ on rounded; d := 1/3.0$ off rounded;
        array g(1,2); g(1,0) := f(3)$ load_package avector; v := avec(1,x,y)$
        """;
    String show =
        " off nat; a; g(1,0); g(1,2); length g; v; !B; r; s; d; c; sub(x=3/2,!B); (f(2) where r); p(1)*p(2)-p(2)*p(1);";
    String original = output(values + "store(\"m.glm\",a,{!B,r},s,d,g,v,c=x^2); c:=x^2$" + show);
    assertEquals(original, output(READ + show));
    assertEquals("", run(READ).reports());
  }

  @Test
  void exactValuesStayExactUnderRounded() {
    String values = "a := sqrt 2+1/3$ " + model(CAPTURE.replace("k*p", "k*p/3"));
    output(LOAD + values + "on rounded; store(\"m.glm\",a,m);");
    assertEquals("{0,{0,0}}", run(READ + "{a-sqrt 2-1/3, verify m};").value());
  }

  @Test
  void aTruncatedOrLaterFileIsRefusedBeforeAnythingIsAssigned() throws IOException {
    output("a:=1$ b:=2$ store(\"m.glm\",a,b);");
    Path file = folder.resolve("m.glm");
    String whole = Files.readString(file);
    for (int length = "storeformat(1)".length(); length < whole.length() - 1; length += 3) {
      Files.writeString(file, whole.substring(0, length));
      assertTrue(run(READ).reports().contains("m.glm is truncated"), "at " + length);
    }
    Files.writeString(file, whole.replace("storeformat(1)", "storeformat(2)"));
    assertTrue(run(READ).reports().contains("format version 2 by a later glm"));
  }

  /** The fixture is never written again: every later release must open it as it is. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capture  | rhs first evolution m | -w/(k+w)*df(u,x)+k*w/(k+w)^3*df(u,x,2)
          capture  | slowcoeff(sub(k=1,w=1,m),2) | 1/8
          channel  | slowcoeff(m,2)        | 1/(120*d)
          laminate | slowcoeff(m,2)        | 2*k1*k2/(k1+k2)
          cell     | slowcoeff(m,2)        | 199/200
          chain    | slowcoeff(m,2)        | 2*h^2*k1*k2/(k1+k2)
          burgers  | coeffn(rhs first evolution m,df(u,x,2),1) | 1
          """)
  void aFileOfVersion1Opens(String model, String question, String answer) throws IOException {
    Files.copy(Path.of("src/test/resources/stored/version-1.glm"), folder.resolve("m.glm"));
    String check =
        " m:=%s$ {%s-(%s), part(values,2)-df(u,x)*f(1)/3, for each r in verify m sum r^2};";
    assertEquals("{0,0,0}", run(READ + check.formatted(model, question, answer)).value());
  }

  @Test
  void refusals() {
    assertTrue(run("store(\"m.glm\",a);").reports().contains("a has no value to store"));
    assertTrue(run("store(\"m.glm\",a+1);").reports().contains("needs a name"));
    assertTrue(run("store(\"m.glm\",a=a+1);").reports().contains("as an unknown"));
    assertTrue(run(LOAD + "storedmodel(gap={});").reports().contains("damaged"));
    assertFalse(Files.exists(folder.resolve("m.glm")));
    String byOut = LOAD + model(CAPTURE) + "off nat; out \"m.red\"; n := m;";
    assertTrue(run(byOut).reports().contains("store writes one that can"));
  }
}
