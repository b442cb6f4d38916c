package glm.algebra.term;

import java.util.Arrays;

/** Sets of kernels as arrays in the order that monomials use. */
public final class KernelSet {
  private static final int FEW = 24;

  private KernelSet() {}

  /** The distinct kernels of some monomials. */
  static Kernel[] of(Monomial[] monomials) {
    if (monomials.length == 1 && monomials[0].commutes()) {
      return monomials[0].kernels;
    }
    Kernel[] table = new Kernel[16];
    int count = 0;
    Kernel[] previous = Monomial.ONE.kernels;
    for (Monomial monomial : monomials) {
      Kernel[] own = monomial.kernels;
      for (int i = 0; own != previous && i < own.length; i++) {
        Kernel kernel = own[i];
        if (table[(int) kernel.salt & table.length - 1] != kernel
            && insert(table, kernel)
            && ++count * 3 > table.length) {
          table = enlarged(table);
        }
      }
      previous = own;
    }
    return count <= FEW ? sortedByInsertion(table, count) : sorted(table, count);
  }

  private static boolean insert(Kernel[] table, Kernel kernel) {
    int mask = table.length - 1;
    int slot = (int) kernel.salt & mask;
    while (table[slot] != kernel) {
      if (table[slot] == null) {
        table[slot] = kernel;
        return true;
      }
      slot = slot + 1 & mask;
    }
    return false;
  }

  private static Kernel[] enlarged(Kernel[] table) {
    Kernel[] larger = new Kernel[table.length * 4];
    for (Kernel kernel : table) {
      if (kernel != null) {
        insert(larger, kernel);
      }
    }
    return larger;
  }

  private static Kernel[] sortedByInsertion(Kernel[] table, int count) {
    Kernel[] kernels = new Kernel[count];
    for (int slot = 0, size = 0; size < count; slot++) {
      Kernel kernel = table[slot];
      if (kernel != null) {
        int at = size++;
        for (; at > 0 && kernels[at - 1].rank > kernel.rank; at--) {
          kernels[at] = kernels[at - 1];
        }
        kernels[at] = kernel;
      }
    }
    return kernels;
  }

  private static Kernel[] sorted(Kernel[] table, int count) {
    long[] keys = new long[count];
    for (int slot = 0, at = 0; at < count; slot++) {
      if (table[slot] != null) {
        keys[at++] = (long) table[slot].rank << 32 | slot;
      }
    }
    Arrays.sort(keys);
    Kernel[] kernels = new Kernel[count];
    for (int i = 0; i < count; i++) {
      kernels[i] = table[(int) keys[i]];
    }
    return kernels;
  }

  /** Whether the first so many kernels of one array are all those of another. */
  static boolean begins(Kernel[] kernels, int count, Kernel[] all) {
    boolean same = count == all.length;
    for (int i = 0; i < count && same; i++) {
      same = kernels[i] == all[i];
    }
    return same;
  }

  /** The position of a kernel in a set, or -1. */
  public static int indexOf(Kernel[] set, Kernel kernel) {
    int low = 0;
    int high = set.length - 1;
    while (low <= high) {
      int middle = low + high >>> 1;
      if (set[middle].rank < kernel.rank) {
        low = middle + 1;
      } else if (set[middle] == kernel) {
        return middle;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  public static Kernel[] union(Kernel[] first, Kernel[] second) {
    if (first.length == 0 || second.length == 0 || first == second) {
      return first.length == 0 ? second : first;
    }
    Kernel[] all = new Kernel[first.length + second.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < first.length || j < second.length) {
      if (j == second.length || i < first.length && first[i].rank < second[j].rank) {
        all[size++] = first[i++];
      } else {
        i += i < first.length && first[i] == second[j] ? 1 : 0;
        all[size++] = second[j++];
      }
    }
    return size == first.length ? first : copy(all, 0, size);
  }

  public static Kernel[] copy(Kernel[] kernels) {
    return copy(kernels, 0, kernels.length);
  }

  /** As {@link Arrays#copyOfRange}, whose reflection is slow in all but the hottest code. */
  public static Kernel[] copy(Kernel[] kernels, int from, int to) {
    Kernel[] copy = new Kernel[to - from];
    System.arraycopy(kernels, from, copy, 0, Math.min(to, kernels.length) - from);
    return copy;
  }
}
