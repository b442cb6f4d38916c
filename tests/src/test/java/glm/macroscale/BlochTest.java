package glm.macroscale;

import static glm.macroscale.Models.eigenvalue;
import static glm.macroscale.Models.model;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.complex.ComplexUtils;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Smooth cells and plane lattices, against numerical Bloch eigenvalues of the physical problem. For
 * the fields {@code exp(d*(direction.x))}, Cauchy's integral over a circle of d gives the Taylor
 * coefficients of the slow eigenvalue, which must be the model's.
 */
class BlochTest {
  private static final int ORDER = 4;
  private static final int POINTS = 10;
  private static final double RADIUS = 0.03;

  /** Fourier modes run this far from zero each way. */
  private static final int REACH = 4;

  private static final int SIDE = 2 * REACH + 1;

  private static FieldMatrix<Complex> zeros(int size) {
    return new Array2DRowFieldMatrix<>(ComplexField.getInstance(), size, size);
  }

  /** By inverse iteration; the slow eigenvector has a large entry in the given row. */
  private static Complex smallestEigenvalue(FieldMatrix<Complex> matrix, int row) {
    FieldDecompositionSolver<Complex> solver = new FieldLUDecomposition<>(matrix).getSolver();
    FieldVector<Complex> vector = new ArrayFieldVector<>(matrix.getRowDimension(), Complex.ONE);
    for (int step = 0; step < 30; step++) {
      vector = solver.solve(vector.mapDivide(vector.getEntry(row)));
    }
    return vector.getEntry(row).reciprocal();
  }

  private static void assertSeriesOf(UnaryOperator<Complex> truth, Series model) {
    List<Complex> circle =
        IntStream.range(0, POINTS)
            .mapToObj(point -> ComplexUtils.polar2Complex(RADIUS, 2 * Math.PI * point / POINTS))
            .toList();
    List<Complex> values = circle.stream().map(truth).toList();
    for (int n = 0; n <= ORDER; n++) {
      Complex sum = Complex.ZERO;
      for (int point = 0; point < POINTS; point++) {
        sum = sum.add(values.get(point).divide(circle.get(point).pow(n)));
      }
      assertEquals(sum.getReal() / POINTS, model.terms().get(n).doubleValue(), 1e-6, "order " + n);
    }
  }

  /** K = 1 + a*cos(x) + a*sin(x+y), and the flow is {@code speed*a*(sin y, cos x)}. */
  @ParameterizedTest
  @CsvSource({"0,1,2", "0,2,-1", "2,1,1", "2,3,-1"})
  void smoothCells(int speed, int alongX, int alongY) {
    String script =
        "k := 1 + a*cos(x) + a*sin(x+y)$ "
            + model(
                """
                df(c,t) = df(k*df(c,x),x) + df(k*df(c,y),y)
                          - %d*a*(sin(y)*df(c,x) + cos(x)*df(c,y)),
                space={x,y}, period={x=2*pi,y=2*pi}, small={a}, degree=9, order=4"""
                    .formatted(speed))
            + "a := 1/10$";
    assertSeriesOf(
        d -> galerkin(0.1, speed, d.multiply(alongX), d.multiply(alongY)),
        eigenvalue(script, ORDER, alongX, alongY));
  }

  private static Complex galerkin(double a, int speed, Complex alongX, Complex alongY) {
    FieldMatrix<Complex> matrix = zeros(SIDE * SIDE);
    for (int row = 0; row < SIDE * SIDE; row++) {
      for (int column = 0; column < SIDE * SIDE; column++) {
        int dx = row / SIDE - column / SIDE;
        int dy = row % SIDE - column % SIDE;
        Complex qx = alongX.add(Complex.I.multiply(column / SIDE - REACH));
        Complex qy = alongY.add(Complex.I.multiply(column % SIDE - REACH));
        Complex cosX = new Complex(Math.abs(dx) == 1 && dy == 0 ? a / 2 : 0);
        Complex sinY = new Complex(0, dx == 0 && Math.abs(dy) == 1 ? -dy * a / 2 : 0);
        Complex sinXy = new Complex(0, dx == dy && Math.abs(dx) == 1 ? -dx * a / 2 : 0);
        Complex k = cosX.add(sinXy).add(row == column ? 1 : 0);
        Complex flow = sinY.multiply(qx).add(cosX.multiply(qy)).multiply(speed);
        Complex spread =
            qx.add(new Complex(0, dx)).multiply(qx).add(qy.add(new Complex(0, dy)).multiply(qy));
        matrix.setEntry(row, column, k.multiply(spread).subtract(flow));
      }
    }
    return smallestEigenvalue(matrix, SIDE * SIDE / 2);
  }

  /** Each site draws on its neighbours at its own rate, so the model has every order. */
  @ParameterizedTest
  @CsvSource({"2,2,1,2", "3,2,2,-1", "3,4,1,1", "5,5,1,-2"})
  void planeLattices(int rows, int columns, int alongX, int alongY) {
    int[] rates = new Random(rows * 10L + columns).ints((long) rows * columns, 1, 10).toArray();
    StringBuilder script = new StringBuilder("matrix k(%d,%d)$ ".formatted(rows, columns));
    for (int site = 0; site < rates.length; site++) {
      script.append(
          "k(%d,%d) := %d$ ".formatted(site / columns + 1, site % columns + 1, rates[site]));
    }
    script.append(
        model(
            """
            df(c(j,l),t) = k(j,l)*(c(j+1,l) + c(j,l+1) - 2*c(j,l)) + k(j-1,l)*(c(j-1,l) - c(j,l))
                           + k(j,l-1)*(c(j,l-1) - c(j,l)) + k(j,l)*(c(j+2,l-1) - c(j,l)),
            space={x,y}, sites={j=x,l=y}, period={j=%d,l=%d}, order=4"""
                .formatted(rows, columns)));
    assertSeriesOf(
        d -> bloch(rates, columns, d.multiply(alongX), d.multiply(alongY)),
        eigenvalue(script.toString(), ORDER, alongX, alongY));
  }

  private static Complex bloch(int[] rates, int columns, Complex alongX, Complex alongY) {
    int rows = rates.length / columns;
    FieldMatrix<Complex> matrix = zeros(rates.length);
    for (int site = 0; site < rates.length; site++) {
      for (int[] step : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {2, -1}}) {
        int other =
            Math.floorMod(site / columns + step[0], rows) * columns
                + Math.floorMod(site % columns + step[1], columns);
        double rate = rates[step[0] + step[1] < 0 ? other : site];
        Complex phase = alongX.multiply(step[0]).add(alongY.multiply(step[1])).exp();
        matrix.addToEntry(site, other, phase.multiply(rate));
        matrix.addToEntry(site, site, new Complex(-rate));
      }
    }
    return smallestEigenvalue(matrix, 0);
  }
}
