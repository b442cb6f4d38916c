package glm.macroscale;

import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The range of a model, against dispersion relations that are known in closed form. */
class ValidRangeTest {
  private static double range(String arguments, String options) {
    return Models.numbers(model(arguments) + "rhs first validrange(m, plot=none" + options + ");")
        .get(0)
        .doubleValue();
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(1, actual / expected, 6e-4);
  }

  /** Where a relative error reaches 1%, below some wavenumber. */
  private static double onePercent(DoubleUnaryOperator error, double below) {
    return new BrentSolver(1e-9)
        .solve(200, k -> Math.abs(error.applyAsDouble(k)) - 0.01, 1e-3, below);
  }

  @ParameterizedTest
  @ValueSource(ints = {-12, -3, 0, 9})
  void theUnitOfLengthDoesNotMatter(int power) {
    double h = Math.pow(10, power);
    String lattice = "df(c(j),t)=(c(j-1)-2*c(j)+c(j+1))/h^2, space={x}, sites={j=x}, spacing=h";
    String option = ", h=10^(" + power + ")";
    assertClose(onePercent(k -> k * k / (2 - 2 * Math.cos(k)) - 1, 1) / h, range(lattice, option));
    String water =
        "df(f,x,2)+df(f,y,2)=0, space={x}, across={y,-h,0}, amplitude={u=at(y=0,f)},"
            + " boundary={at(y=-h, df(f,y)=0), at(y=0, df(f,t,2)+10*df(f,y)=0)}";
    assertClose(onePercent(k -> Math.sqrt(k / Math.tanh(k)) - 1, 1) / h, range(water, option));
  }

  /** The relative error is k^2 for long waves. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 20})
  void aTightToleranceIsMet(int power) {
    assertClose(Math.pow(10, -power), range(EXCHANGER, ", tolerance=10^(-" + 2 * power + ")"));
  }

  /** For small g the slow rate is -2 g k^2/(1+k^2). */
  @ParameterizedTest
  @ValueSource(ints = {9, 30})
  void ratesMayBeManyDecadesApart(int power) {
    String system =
        "{df(a,t)=-df(a,x)+w-a, df(b,t)=df(b,x)+w-b, df(w,t)=g*(a+b-2*w)}, space={x}, amplitude={u=w}";
    assertClose(0.1, range(system, ", g=10^(-" + power + ")"));
  }

  /** The rates are -i v k - 1/2 plus or minus the root of 1/4 - k^2. */
  @ParameterizedTest
  @ValueSource(strings = {"100", "10^9"})
  void aFastDriftDoesNotHideTheBranchPoint(String speed) {
    String system = "{df(p,t)=-(v+1)*df(p,x)+(q-p)/2, df(q,t)=-(v-1)*df(q,x)+(p-q)/2}, space={x}";
    assertClose(0.5, range(system, ", v=" + speed));
  }

  @Test
  void aFastDriftDoesNotHideGrowth() {
    String system =
        "{df(p,t)=10^9*df(q,x)+df(p,x,2)+df(p,x,4), df(q,t)=10^9*df(p,x)+df(q,x,2)+df(q,x,4)},"
            + " space={x}, order=4";
    assertEquals("1", value(model(system) + "rhs second validrange(m, plot=none);"));
  }

  @Test
  void aSlowBranchPassesThroughAFastOneThatItDoesNotTouch() {
    String system = "{df(p,t)=df(p,x,2)-df(p,x,4)/10^4, df(q,t)=-q}, space={x}, amplitude={u=p}";
    assertClose(100 / Math.sqrt(99), range(system, ""));
  }

  @Test
  void anExactModelIsValidThroughout() {
    String still = "df(c,t)=df(c,x,2)+df(c,y,2), " + Models.WALLS;
    assertEquals("infinity", value(model(still) + "rhs first validrange(m, plot=none);"));
    String kramers =
        "df(f,t)=-v*df(f,x)+df(v*f+df(f,v),v), space={x}, across={v,-infinity,infinity}, order=4";
    assertEquals("infinity", value(model(kramers) + "rhs first validrange(m, plot=none);"));
  }

  /** Isotropic scattering has the rate k cot k - 1. */
  @Test
  void anIntegralOperator() {
    assertClose(
        onePercent(k -> k * k / 3 / (1 - k / Math.tan(k)) - 1, 1),
        range("df(f,t)+v*df(f,x)=mean(f)-f, space={x}, across={v,-1,1}", ""));
  }

  @Test
  void aNonlinearModelIsJudgedAboutItsBase() {
    String weak = "{df(p,t)=r*p-p^3+df(q,x), df(q,t)=df(p,x)-q}, space={x}, weights={r=2}";
    assertClose(range(EXCHANGER, ""), range(weak, ""));
    String finite =
        "{df(p,t)=df(q,x), df(q,t)=df(p,x)-p*q}, space={x}, about={p=u}, amplitude={u=p}";
    assertClose(3 * range(EXCHANGER, ""), range(finite, ", u=3"));
  }

  @Test
  void severalModelsShareAFigure(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("orders.svg");
    String models =
        "all := for n := 2 step 2 until 4 collect macroscale(" + EXCHANGER + ", order=n)$";
    String both = "validrange(all, plot=\"" + file + "\");";
    assertEquals(
        value(models + "for each m in all collect validrange(m, plot=none);"),
        value(models + both));
    assertTrue(Files.size(file) > 1000);
    assertTrue(Scripts.error(LOAD + "validrange({1,2});").contains("a list of them"));
  }
}
