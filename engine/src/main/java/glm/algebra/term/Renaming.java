package glm.algebra.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Puts monomials, or zero, in place of kernels: the commonest substitution, in which each term
 * gives at most one. Everything must commute.
 */
public final class Renaming {
  /** Open addressing, by kernel. */
  private final @Nullable Kernel[] targets;

  /** Null stands for zero. */
  private final @Nullable Monomial[] images;

  /** The factors of the term being formed, in order. */
  private Kernel[] kernels = new Kernel[16];

  private int[] exponents = new int[16];
  private int size;

  /** Neighbouring terms mostly have the same kernels, and then share one array of them. */
  private Kernel[] lastKernels = Monomial.ONE.kernels;

  /** With room for so many kernels. */
  public Renaming(int count) {
    targets = new Kernel[Integer.highestOneBit(count + 1) * 4];
    images = new Monomial[targets.length];
  }

  /** A null image is zero. */
  public void put(Kernel kernel, @Nullable Monomial image) {
    int slot = slotOf(kernel);
    targets[slot] = kernel;
    images[slot] = image;
  }

  private int slotOf(Kernel kernel) {
    int mask = targets.length - 1;
    int slot = (int) kernel.salt & mask;
    while (targets[slot] != null && targets[slot] != kernel) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  public Polynomial applyTo(Polynomial polynomial) {
    TermTable sum = new TermTable(polynomial.size());
    for (int term = 0; term < polynomial.size(); term++) {
      Monomial image = imageOf(polynomial.monomials[term]);
      if (image != null) {
        sum.addTerm(polynomial, term, image);
      }
    }
    return sum.build();
  }

  private @Nullable Monomial imageOf(Monomial term) {
    size = 0;
    long hash = 0;
    boolean changes = false;
    for (int i = 0; i < term.kernels.length; i++) {
      Kernel kernel = term.kernels[i];
      int exponent = term.exponents[i];
      int slot = slotOf(kernel);
      Monomial image = images[slot];
      if (targets[slot] == null) {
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
    if (!hasLastKernels()) {
      lastKernels = KernelSet.copy(kernels, 0, size);
    }
    return new Monomial(lastKernels, Arrays.copyOf(exponents, size), hash);
  }

  private boolean hasLastKernels() {
    boolean same = lastKernels.length == size;
    for (int i = 0; same && i < size; i++) {
      same = lastKernels[i] == kernels[i];
    }
    return same;
  }
}
