package glm.macroscale;

import static glm.macroscale.Models.CHAIN;
import static glm.macroscale.Models.EXCHANGER;
import static glm.macroscale.Models.LOAD;
import static glm.macroscale.Models.WALLS;
import static glm.macroscale.Models.assertValue;
import static glm.macroscale.Models.assertZeros;
import static glm.macroscale.Models.model;
import static glm.macroscale.Models.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code initial}, against exact solutions that are proportional to exp(d*x). */
final class InitialConditionTest {
  private static final String COUETTE =
      "df(c,t)=-y*df(c,x)+df(c,y,2), " + WALLS + ", amplitude={u=mean(c)}";
  private static final String LAMINATE =
      "df(layers(x,{1/3,1},{2/3,4})*df(c,x),x), space={x}, period={x=1}, amplitude={u=mean(c)}";
  private static final String KRAMERS =
      "df(p,t)=-v*df(p,x)+df(v*p+df(p,v),v), space={x}, across={v,-infinity,infinity}, amplitude={u=mean(p)}";

  private static String start(String data) {
    return "rhs first initial(m,{" + data + "})";
  }

  /** The function of d that some rational coefficients, the constant first, stand for. */
  private static DoubleUnaryOperator polynomial(String script) {
    double[] terms = numbers(script).stream().mapToDouble(term -> term.doubleValue()).toArray();
    return new PolynomialFunction(terms)::value;
  }

  /**
   * Halving d must divide the error at a late time by 2^(order+1), and that of the naive start only
   * by 2.
   *
   * @param exact the microscale's amplitude at x=0, for d and the time
   */
  private static void assertOrders(
      String problem, String data, int order, DoubleBinaryOperator exact) {
    String script = model(problem + ", order=" + order);
    DoubleUnaryOperator rate =
        polynomial(script + "for n:=0:" + order + " collect slowcoeff(m,{n});");
    DoubleUnaryOperator derived =
        polynomial(script + "coeff(sub(x=0," + start(data.replace("WAVE", "exp(d*x)")) + "),d);");
    DoubleUnaryOperator naive = d -> derived.applyAsDouble(0);
    double time = 24;
    for (DoubleUnaryOperator first : List.of(derived, naive)) {
      DoubleUnaryOperator error =
          d ->
              exact.applyAsDouble(d, time)
                  - first.applyAsDouble(d) * Math.exp(rate.applyAsDouble(d) * time);
      double gain = Math.abs(error.applyAsDouble(0.004) / error.applyAsDouble(0.002));
      assertEquals(first == naive ? 1 : order + 1, Math.log(gain) / Math.log(2), 0.25, problem);
    }
  }

  private static double[] evolved(double[][] matrix, double time, double... data) {
    // Scaling and squaring, of a Taylor polynomial.
    int squarings = 24;
    RealMatrix step = MatrixUtils.createRealMatrix(matrix).scalarMultiply(time / (1 << squarings));
    RealMatrix change = step;
    RealMatrix term = step;
    for (int power = 2; power < 9; power++) {
      term = term.multiply(step).scalarMultiply(1.0 / power);
      change = change.add(term);
    }
    for (int i = 0; i < squarings; i++) {
      change = change.multiply(change).add(change.scalarMultiply(2));
    }
    return change.add(MatrixUtils.createRealIdentityMatrix(data.length)).operate(data);
  }

  @Test
  void theErrorOfAnExchangerFallsAtItsOrder() {
    assertOrders(
        "{df(p,t)=-2*df(p,x)+q-p, df(q,t)=df(q,x)+2*(p-q)}, space={x}, amplitude={u=p}",
        "p=WAVE, q=3*WAVE",
        2,
        (d, t) -> evolved(new double[][] {{-2 * d - 1, 1}, {2, d - 2}}, t, 1, 3)[0]);
  }

  @Test
  void theErrorOfALatticeFallsAtItsOrder() {
    assertOrders(
        "df(c(j),t)="
            + CHAIN.replace("k(j)", "(2+(-1)^j)").replace("k(j-1)", "(2-(-1)^j)")
            + ", space={x}, sites={j=x}, period={j=2}, amplitude={u=mean(c)}",
        "c(0)=2*WAVE, c(1)=0",
        3,
        (d, t) -> {
          double ahead = Math.exp(d);
          double[][] matrix = {{-4, 3 * ahead + 1 / ahead}, {ahead + 3 / ahead, -4}};
          double[] sites = evolved(matrix, t, 2, 0);
          return (sites[0] + sites[1]) / 2;
        });
  }

