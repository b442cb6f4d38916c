package glm.algebra.polynomial;

import glm.algebra.factor.DensePolynomials;
import glm.algebra.number.Longs;
import glm.algebra.number.Modulus;
import glm.algebra.number.Simplex;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Split;
import glm.algebra.term.SumOfProducts;
import glm.algebra.term.TermTable;
import glm.base.error.Interruption;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Factorises a polynomial in several kernels. With numbers for all kernels but one it is factorised
 * in that one, and each factor is then extended as a power series in the others until it ends.
 */
final class LiftedFactors {
  private static final int POINTS = 12;
  private static final int LIFTINGS = 4;

  /**
   * Moving the origin fills in a sparse polynomial, so beyond this size {@link SparseLifting}
   * serves.
   */
  private static final double MOST_TERMS = 300_000;

  private final Kernel main;
  private final Kernel[] others;
  private final long[] point;
  private final List<Polynomial> found = new ArrayList<>();

  /** What is left to factorise. */
  private Polynomial rest;

  private LiftedFactors(Polynomial part) {
    rest = part;
    main = mainKernel(part);
    List<Kernel> kernels = new ArrayList<>(List.of(part.kernels()));
    kernels.remove(main);
    others = kernels.toArray(new Kernel[0]);
    point = new long[others.length];
  }

  /** For one of the parts that {@link SquareFree} gives. The library does what this cannot. */
  static List<Polynomial> of(Polynomial part) {
    LiftedFactors search = new LiftedFactors(part);
    int liftings = 0;
    for (int attempt = 0; attempt < POINTS && liftings < LIFTINGS; attempt++) {
      List<Polynomial> images = search.imagesAt(attempt);
      if (images.size() == 1 || images.size() > 1 && search.liftsAll(images)) {
        search.found.add(search.rest);
        return search.found;
      }
      liftings += images.isEmpty() ? 0 : 1;
    }
    search.found.addAll(RingsBridge.factors(search.rest));
    return search.found;
  }

  /** Every factor is given the whole leading coefficient, so a short one is best. */
  private static Kernel mainKernel(Polynomial a) {
    Kernel best = a.kernels()[0];
    long least = Long.MAX_VALUE;
    for (Kernel kernel : a.kernels()) {
      int degree = a.degree(kernel);
      Polynomial leading = a.coefficientOf(kernel, degree);
      long cost = (long) (leading.isConstant() ? 0 : leading.size()) << 32 | degree;
      if (cost < least) {
        best = kernel;
        least = cost;
      }
    }
    return best;
  }

  /** The factors at a fresh point; none if the degree drops there, or a factor repeats. */
  private List<Polynomial> imagesAt(int attempt) {
    Polynomial image = rest;
    for (int k = 0; k < others.length; k++) {
      long arbitrary = Longs.mix(attempt * 1000L + k + 1);
      point[k] =
          (2 + (arbitrary >>> 1) % (others.length + 2 + 4L * attempt))
              * (arbitrary % 2 == 0 ? 1 : -1);
      image = substituted(image, others[k], Polynomial.of(point[k]));
    }
    if (image.degree(main) < rest.degree(main)
        || !Gcd.split(image, image.derivative(main)).factor().isConstant()) {
      return List.of();
    }
    return Irreducibles.inOneKernel(image.over(image.contentWith(BigInteger.ZERO)), main);
  }

