package glm.output.print;

import java.util.Arrays;

/**
 * A coefficient times powers, which may be negative, of kernels.
 *
 * @param ranks the kernels of the factors, in printed order, as positions in a {@link Terms}
 */
record Term(Coefficient coefficient, int[] ranks, int[] powers) implements Comparable<Term> {
  static final Term ONE = of(Coefficient.ONE);

  static Term of(Coefficient coefficient) {
    return new Term(coefficient, new int[0], new int[0]);
  }

  int size() {
    return ranks.length;
  }

  boolean isOne() {
    return size() == 0 && coefficient.isOne();
  }

  Term with(Coefficient other) {
    return new Term(other, ranks, powers);
  }

  /** The product of some of the factors, with coefficient 1. */
  Term slice(int from, int to) {
    return new Term(
        Coefficient.ONE, Arrays.copyOfRange(ranks, from, to), Arrays.copyOfRange(powers, from, to));
  }

  /** This term without its first so many factors. */
  Term after(int count) {
    return new Term(
        coefficient,
        Arrays.copyOfRange(ranks, count, size()),
        Arrays.copyOfRange(powers, count, size()));
  }

  boolean startsWith(Term front) {
    boolean same = front.size() <= size();
    for (int i = 0; same && i < front.size(); i++) {
      same = ranks[i] == front.ranks[i] && powers[i] == front.powers[i];
    }
    return same;
  }

  int powerOf(int rank) {
    int at = indexOf(rank);
    return at < 0 ? 0 : powers[at];
  }

  private int indexOf(int rank) {
    for (int i = 0; i < ranks.length; i++) {
      if (ranks[i] == rank) {
        return i;
      }
    }
    return -1;
  }

  /** The quotient by a term whose kernels commute. */
  Term over(Term divisor) {
    Coefficient number =
        divisor.coefficient.isOne() ? coefficient : coefficient.over(divisor.coefficient);
    if (divisor.size() == 0) {
      return with(number);
    }
    int size = size();
    int[] kernels = Arrays.copyOf(ranks, size + divisor.size());
    int[] exponents = Arrays.copyOf(powers, kernels.length);
    for (int i = 0; i < divisor.size(); i++) {
      int rank = divisor.ranks[i];
      int at = 0;
      if (indexOf(rank) >= 0) {
        while (kernels[at] != rank) {
          at++;
        }
      } else {
        for (at = size++; at > 0 && kernels[at - 1] > rank; at--) {
          kernels[at] = kernels[at - 1];
          exponents[at] = exponents[at - 1];
        }
        kernels[at] = rank;
        exponents[at] = 0;
      }
      exponents[at] -= divisor.powers[i];
    }
    return withoutZeroPowers(number, kernels, exponents, size);
  }

  /** The same product with its negative powers in front, in reverse order. */
  Term withNegativePowersFirst() {
    int[] kernels = new int[size()];
    int[] exponents = new int[size()];
    int at = 0;
    for (int i = size() - 1; i >= 0; i--) {
      if (powers[i] < 0) {
        kernels[at] = ranks[i];
        exponents[at++] = powers[i];
      }
    }
    for (int i = 0; i < size(); i++) {
      if (powers[i] > 0) {
        kernels[at] = ranks[i];
        exponents[at++] = powers[i];
      }
    }
    return new Term(coefficient, kernels, exponents);
  }

  /** From the first {@code size} entries of arrays that it may overwrite. */
  static Term withoutZeroPowers(Coefficient coefficient, int[] ranks, int[] powers, int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (powers[i] != 0) {
        ranks[kept] = ranks[i];
        powers[kept++] = powers[i];
      }
    }
    return new Term(coefficient, Arrays.copyOf(ranks, kept), Arrays.copyOf(powers, kept));
  }

  /** The printed order: any power of a kernel, even a negative one, precedes its absence. */
  @Override
  public int compareTo(Term other) {
    for (int i = 0; i < ranks.length && i < other.ranks.length; i++) {
      if (ranks[i] != other.ranks[i]) {
        return Integer.compare(ranks[i], other.ranks[i]);
      }
      if (powers[i] != other.powers[i]) {
        return Integer.compare(other.powers[i], powers[i]);
      }
    }
    return other.ranks.length - ranks.length;
  }
}