  /** The microscale is solved in the cosines that the walls allow. */
  @Test
  void theErrorOfAChannelFallsAtItsOrder() {
    assertOrders(
        COUETTE.replace("-y*", "-4*(y-1/2)*"),
        "c=2*y*WAVE",
        2,
        (d, t) -> {
          int size = 60;
          double[][] matrix = new double[size][size];
          double[] data = new double[size];
          for (int i = 0; i < size; i++) {
            double norm = i == 0 ? 1 : 2;
            for (int j = 0; j < size; j++) {
              matrix[i][j] = -2 * d * norm * (moment(i + j) + moment(i - j));
            }
            matrix[i][i] -= Math.pow(i * Math.PI, 2);
            data[i] = i == 0 ? 1 : 4 * moment(i);
          }
          return evolved(matrix, t, data)[0];
        });
  }

  /** The integral of (y-1/2)*cos(n*pi*y) from 0 to 1. */
  private static double moment(int n) {
    return n % 2 == 0 ? 0 : -2 / Math.pow(n * Math.PI, 2);
  }

  /**
   * A particle that starts at the velocity v ends up displaced by a Gaussian of mean v and variance
   * 2t-3.
   */
  @Test
  void aBrownianParticleHasTheKnownOffsets() {
    assertValue(
        "sqrt(pi)*(1 - d + (1/4+1/2-3/2)*d^2 + (-1/6-1/4+3/2)*d^3)",
        model(KRAMERS + ", order=3"),
        "sub(x=0," + start("p=exp(d*x)*exp(-(v-1)^2)") + ")");
  }

  @Test
  void aMapStartsWhereItsPowersEnd() {
    assertOrders(
        "{a(j,t+1)=(3*a(j-1,t)+2*b(j+1,t))/4, b(j,t+1)=(a(j-1,t)+2*b(j+1,t))/4}, space={x}, sites={j=x}, timestep=1, amplitude={u=mean(a+b)}",
        "a(j,0)=WAVE, b(j)=0",
        2,
        (d, t) -> {
          double back = Math.exp(-d);
          double[][] step = {{0.75 * back, 0.5 / back}, {0.25 * back, 0.5 / back}};
          double[] end =
              MatrixUtils.createRealMatrix(step).power((int) t).operate(new double[] {1, 0});
          return end[0] + end[1];
        });
  }

  /** The roots of s^2+s=d^2 give the slow part ((1+s)*g+h)/(1+2*s). */
  @Test
  void aTelegraphEquationTakesItsVelocity() {
    assertValue(
        "(1-d^2+3*d^4)*g + (1-2*d^2+6*d^4)*h",
        model("df(p,t,2)+df(p,t)=df(p,x,2), space={x}, amplitude={u=p}, order=4"),
        "sub(x=0," + start("p=g*exp(d*x), df(p,t)=h*exp(d*x)") + ")");
  }

  @Test
  void aWaveModelGetsAVelocityAndAWarning() {
    String script = "operator g$ " + model("df(c,t,2)=" + LAMINATE);
    String both = "both := initial(m,{c=g(x), df(c,t)=3*g(x)})$ ";
    assertZeros(script + both + "{lhs second both - df(u,t), rhs second both - 3*rhs first both};");
    assertTrue(Scripts.warnings(LOAD + script + both).contains("fast waves in the data persist"));
  }

