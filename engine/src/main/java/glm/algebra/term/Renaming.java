package glm.algebra.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Puts monomials, or zero, in place of kernels: the commonest substitution, in which each term
 * gives at most one. Everything must commute.
 */
public final class Renaming {
  private final KernelPositions targets;

  /** Null stands for zero. */
  private final @Nullable Monomial[] images;

  /** The factors of the term being formed, in order. */
  private Kernel[] kernels = new Kernel[16];

  private int[] exponents = new int[16];
  private int size;

  /** Neighbouring terms mostly have the same kernels, and then share one array of them. */
  private Kernel[] lastKernels = Monomial.ONE.kernels;

  /** With an image for each of some distinct kernels. */
  public Renaming(Kernel[] targets, @Nullable Monomial[] images) {
    this.targets = new KernelPositions(targets);
    this.images = images;
  }

  public Polynomial applyTo(Polynomial polynomial) {
    @Nullable Monomial[] renamed = new Monomial[polynomial.size()];
    for (int term = 0; term < renamed.length; term++) {
      renamed[term] = imageOf(polynomial.monomials[term]);
    }
    if (!polynomial.isSmall() && areDistinct(renamed)) {
      return polynomial.withMonomials(renamed);
    }
    TermTable sum = new TermTable(renamed.length);
    for (int term = 0; term < renamed.length; term++) {
      if (renamed[term] != null) {
        sum.addTerm(polynomial, term, renamed[term]);
      }
    }
    return sum.build();
  }

  /** If so, long coefficients need no copying. */
  private static boolean areDistinct(@Nullable Monomial[] monomials) {
    TermTable met = new TermTable(monomials.length);
    for (int i = 0; i < monomials.length && met.size() == i; i++) {
      if (monomials[i] != null) {
        met.addTerm(1, monomials[i]);
      }
    }
    return met.size() == monomials.length;
  }

  private @Nullable Monomial imageOf(Monomial term) {
    size = 0;
    long hash = 0;
    boolean changes = false;
    for (int i = 0; i < term.kernels.length; i++) {
      Kernel kernel = term.kernels[i];
      int exponent = term.exponents[i];
      int place = targets.of(kernel);
      Monomial image = place < 0 ? null : images[place];
      if (place < 0) {
        include(kernel, exponent);
        hash += kernel.salt * exponent;
      } else if (image == null) {
        return null;
      } else {
        for (int k = 0; k < image.kernels.length; k++) {
          include(image.kernels[k], (long) image.exponents[k] * exponent);
        }
        hash += image.hash * exponent;
        changes = true;
      }
    }
    return changes ? formed(hash) : term;
  }

  private void include(Kernel kernel, long exponent) {
    int at = size;
    while (at > 0 && kernels[at - 1].rank > kernel.rank) {
      at--;
    }
    if (at > 0 && kernels[at - 1] == kernel) {
      exponents[at - 1] = Monomial.checked(exponents[at - 1] + exponent);
      return;
    }
    if (size == kernels.length) {
      kernels = KernelSet.copy(kernels, 0, size * 2);
      exponents = Arrays.copyOf(exponents, size * 2);
    }
    for (int i = size++; i > at; i--) {
      kernels[i] = kernels[i - 1];
      exponents[i] = exponents[i - 1];
    }
    kernels[at] = kernel;
    exponents[at] = Monomial.checked(exponent);
  }

  private Monomial formed(long hash) {
    if (size == 0) {
      return Monomial.ONE;
    }
    if (!KernelSet.begins(kernels, size, lastKernels)) {
      lastKernels = KernelSet.copy(kernels, 0, size);
    }
    return new Monomial(lastKernels, Arrays.copyOf(exponents, size), hash);
  }
}
