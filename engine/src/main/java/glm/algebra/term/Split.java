package glm.algebra.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits each term of a polynomial into the part made of some chosen kernels and the rest, and
 * numbers the distinct parts. Non-commuting kernels always count as chosen.
 */
public final class Split {
  private static final int MOST_RESTS_KEPT = 1 << 12;

  private final Monomial[] terms;
  private final KernelPositions chosen;
  private final int[] partOfTerm;
  private Monomial[] parts;
  private int[] uses;
  private int partCount;

  /** Open addressing; each slot holds the number of a part plus one. */
  private int[] slots = {};

  /** Rests met lately, by their hash. Terms with different parts often have the same. */
  private @Nullable Monomial[] rests = {};

  /** Which factors are chosen, for the kernel array seen last; neighbours often share one. */
  private boolean[] flags = {};

  private Kernel[] flagged = Monomial.ONE.kernels;

  /** Chooses the first {@code count} of the kernels given. */
  public Split(Polynomial polynomial, Kernel[] kernels, int count) {
    terms = polynomial.monomials;
    partOfTerm = new int[terms.length];
    chosen = new KernelPositions(kernels, count);
    if (KernelSet.begins(kernels, count, polynomial.kernels())) {
      parts = terms;
      uses = new int[terms.length];
      for (; partCount < terms.length; partCount++) {
        partOfTerm[partCount] = partCount;
        uses[partCount] = 1;
      }
      return;
    }
    parts = new Monomial[8];
    uses = new int[8];
    slots = new int[32];
    for (int term = 0; term < terms.length; term++) {
      int part = partOf(terms[term]);
      partOfTerm[term] = part;
      uses[part]++;
    }
  }

  private void flag(Kernel[] kernels) {
    if (kernels != flagged) {
      flagged = kernels;
      flags = kernels.length > flags.length ? new boolean[kernels.length] : flags;
      for (int i = 0; i < kernels.length; i++) {
        flags[i] = !kernels[i].commutes() || chosen.of(kernels[i]) >= 0;
      }
    }
  }

  private int partOf(Monomial term) {
    flag(term.kernels);
    long hash = 0;
    for (int i = 0; i < term.kernels.length; i++) {
      hash += flags[i] ? term.kernels[i].salt * term.exponents[i] : 0;
    }
    int mask = slots.length - 1;
    int slot = (int) (hash >>> 32) + term.wordHash & mask;
    for (; slots[slot] != 0; slot = slot + 1 & mask) {
      Monomial known = parts[slots[slot] - 1];
      if (known.hash == hash && isChosenPart(known, term)) {
        return slots[slot] - 1;
      }
    }
    if (partCount == parts.length) {
      grow();
      return partOf(term);
    }
    parts[partCount] = term.select(flags, true);
    slots[slot] = ++partCount;
    return partCount - 1;
  }

  private boolean isChosenPart(Monomial part, Monomial term) {
    int at = 0;
    for (int i = 0; i < term.kernels.length; i++) {
      if (flags[i]) {
        if (at == part.kernels.length
            || part.kernels[at] != term.kernels[i]
            || part.exponents[at] != term.exponents[i]) {
          return false;
        }
        at++;
      }
    }
    return at == part.kernels.length;
  }

  private void grow() {
    parts = Arrays.copyOf(parts, partCount * 4);
    uses = Arrays.copyOf(uses, partCount * 4);
    slots = new int[partCount * 16];
    int mask = slots.length - 1;
    for (int i = 0; i < partCount; i++) {
      int slot = parts[i].hashCode() & mask;
      while (slots[slot] != 0) {
        slot = slot + 1 & mask;
      }
      slots[slot] = i + 1;
    }
  }

  public int partCount() {
    return partCount;
  }

  public Monomial part(int index) {
    return parts[index];
  }

  /** For each part, how many terms have it. Do not change the array. */
  public int[] uses() {
    return uses;
  }

  /** The number of one term's chosen part. */
  public int partOf(int term) {
    return partOfTerm[term];
  }

  /** One term without its chosen part. */
  public Monomial rest(int index) {
    Monomial term = terms[index];
    Monomial part = parts[partOfTerm[index]];
    if (part.size() == term.size() || part.isOne()) {
      return part.isOne() ? term : Monomial.ONE;
    }
    if (rests.length == 0) {
      rests = new Monomial[Math.min(MOST_RESTS_KEPT, Integer.highestOneBit(terms.length))];
    }
    long hash = term.hash - part.hash;
    int slot = (int) (hash >>> 32) & rests.length - 1;
    Monomial rest = rests[slot];
    if (rest == null || rest.hash != hash || !term.isProductOf(rest, part)) {
      flag(term.kernels);
      rest = term.select(flags, false);
      rests[slot] = rest;
    }
    return rest;
  }
}
