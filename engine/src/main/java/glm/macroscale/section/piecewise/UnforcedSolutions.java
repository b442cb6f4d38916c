package glm.macroscale.section.piecewise;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.domain.sign.Assumptions;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.ExactValues;
import glm.macroscale.section.ModeEquations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * The functions that solve unforced ODEs in one piece: exponentials if their coefficients are
 * constant, exponentials over z if they are those of a sphere, and powers if they are of Euler's
 * type. Rates that need more than square roots are left out.
 */
final class UnforcedSolutions {
  /** Beyond this size the determinant costs much, and its roots are seldom square roots. */
  private static final int MOST_UNKNOWNS = 16;

  /** The roots {@code real+i*imaginary} and its conjugate. */
  private record Root(Scalar real, Scalar imaginary) {}

  private final QuasiPolynomials functions;
  private final Field field;
  private final Arithmetic exact;
  private final ExactValues values;
  private final Assumptions signs;
  private final Kernel rate;

  UnforcedSolutions(QuasiPolynomials functions, Field field, Problem problem) {
    this.functions = functions;
    this.field = field;
    this.exact = field.arithmetic();
    this.values = new ExactValues(field, problem.variables());
    this.signs = problem.signs();
    this.rate = field.kernels().name("macroscale rate");
  }

  /** The terms' functions are numbered as the quasi-polynomials are. */
  Set<Integer> of(ModeEquations system) {
    if (system.size() > MOST_UNKNOWNS) {
      return Set.of();
    }
    boolean constant = isAlikeInEachEquation(system, ModeEquations.Term::function);
    if (constant || isAlikeInEachEquation(system, this::scaling)) {
      return solutions(system, constant);
    }
    ModeEquations spherical = forProductWithZ(system);
    return isAlikeInEachEquation(spherical, ModeEquations.Term::function)
        ? new TreeSet<>(solutions(spherical, true).stream().map(w -> overPower(w, 1)).toList())
        : Set.of();
  }

  /** The equations for {@code w=z*c}, by Leibniz's rule. */
  private ModeEquations forProductWithZ(ModeEquations system) {
    Map<ModeEquations.Term, Scalar> weights = new LinkedHashMap<>();
    for (ModeEquations.Term term : system.terms()) {
      Scalar weight = term.weight();
      for (int order = term.order(); order >= 0; order--) {
        int function = overPower(term.function(), 1 + term.order() - order);
        weights.merge(
            new ModeEquations.Term(term.equation(), term.unknown(), order, function, Scalar.ONE),
            weight,
            field::add);
        weight = field.multiply(weight, Scalar.of(-order));
      }
    }
    List<ModeEquations.Term> terms = new ArrayList<>();
    weights.forEach(
        (term, weight) ->
            terms.add(
                new ModeEquations.Term(
                    term.equation(), term.unknown(), term.order(), term.function(), weight)));
    terms.removeIf(term -> term.weight().isZero());
    return new ModeEquations(system.size(), terms);
  }

  private int overPower(int function, int exponent) {
    QuasiPolynomials.Member member = functions.member(function);
    return functions.number(member.with(member.power() - exponent, member.logs(), member.sine()));
  }

  private Set<Integer> solutions(ModeEquations system, boolean constant) {
    Set<Integer> found = new TreeSet<>();
    for (ScalarPolynomial.Power factor : characteristic(system, constant).factors()) {
      for (Root root : roots(factor.base())) {
        for (int repeat = 0; repeat < factor.exponent(); repeat++) {
          if (constant) {
            add(
                functions.of(
                    Quotient.of(repeat),
                    0,
                    field.value(root.real()),
                    field.value(root.imaginary()),
                    false),
                found);
            add(
                functions.of(
                    Quotient.of(repeat),
                    0,
                    field.value(root.real()),
                    field.value(root.imaginary()),
                    true),
                found);
          } else if (root.imaginary().isZero()) {
            add(
                functions.of(field.value(root.real()), repeat, Quotient.ZERO, Quotient.ZERO, false),
                found);
          }
        }
      }
    }
    return found;
  }