  private static Polynomial substituted(Polynomial a, Kernel kernel, Polynomial value) {
    Polynomial[] coefficients = a.coefficientsIn(kernel);
    Polynomial sum = Polynomial.ZERO;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      Interruption.check();
      sum = sum.times(value).plus(coefficients[power]);
    }
    return sum;
  }

  private Polynomial moved(Polynomial a, int direction) {
    Polynomial moved = a;
    for (int k = 0; k < others.length; k++) {
      Polynomial kernel = others[k].value().numerator();
      moved = substituted(moved, others[k], kernel.plus(Polynomial.of(direction * point[k])));
    }
    return moved;
  }

  /** Takes out a factor for each image that has one; true if what is left is irreducible. */
  private boolean liftsAll(List<Polynomial> images) {
    List<Polynomial> ascending = new ArrayList<>(images);
    ascending.sort(Contents.SHORTEST_FIRST);
    int unexplained = images.size();
    for (int k = 0; k < images.size() && unexplained > 1; k++) {
      Polynomial image = ascending.get(k);
      unexplained -= (isDenseEnough() ? lifts(image) : liftsSparsely(image)) ? 1 : 0;
    }
    return unexplained == 1;
  }

  private boolean isDenseEnough() {
    double box = 1;
    for (long degree : rest.degrees(rest.kernels())) {
      box *= degree + 1;
    }

    double terms = Math.min(box, Simplex.size(rest.totalDegree(), others.length + 1));
    return terms <= Math.min(MOST_TERMS, 2000 + 100.0 * rest.size());
  }

  private boolean liftsSparsely(Polynomial image) {
    Polynomial multiple = SparseLifting.of(rest, main, others, point, image);
    return multiple != null && dividesOut(multiple);
  }

  /** Solves {@code leading*rest = g*h} for g, one total degree in the other kernels at a time. */
  private boolean lifts(Polynomial image) {
    Polynomial leading = rest.coefficientOf(main, rest.degree(main));
    Polynomial whole = moved(rest.times(leading), 1);
    Polynomial[] goal = byDegree(whole);
    Polynomial[] leads = byDegree(moved(leading, 1));
    int degree = image.degree(main);
    Polynomial[] g = new Polynomial[goal.length];
    Polynomial[] h = new Polynomial[goal.length];
    g[0] = ExactDivision.byFactor(image.times(leads[0]), image.coefficientOf(main, degree));
    h[0] = ExactDivision.byFactor(goal[0], g[0]);
    Corrections corrections;
    try {
      corrections = new Corrections(g[0], h[0], whole.coefficientBits() + whole.degree(main));
    } catch (ArithmeticException unlucky) {
      return false;
    }
    Polynomial sum = g[0];
    for (int k = 1; k < goal.length; k++) {
      Polynomial[] partners = new Polynomial[k - 1];
      for (int j = 1; j < k; j++) {
        partners[j - 1] = h[k - j];
      }
      Polynomial error = goal[k].minus(SumOfProducts.of(Arrays.copyOfRange(g, 1, k), partners));
      Polynomial top =
          k < leads.length ? leads[k].times(Monomial.of(main, degree)) : Polynomial.ZERO;
      g[k] = top.plus(corrections.of(error.minus(top.times(h[0]))));
      if (g[k].isZero() && !g[k - 1].isZero() && k >= leads.length && dividesOut(moved(sum, -1))) {
        return true;
      }
      Polynomial next = ExactDivision.quotient(error.minus(g[k].times(h[0])), g[0]);
      if (next == null) {
        return false;
      }
      h[k] = next;
      sum = sum.plus(g[k]);
    }
    return dividesOut(moved(sum, -1));
  }

  private Polynomial[] byDegree(Polynomial a) {
    List<TermTable> parts = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      int degree = (int) a.monomial(i).totalDegree() - a.monomial(i).degree(main);
      while (parts.size() <= degree) {
        parts.add(new TermTable());
      }
      parts.get(degree).addTerm(a, i, a.monomial(i));
    }
    Polynomial[] built = new Polynomial[parts.size()];
    for (int degree = 0; degree < built.length; degree++) {
      built[degree] = parts.get(degree).build();
    }
    return built;
  }

  private boolean dividesOut(Polynomial scaled) {
    Polynomial multiple = Contents.withoutTermContent(scaled);
    Polynomial factor = ExactDivision.byFactor(multiple, Contents.in(main, multiple));
    Polynomial quotient = ExactDivision.quotient(rest, factor);
    if (quotient != null) {
      found.add(factor);
      rest = quotient;
    }
    return quotient != null;
  }

  /** Finds the u of lower degree than g in {@code u*h + v*g = error}, if its numbers are short. */
  private final class Corrections {
    private final BigInteger modulus;
    private final BigInteger[] monic;
    private final BigInteger[] inverse;

    Corrections(Polynomial g, Polynomial h, int bits) {
      modulus = BigInteger.valueOf(Modulus.FIRST.prime()).pow(bits / Modulus.BITS + 1);
      monic = DensePolynomials.monic(Irreducibles.dense(g, main), modulus);
      inverse = DensePolynomials.inverse(Irreducibles.dense(h, main), monic, modulus);
    }

    Polynomial of(Polynomial error) {
      Split split = new Split(error, others, others.length);
      TermTable[] parts = new TermTable[split.partCount()];
      for (int i = 0; i < error.size(); i++) {
        int part = split.partOf(i);
        parts[part] = parts[part] == null ? new TermTable() : parts[part];
        parts[part].addTerm(error, i, split.rest(i));
      }
      TermTable sum = new TermTable();
      for (int part = 0; part < parts.length; part++) {
        BigInteger[] u = reduced(Irreducibles.dense(parts[part].build(), main));
        u = reduced(DensePolynomials.times(u, inverse, modulus));
        sum.add(Irreducibles.sparse(u, Monomial.of(main, 1), Monomial.ONE), 1, split.part(part));
      }
      return sum.build();
    }

    private BigInteger[] reduced(BigInteger[] a) {
      return DensePolynomials.remainder(a, monic, modulus);
    }
  }
}
