package glm.algebra.term;

/** Finds the position of each member of a set of kernels in constant time. */
public final class KernelPositions {
  private final Kernel[] kernels;

  /** Open addressing; each slot holds a position plus one. */
  private final int[] slots;

  public KernelPositions(Kernel[] kernels) {
    this(kernels, kernels.length);
  }

  /** For the first so many of some distinct kernels. */
  KernelPositions(Kernel[] kernels, int count) {
    this.kernels = kernels;
    slots = new int[Integer.highestOneBit(count + 1) * 4];
    for (int k = 0; k < count; k++) {
      int slot = (int) kernels[k].salt & slots.length - 1;
      while (slots[slot] != 0) {
        slot = slot + 1 & slots.length - 1;
      }
      slots[slot] = k + 1;
    }
  }

  /** The position of a kernel, or -1. */
  public int of(Kernel kernel) {
    int slot = (int) kernel.salt & slots.length - 1;
    while (slots[slot] != 0 && kernels[slots[slot] - 1] != kernel) {
      slot = slot + 1 & slots.length - 1;
    }
    return slots[slot] - 1;
  }
}