  private static void add(Column function, Set<Integer> found) {
    if (!function.isZero()) {
      found.add(function.row(0));
    }
  }

  /** What a term multiplies a power of z by, apart from a number. */
  private QuasiPolynomials.Member scaling(ModeEquations.Term term) {
    QuasiPolynomials.Member member = functions.member(term.function());
    return member.with(member.power() - term.order(), member.logs(), member.sine());
  }

  private static boolean isAlikeInEachEquation(
      ModeEquations system, Function<ModeEquations.Term, Object> trait) {
    Map<Integer, Object> traits = new HashMap<>();
    return system.terms().stream()
        .allMatch(
            term ->
                traits
                    .computeIfAbsent(term.equation(), absent -> trait.apply(term))
                    .equals(trait.apply(term)));
  }

  /** The determinant for {@code exp(rate*z)}, or else for {@code z^rate}. */
  private ScalarPolynomial characteristic(ModeEquations system, boolean exponential) {
    Quotient[] entries = new Quotient[system.size() * system.size()];
    Arrays.fill(entries, Quotient.ZERO);
    for (ModeEquations.Term term : system.terms()) {
      Quotient entry = field.value(term.weight());
      for (int step = 0; step < term.order(); step++) {
        entry =
            exact.multiply(
                entry, exact.subtract(rate.value(), Quotient.of(exponential ? 0 : step)));
      }
      int at = term.equation() * system.size() + term.unknown();
      entries[at] = exact.add(entries[at], entry);
    }
    Quotient determinant =
        new Matrices(exact).determinant(new Matrix(system.size(), system.size(), entries));
    return ScalarPolynomial.of(
        field,
        Arrays.stream(determinant.numerator().coefficientsIn(rate))
            .map(part -> field.of(Quotient.of(part)))
            .toArray(Scalar[]::new));
  }

  /** Of a monic polynomial that is linear, quadratic, or quadratic in a square about its centre. */
  private List<Root> roots(ScalarPolynomial monic) {
    int degree = monic.degree();
    Scalar centre = field.divide(monic.get(degree - 1), Scalar.of(-degree));
    ScalarPolynomial centred = monic.at(ScalarPolynomial.of(field, centre, Scalar.ONE));
    if (degree <= 2) {
      return degree == 1
          ? List.of(new Root(centre, Scalar.ZERO))
          : around(centre, centred.get(0).negate());
    }
    if (degree != 4 || !centred.get(1).isZero()) {
      return List.of();
    }
    Scalar two = Scalar.of(2);
    Scalar mean = field.divide(centred.get(2), Scalar.of(-2));
    Scalar spread = field.subtract(field.multiply(mean, mean), centred.get(0));
    if (signs.of(field.value(spread)) < 0) {
      Scalar modulus = values.root(centred.get(0));
      Scalar real = values.root(field.divide(field.add(modulus, mean), two));
      Scalar imaginary = field.divide(values.root(spread.negate()), field.multiply(two, real));
      return List.of(
          new Root(field.add(centre, real), imaginary),
          new Root(field.subtract(centre, real), imaginary));
    }
    List<Root> roots = new ArrayList<>(around(centre, field.add(mean, values.root(spread))));
    roots.addAll(around(centre, field.subtract(mean, values.root(spread))));
    return roots;
  }

  /** A square of unknown sign is taken as positive; the formulas hold for imaginary rates too. */
  private List<Root> around(Scalar centre, Scalar square) {
    if (signs.of(field.value(square)) < 0) {
      return List.of(new Root(centre, values.root(square.negate())));
    }
    Scalar distance = values.root(square);
    return List.of(
        new Root(field.add(centre, distance), Scalar.ZERO),
        new Root(field.subtract(centre, distance), Scalar.ZERO));
  }
}
