package glm.algebra.polynomial;

import glm.algebra.number.ChineseRemainders;
import glm.algebra.number.Modulus;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.TermTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Zippel's sparse modular gcd. Monic gcds in the main kernel, scaled by a multiple of the true
 * leading coefficient, are images of one polynomial. Its terms are found one kernel at a time, and
 * further primes reuse them. An unlucky choice can only make the final division fail.
 */
final class ModularGcd {
  private static final int ATTEMPTS = 3;

  private final Polynomial[] inputs;
  private final Kernel[] kernels;
  private final int main;
  private final int degree;
  private final TermValues[] evaluated = new TermValues[3];
  private Modulus modulus = Modulus.FIRST;
  private long seed = 1L << 32;

  /** The exponents of the terms known so far, grouped by the power of the main kernel. */
  private List<int[]> skeleton = List.of();

  private ModularGcd(Polynomial a, Polynomial b, Polynomial scale, GcdDegrees degrees, int main) {
    this.inputs = new Polynomial[] {a, b, scale};
    this.kernels = degrees.kernels;
    this.main = main;
    this.degree = (int) degrees.bounds[main];
  }

  /** The second polynomial must have no content in the main kernel. Null after bad luck. */
  static @Nullable CommonFactor split(Polynomial a, Polynomial b, GcdDegrees degrees, int main) {
    Kernel kernel = degrees.kernels[main];
    Polynomial scale =
        Gcd.split(
                a.coefficientOf(kernel, a.degree(kernel)),
                b.coefficientOf(kernel, b.degree(kernel)))
            .factor();
    long[] bounds = scale.degrees(degrees.kernels);
    for (int k = 0; k < bounds.length; k++) {
      bounds[k] =
          Math.min(
              bounds[k] + degrees.bounds[k], Math.min(degrees.ofFirst[k], degrees.ofSecond[k]));
    }
    ModularGcd gcd = new ModularGcd(a, b, scale, degrees, main);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      CommonFactor common = gcd.attempt(bounds);
      if (common != null) {
        return common;
      }
      gcd.modulus = gcd.modulus.next();
    }
    return null;
  }

  private @Nullable CommonFactor attempt(long[] bounds) {
    reduceInputs();
    long[] residues = discover(bounds);
    ChineseRemainders lifted = new ChineseRemainders(skeleton.size());
    long mostBits = mostBits();
    while (residues != null && lifted.bits() <= mostBits) {
      lifted.add(residues, modulus);
      CommonFactor common = lifted.lookComplete() ? verified(lifted) : null;
      if (common != null) {
        return common;
      }
      modulus = modulus.next();
      reduceInputs();
      long[] ones = new long[kernels.length];
      Arrays.fill(ones, 1);
      long[][] images = coefficientsAt(new long[][] {ones}, kernels.length);
      residues = images == null ? null : images[0];
    }
    return null;
  }

  /** Mignotte's bound on the scaled gcd, with room to see that it is complete. */
  private long mostBits() {
    Polynomial b = inputs[1];
    long bits = 0;
    for (int i = 0; i < b.size(); i++) {
      bits = Math.max(bits, b.coefficient(i).bitLength());
    }
    for (long each : b.degrees(kernels)) {
      bits += each;
    }
    return 2 * bits + 2 * Modulus.BITS;
  }

  private void reduceInputs() {
    for (int i = 0; i < inputs.length; i++) {
      evaluated[i] = new TermValues(inputs[i], kernels, main, modulus);
    }
  }

  private @Nullable CommonFactor verified(ChineseRemainders lifted) {
    TermTable terms = new TermTable(skeleton.size());
    for (int i = 0; i < skeleton.size(); i++) {
      terms.addTerm(lifted.value(i), Monomial.of(kernels, skeleton.get(i)));
    }
    Polynomial scaled = terms.build();
    if (scaled.isZero()) {
      return null;
    }
    Polynomial candidate = Contents.withoutTermContent(scaled);
    if (inputs[2].size() > 1) {
      candidate = ExactDivision.byFactor(candidate, Contents.in(kernels[main], candidate));
    }
    return candidate.degree(kernels[main]) == degree
        ? CommonFactor.by(candidate, inputs[0], inputs[1])
        : null;
  }

  /** Finds the skeleton, and gives its coefficients. */
  private long @Nullable [] discover(long[] bounds) {
    long[] anchor = new long[kernels.length];
    for (int k = 0; k < anchor.length; k++) {
      anchor[k] = k == main ? 1 : modulus.arbitrary(seed++);
    }
    skeleton = List.of(new int[kernels.length]);
    stepBy(0);
    long[][] first = images(anchor, 1);
    if (first == null) {
      return null;
    }
    long[] residues = extend(main, first);
    for (int k = 0; k < kernels.length; k++) {
      if (k == main) {
        continue;
      }
      long[] nodes = new long[(int) bounds[k] + 1];
      long[][] points = new long[nodes.length - 1][];
      nodes[0] = anchor[k];
      for (int i = 1; i < nodes.length; i++) {
        nodes[i] = modulus.arbitrary(seed++);
        points[i - 1] = anchor.clone();
        points[i - 1][k] = nodes[i];
      }
      long[][] more = coefficientsAt(points, k);
      if (more == null) {
        return null;
      }
      residues = extend(k, interpolate(nodes, residues, more));
      anchor[k] = 1;
    }
    return residues;
  }

  /** For each term of the skeleton, the polynomial with its values at the nodes. */
  private long[][] interpolate(long[] nodes, long[] atFirst, long[][] atOthers) {
    ModularPolynomials.Basis basis = new ModularPolynomials.Basis(nodes, modulus);
    long[][] polynomials = new long[atFirst.length][nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      long[] unit = basis.polynomial(i);
      long[] values = i == 0 ? atFirst : atOthers[i - 1];
      for (int term = 0; term < values.length; term++) {
        long factor = modulus.minus(0, values[term]);
        modulus.subtractMultiple(polynomials[term], 0, factor, unit, 0, unit.length);
      }
    }
    return polynomials;
  }

  /** Multiplies each term of the skeleton by a polynomial in one more kernel. */
  private long[] extend(int kernel, long[][] polynomials) {
    List<int[]> terms = new ArrayList<>();
    long[] residues = new long[polynomials.length * polynomials[0].length];
    for (int term = 0; term < polynomials.length; term++) {
      for (int power = 0; power < polynomials[term].length; power++) {
        if (polynomials[term][power] != 0) {
          int[] exponents = skeleton.get(term).clone();
          exponents[kernel] = power;
          residues[terms.size()] = polynomials[term][power];
          terms.add(exponents);
        }
      }
    }
    skeleton = terms;
    return Arrays.copyOf(residues, terms.size());
  }

  /**
   * The skeleton's coefficients at each of some points. The first {@code known} kernels are those
   * of the skeleton; they are 1 in the points, and run through the powers of arbitrary steps.
   */
  private long @Nullable [][] coefficientsAt(long[][] points, int known) {
    long[] steps = stepBy(known);
    int[] starts = new int[degree + 2];
    long[] nodes = new long[skeleton.size()];
    int longest = 0;
    for (int term = 0; term < nodes.length; term++) {
      int[] exponents = skeleton.get(term);
      longest = Math.max(longest, ++starts[exponents[main] + 1]);
      nodes[term] = 1;
      for (int k = 0; k < known; k++) {
        nodes[term] = modulus.times(nodes[term], modulus.pow(steps[k], exponents[k]));
      }
    }
    long[][][] images = new long[points.length][][];
    for (int i = 0; i < points.length; i++) {
      long[][] sequence = images(points[i], longest);
      if (sequence == null) {
        return null;
      }
      images[i] = sequence;
    }
    long[][] coefficients = new long[points.length][nodes.length];
    for (int power = 0; power <= degree; power++) {
      starts[power + 1] += starts[power];
      long[] group = Arrays.copyOfRange(nodes, starts[power], starts[power + 1]);
      ModularPolynomials.Basis basis = new ModularPolynomials.Basis(group, modulus);
      for (int term = 0; term < group.length; term++) {
        long[] unit = basis.polynomial(term);
        // The sequences start at the first power of the steps.
        long inverse = modulus.inverse(group[term]);
        for (int i = 0; i < points.length; i++) {
          coefficients[i][starts[power] + term] =
              modulus.times(inverse, combination(unit, images[i], power));
        }
      }
    }
    return coefficients;
  }

  private long combination(long[] weights, long[][] images, int power) {
    long sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum = modulus.plus(sum, modulus.times(weights[j], images[j][power]));
    }
    return sum;
  }

  private long[] stepBy(int known) {
    long[] steps = new long[kernels.length];
    for (int k = 0; k < steps.length; k++) {
      steps[k] = k < known && k != main ? modulus.arbitrary(seed++) : 1;
    }
    for (TermValues input : evaluated) {
      input.stepBy(steps);
    }
    return steps;
  }

  /** The scaled gcds at successive points; null if one has the wrong degree. */
  private long @Nullable [][] images(long[] start, int count) {
    for (TermValues input : evaluated) {
      input.startAt(start);
    }
    long[][] images = new long[count][];
    for (int j = 0; j < count; j++) {
      images[j] = ModularPolynomials.gcd(evaluated[0].next(), evaluated[1].next(), modulus);
      long scale = evaluated[2].next()[0];
      if (images[j].length != degree + 1 || scale == 0) {
        return null;
      }
      ModularPolynomials.scale(images[j], scale, modulus);
    }
    return images;
  }
}