  /** Z V = I: data on the slow subspace keep their amplitudes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {df(p,t)=-df(p,x)+q, df(q,t)=df(r,x), df(r,t)=p-r+df(q,x)}, space={x}, amplitude={u=r,w=p+q}
          {df(p,t)=-df(q,x)+r-p, df(r,t)=p-r, q=p-df(r,x)+df(q,x,2)}, space={x}, amplitude={u=r}
          df(c,t)=(r^2-1)*df(c,x)+df(c,r,2)+df(c,r)/r, space={x}, across={r,0,1}, boundary={at(r=1,df(c,r)=0)}, amplitude={u=at(r=0,c)}
          layers(x,{1/2,1},{1/2,2})*df(c,t)=df(layers(x,{1/2,a},{1/2,3})*df(c,x),x), space={x}, period={x=1}, amplitude={u=mean(c)}
          df(c,t)=-(1-y^2-z^2)*df(c,x)+df(c,y,2)+df(c,z,2), space={x}, across={y,z}, boundary={at(y^2+z^2=1,y*df(c,y)+z*df(c,z)=0)}, amplitude={u=mean(c)}
          """)
  void theSlowSubspaceKeepsItsAmplitudes(String problem) {
    assertZeros(
        model(problem + ", order=2")
            + "data := sub(u=a1*exp(d*x), w=a2*exp(d*x), for each field in subspace m collect rhs field)$"
            + " data := for i:=1:length data collect (lhs part(subspace m,i) = part(data,i))$"
            + " begun := initial(m,data)$ let d^3=>0$"
            + " for i:=1:length begun collect sub(x=0, rhs part(begun,i)) - part({a1,a2},i);");
  }

  /**
   * A step is no profile, so the two halves go by the adjoint and the whole by the forward route.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y^2 | y-1/3 | | df(c,t)=-y*df(c,x)+df(c,y,2)+df(c,x,2), across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=df(c,x))}
          y | y-1/3 | | df(c,t)=-y*df(c,x)+df(c,y,2)+2*df(c,y), across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=0)}, order=1
          1 | y-1/2 | | df(c,t)=-y*df(c,x)+df(c,y,2), across={y,0,1}, boundary={at(y=0,c=0), at(y=1,c=0)}, eigenvalues={-pi^2}, order=1
          y^2 | y-1/3 | | df(c,t)=(y^2-1)*df(c,x)+df(c,y,2)+df(c,y)/y, across={y,0,1}, boundary={at(y=1,df(c,y)=0)}
          y | y-1/3 | | layers(y,{1/2,1},{1/2,3})*df(c,t)=-y*df(c,x)+df(layers(y,{1/2,2},{1/2,1})*df(c,y),y), across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=0)}
          y | y-1/3 | , s=g(x) | {df(c,t)=-y*df(c,x)+df(c,y,2), df(s,t)=at(y=1,c)-s}, across={y,0,1}, boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=s-c)}
          y | y-1/3 | , s=y*g(x) | {df(c,t)=-y*df(c,x)+df(c,y,2)+s, df(s,t)=df(s,y,2)+y*df(c,x)}, across={y,0,1}, boundary={at(y=0,{df(c,y)=0,df(s,y)=0}), at(y=1,{df(c,y)=0,df(s,y)=0})}, amplitude={u=mean(c),w=mean(s)}
          y | y-1/3 | | df(c,t)=-y*df(c,x)+(1+y)*mean(c)-c, across={y,-1,1}
          1+sin(y) | y-pi/2 | | df(c,t)=-cos(y)*df(c,x)+df(c,y,2)-df(c,y)+a*df(sin(y)*c,y), period={y=2*pi}, small={a}, degree=2
          """)
  void theAdjointAgreesWithTheForwardRoute(
      String shape, String step, String others, String problem) {
    String rest = others == null ? "" : others;
    String none = rest.replaceAll("=.*", "=0");
    String data = "c=g(x)*(" + shape + ")";
    assertZeros(
        "operator g$ "
            + model(problem + ", space={x}")
            + "whole := initial(m,{"
            + data
            + rest
            + "})$"
            + " above := initial(m,{"
            + data
            + "*heaviside("
            + step
            + ")"
            + rest
            + "})$"
            + " below := initial(m,{"
            + data
            + "*heaviside(-("
            + step
            + "))"
            + none
            + "})$"
            + " for i:=1:length whole collect rhs part(whole,i) - rhs part(above,i) - rhs part(below,i);");
  }

  /** A flow that does not vary with z sees only the data's mean along z. */
  @Test
  void aRectangularDuctIsAChannelInEachSlice() {
    String duct =
        "df(c,t)=-y*df(c,x)+df(c,y,2)+df(c,w,2), space={x}, across={{y,0,1},{w,0,2}}, amplitude={u=mean(c)},"
            + " boundary={at(y=0,df(c,y)=0), at(y=1,df(c,y)=0), at(w=0,df(c,w)=0), at(w=2,df(c,w)=0)}";
    assertValue(
        start("c=g(x)*(y+heaviside(y-1/2)*log(3)/2)"),
        "operator g$ "
            + model(duct)
            + "whole := "
            + start("c=g(x)*(y*w+heaviside(y-1/2)/(1+w))")
            + "$ "
            + model(COUETTE),
        "whole");
  }

  @Test
  void dataOfAnyShapeInARegionGiveMeans() {
    assertValue(
        "mean(f(x,y,w)) + mean(df(f(x,y,w),x)*(4*(y^2+w^2)-2*(y^2+w^2)^2-4/3)/64)",
        "operator f$ "
            + model(
                "df(c,t)=(y^2+w^2-1)/2*df(c,x)+df(c,y,2)+df(c,w,2), space={x}, across={y,w}, order=1,"
                    + " boundary={at(y^2+w^2=1, y*df(c,y)+w*df(c,w)=0)}, amplitude={u=mean(c)}"),
        start("c=f(x,y,w)"));
  }

