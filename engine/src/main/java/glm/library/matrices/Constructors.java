package glm.library.matrices;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.polynomials.Operands;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Special matrices, and those made from polynomials, equations and derivatives. */
final class Constructors implements Library {
  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "make_identity" -> {
        call.expect(1);
        yield banded(List.of(Quotient.ONE), MatrixArguments.atLeast(call, 0, 1));
      }
      case "diagonal" -> diagonal(call);
      case "toeplitz", "vandermonde" -> fromScalars(call);
      case "coeff_matrix" -> linearSystem(call);
      default -> ofTwo(call);
    };
  }

  private static Value ofTwo(Call call) {
    call.expect(2);
    Algebra algebra = call.algebra();
    return switch (call.name()) {
      case "band_matrix" -> {
        List<Quotient> bands = MatrixArguments.scalars(call, MatrixArguments.items(call, 0));
        if (bands.size() % 2 == 0) {
          throw call.wrong(0, "a list of odd length");
        }
        yield banded(bands, MatrixArguments.atLeast(call, 1, 1));
      }
      case "jordan_block" ->
          banded(
              List.of(Quotient.ZERO, call.scalar(0), Quotient.ONE),
              MatrixArguments.atLeast(call, 1, 1));
      case "hilbert" -> {
        int size = MatrixArguments.atLeast(call, 0, 1);
        Quotient shift = call.scalar(1);
        yield Grid.tabulate(
            size,
            size,
            (r, c) ->
                algebra.divide(Quotient.ONE, algebra.subtract(Quotient.of(r + c + 2L), shift)));
      }
      case "companion" -> companion(call);
      case "find_companion" -> polynomialOfCompanion(call);
      case "char_matrix" -> characteristic(call);
      case "char_poly" -> algebra.matrices().determinant(characteristic(call));
      default -> derivatives(call);
    };
  }

  private static Matrix banded(List<Quotient> bands, int size) {
    int half = bands.size() / 2;
    return Grid.tabulate(
        size, size, (r, c) -> Math.abs(c - r) <= half ? bands.get(half + c - r) : Quotient.ZERO);
  }

  private static Matrix diagonal(Call call) {
    List<Matrix> blocks = new ArrayList<>();
    long size = 0;
    for (Value item : MatrixArguments.spread(call)) {
      Value block =
          item instanceof Quotient scalar ? new Matrix(1, 1, new Quotient[] {scalar}) : item;
      if (!(block instanceof Matrix matrix) || matrix.rows() != matrix.columns()) {
        throw new GlmError("diagonal needs scalars and square matrices, not " + item.kind());
      }
      blocks.add(matrix);
      size += matrix.rows();
    }
    Grid grid = new Grid(size, size);
    int at = 0;
    for (Matrix block : blocks) {
      grid.paste(block, at, at);
      at += block.rows();
    }
    return grid.matrix();
  }

  private static Matrix fromScalars(Call call) {
    List<Quotient> items = MatrixArguments.scalars(call, MatrixArguments.spread(call));
    Algebra algebra = call.algebra();
    return Grid.tabulate(
        items.size(),
        items.size(),
        call.name().equals("toeplitz")
            ? (r, c) -> items.get(Math.abs(r - c))
            : (r, c) -> c == 0 ? Quotient.ONE : algebra.power(items.get(r), Quotient.of(c)));
  }

  private static Matrix characteristic(Call call) {
    Matrix a = MatrixArguments.square(call, 0);
    Quotient shift = call.scalar(1);
    return Grid.tabulate(
        a.rows(),
        a.rows(),
        (r, c) -> call.algebra().subtract(r == c ? shift : Quotient.ZERO, a.get(r, c)));
  }

  private static Matrix companion(Call call) {
    Quotient polynomial = call.scalar(0);
    Polynomial bottom = polynomial.denominator();
    Polynomial[] parts = Operands.coefficients(polynomial.numerator(), call.kernel(1));
    int degree = parts.length - 1;
    if (degree == 0 || !parts[degree].equals(bottom)) {
      throw call.wrong(0, "a monic polynomial in " + Operands.shown(call.kernel(1)));
    }
    Grid grid = new Grid(degree, degree);
    for (int row = 0; row < degree; row++) {
      grid.set(row, degree - 1, call.algebra().arithmetic().quotient(parts[row].negate(), bottom));
      if (row > 0) {
        grid.set(row, row - 1, Quotient.ONE);
      }
    }
    return grid.matrix();
  }

  private static Quotient polynomialOfCompanion(Call call) {
    Matrix a = MatrixArguments.square(call, 0);
    Algebra algebra = call.algebra();
    int last = a.rows() - 1;
    Quotient polynomial = Quotient.ONE;
    for (int row = last; row >= 0; row--) {
      for (int column = 0; column < last; column++) {
        if (!a.get(row, column).equals(column == row - 1 ? Quotient.ONE : Quotient.ZERO)) {
          throw call.wrong(0, "a companion matrix");
        }
      }
      polynomial = algebra.subtract(algebra.multiply(polynomial, call.scalar(1)), a.get(row, last));
    }
    return polynomial;
  }

  private static Matrix derivatives(Call call) {
    Algebra algebra = call.algebra();
    List<Kernel> variables = new ArrayList<>();
    for (Quotient item : MatrixArguments.scalars(call, MatrixArguments.items(call, 1))) {
      Kernel kernel = item.asKernel();
      if (kernel == null) {
        throw call.wrong(1, "a variable or a list of variables");
      }
      variables.add(kernel);
    }
    List<Quotient> functions = new ArrayList<>();
    if (call.name().equals("hessian")) {
      for (Kernel variable : variables) {
        functions.add(algebra.derivative(call.scalar(0), variable));
      }
    } else {
      functions.addAll(MatrixArguments.scalars(call, MatrixArguments.items(call, 0)));
    }
    return Grid.tabulate(
        functions.size(),
        variables.size(),
        (r, c) -> algebra.derivative(functions.get(r), variables.get(c)));
  }

  /** The list of {@code c}, {@code x} and {@code b} with {@code c*x=b}. */
  private static Value linearSystem(Call call) {
    Algebra algebra = call.algebra();
    List<Value> sides = new ArrayList<>();
    for (Value item : MatrixArguments.spread(call)) {
      sides.add(
          item instanceof Equation equation
                  && equation.left() instanceof Quotient left
                  && equation.right() instanceof Quotient right
              ? algebra.subtract(left, right)
              : item);
    }
    List<Quotient> equations =
        MatrixArguments.each(call, sides, Quotient.class, "scalar equations");
    List<Kernel> unknowns = new ArrayList<>();
    for (Quotient equation : equations) {
      int known = unknowns.size();
      for (Kernel kernel : algebra.arithmetic().order().sorted(equation.kernels())) {
        if (!unknowns.contains(kernel) && !Evaluator.isConstant(kernel.value())) {
          unknowns.add(known, kernel);
        }
      }
    }
    Grid coefficients = new Grid(equations.size(), unknowns.size());
    Grid constants = new Grid(equations.size(), 1);
    for (int row = 0; row < equations.size(); row++) {
      Quotient equation = equations.get(row);
      Polynomial rest = equation.numerator();
      for (int column = 0; column < unknowns.size(); column++) {
        Kernel unknown = unknowns.get(column);
        Polynomial factor = rest.coefficientOf(unknown, 1);
        if (rest.degree(unknown) > 1
            || equation.denominator().contains(unknown)
            || !Collections.disjoint(unknowns, List.of(factor.kernels()))) {
          throw new GlmError("coeff_matrix needs linear equations, not " + OneLine.of(equation));
        }
        coefficients.set(
            row, column, algebra.arithmetic().quotient(factor, equation.denominator()));
        rest = rest.coefficientOf(unknown, 0);
      }
      constants.set(row, 0, algebra.arithmetic().quotient(rest.negate(), equation.denominator()));
    }
    return ListValue.of(
        coefficients.matrix(),
        Grid.tabulate(unknowns.size(), 1, (r, c) -> unknowns.get(r).value()),
        constants.matrix());
  }
}
