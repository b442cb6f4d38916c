package glm.algebra.term;

import java.util.Arrays;

/**
 * Splits each term of a polynomial into the part made of some chosen kernels and the rest, and
 * numbers the distinct parts. Non-commuting kernels always count as chosen.
 */
public final class Split {
  private final Monomial[] terms;
  private final Kernel[] chosen;
  private final int[] partOfTerm;

  /** If so, each term is a part. */
  private final boolean choosesAll;

  private Monomial[] parts;
  private int[] uses;
  private int[] slots;
  private int partCount;

  /** Which factors are chosen, for the kernel array seen last; neighbours often share one. */
  private boolean[] flags = {};

  private Kernel[] flagged = Monomial.ONE.kernels;

  /** Chooses the first {@code count} of the kernels given. */
  public Split(Polynomial polynomial, Kernel[] kernels, int count) {
    terms = polynomial.monomials;
    partOfTerm = new int[terms.length];
    choosesAll = areAll(kernels, count, polynomial.kernels());
    chosen = new Kernel[choosesAll ? 0 : Integer.highestOneBit(count + 1) * 4];
    parts = choosesAll ? terms : new Monomial[8];
    uses = new int[parts.length];
    slots = new int[choosesAll ? 0 : 32];
    partCount = choosesAll ? terms.length : 0;
    for (int i = 0; i < count && !choosesAll; i++) {
      chosen[slotOf(kernels[i])] = kernels[i];
    }
    for (int term = 0; term < terms.length; term++) {
      int part = choosesAll ? term : partOf(terms[term]);
      partOfTerm[term] = part;
      uses[part]++;
    }
  }

  private static boolean areAll(Kernel[] kernels, int count, Kernel[] all) {
    boolean same = count == all.length;
    for (int i = 0; i < count && same; i++) {
      same = kernels[i] == all[i];
    }
    return same;
  }

  private int slotOf(Kernel kernel) {
    int mask = chosen.length - 1;
    int slot = (int) kernel.salt & mask;
    while (chosen[slot] != null && chosen[slot] != kernel) {
      slot = slot + 1 & mask;
    }
    return slot;
  }

  private void flag(Kernel[] kernels) {
    if (kernels != flagged) {
      flagged = kernels;
      flags = kernels.length > flags.length ? new boolean[kernels.length] : flags;
      for (int i = 0; i < kernels.length; i++) {
        flags[i] = !kernels[i].commutes() || chosen[slotOf(kernels[i])] != null;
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
  public Monomial rest(int term) {
    if (choosesAll) {
      return Monomial.ONE;
    }
    flag(terms[term].kernels);
    return terms[term].select(flags, false);
  }
}