  @Test
  void aFieldWithArgumentsMayBeWrittenAtTheStart() {
    assertValue(
        "x-1/4",
        "operator a,b$ "
            + model(
                "{df(a(x,t),t)=-df(a(x,t),x)+b(x,t)-a(x,t), df(b(x,t),t)=a(x,t)-b(x,t)}, space={x}, amplitude={u=a(x,t)+b(x,t)}"),
        start("a(x,0)=x, b(x,t)=0"));
  }

  @Test
  void onlyWhatFitsThePeriodIsFast() {
    String script = "operator g$ " + model("df(c,t)=" + LAMINATE);
    assertValue(start("c=g(x)") + " where g(~s)=>cos(s/7)", script, start("c=cos(x/7)"));
    assertValue(start("c=g(x)*(1-cos(2*pi*x))"), script, start("c=2*g(x)*sin(pi*x)^2"));
    assertValue("2/pi", script, start("c=abs(sin(pi*x))"));
    assertValue("0", script, "coeffn(" + start("c=g(x)*cos(4*pi*x)") + ",g(x),1)");
    assertValue(
        start("c=g(x)"),
        script,
        start("c=layers(x,{1/5,g(x)},{4/5,0})") + "+" + start("c=layers(x,{1/5,0},{4/5,g(x)})"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c=exp(x+y) | " + COUETTE,
        "c=exp(x)*layers(x,{1/3,1},{2/3,5}) | df(c,t)=" + LAMINATE,
        "p=exp(x)*exp(-v^2/2)*(1+v) | " + KRAMERS
      })
  void aNumericalModelAgreesWithTheExactOne(String data, String problem) {
    String first = "sub(x=0," + start(data) + ")";
    assertValue(
        "0",
        model(problem)
            + "exact := "
            + first
            + "$ "
            + model("m, digits=12")
            + "rough := "
            + first
            + "$ on rounded$",
        "round(10^9*(rough-exact))");
  }

  /** Heating that has gone on for ever leaves fields that are on the forced subspace already. */
  @Test
  void whatFollowsASourceIsTakenFromTheData() {
    String heated = COUETTE.replace("at(y=1, df(c,y)=0)", "at(y=1, df(c,y)=f(x))");
    assertValue(
        "0",
        "operator f$ " + model(heated) + "forced := sub(u=0, rhs first subspace m)$",
        start("c=forced") + " where f(~s)=>1+s+s^2");
    String streams =
        EXCHANGER.replace("(q-p)/2", "(q-p)/2 + f(x,t)") + ", amplitude={u=(p+q)/2}, order=1";
    assertValue("(x^2-2*x)/2", "operator f$ " + model(streams), start("p=x^2, q=0"));
  }

  @Test
  void theResultCanBeTypesetAndStored(@TempDir Path folder) {
    String file = "\"" + folder.resolve("start.glm").toString().replace('\\', '/') + "\"";
    String script =
        "operator f$ " + model(COUETTE + ", order=1") + "begun := initial(m,{c=f(x,y)})$ ";
    assertTrue(Scripts.output(LOAD + script + "latex begun;").contains("\\int"));
    Scripts.output(LOAD + script + "store(" + file + ", m, begun);");
    assertValue("rhs first begun", "in " + file + "$ ", start("c=f(x,y)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "no initial value is given for q | p=1 | " + EXCHANGER,
        "r, which is neither one of the fields {p,q} | p=1, q=1, r=1 | " + EXCHANGER,
        "two different initial values | p=1, q=1, p=2 | " + EXCHANGER,
        "a list of equations | 1, 2 | " + EXCHANGER,
        "no initial value is given for df(c,t) | c=1 | df(c,t,2)=" + LAMINATE,
        "does not have the medium's period | c=layers(x,{1,1},{1,0}) | df(c,t)=" + LAMINATE,
        "the lattice's period in j | c(j)=exp(-j^2) | df(c(j),t)=c(j+1)-c(j), space={x}, sites={j=x}",
        "nonlinear | c=1 | df(c,t)=df(c,x,2)-c^3, space={x}, amplitude={u=c}",
        "vary slowly | c=1 | df(c,t)=df(k(x)*df(c,x),x), space={x}, amplitude={u=c}",
        "periodic in time | c=1 | df(c,t)=cos(t)*df(c,x), space={x}, period={t=2*pi}",
        "not smooth enough | c=abs(y-1/2) | " + COUETTE + ", digits=10",
        "the model is numerical | c=k(x,y) | " + COUETTE + ", digits=10"
      })
  void aRefusalNamesItsCause(String cause, String data, String problem) {
    String error = Scripts.error(LOAD + "operator k$ " + model(problem) + start(data) + ";");
    assertTrue(error.contains(cause), error);
  }
}
