package glm.algebra.term;

import glm.algebra.packed.ExponentBox;
import glm.algebra.packed.Packed;
import glm.algebra.packed.TwoThreads;
import org.jspecify.annotations.Nullable;

/** Turns monomials in some commuting kernels into the keys of a {@link ExponentBox}, and back. */
public final class Packing {
  /** Up to this many kernels, monomials with the same ones share one array of them. */
  private static final int MOST_FOR_SHARING = Integer.SIZE;

  private static final int SLOT_BITS = 10;

  private static final int TERMS_FOR_TWO_THREADS = 30_000;

  final Kernel[] kernels;
  final long[] degrees;
  private final ExponentBox box;

  private Packing(Kernel[] kernels, long[] degrees, ExponentBox box) {
    this.degrees = degrees;
    this.kernels = kernels;
    this.box = box;
  }

  /** For a set of kernels and their greatest exponents; null if the keys would not fit a long. */
  public static @Nullable Packing of(Kernel[] kernels, long[] degrees) {
    ExponentBox box =
        kernels.length == 0 || kernels[kernels.length - 1].commutes()
            ? ExponentBox.of(degrees)
            : null;
    return box == null ? null : new Packing(kernels, degrees, box);
  }

  public ExponentBox box() {
    return box;
  }

  /** A polynomial whose monomials all lie in the box, but for other kernels, which are left out. */
  public Packed pack(Polynomial polynomial) {
    long[] keys = new long[polynomial.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(polynomial.monomials[i]);
    }
    return new Packed(keys, polynomial.coefficients());
  }

  private long key(Monomial monomial) {
    long key = 0;
    Kernel[] own = monomial.kernels;
    for (int i = 0, k = 0; i < own.length && k < kernels.length; ) {
      if (kernels[k] == own[i]) {
        key += box.stride(k++) * monomial.exponents[i++];
      } else if (kernels[k].rank < own[i].rank) {
        k++;
      } else {
        i++;
      }
    }
    return key;
  }

  public Polynomial unpack(Packed packed) {
    return Polynomial.of(monomials(packed.keys), packed.coefficients);
  }

  Monomial[] monomials(long[] keys) {
    Monomial[] monomials = new Monomial[keys.length];
    if (keys.length < TERMS_FOR_TWO_THREADS) {
      new Share(monomials, keys, 0, keys.length).run();
    } else {
      int half = keys.length / 2;
      TwoThreads.run(
          new Share(monomials, keys, 0, half), new Share(monomials, keys, half, keys.length));
    }
    return monomials;
  }

  /** Unpacks a range of keys. */
  private final class Share implements Runnable {
    private final Monomial[] monomials;
    private final long[] keys;
    private final int from;
    private final int to;

    /** Recent monomials, by a hash of the bits that say which kernels they hold. */
    private final @Nullable Monomial[] models;

    private final int[] presentInModel;

    Share(Monomial[] monomials, long[] keys, int from, int to) {
      this.monomials = monomials;
      this.keys = keys;
      this.from = from;
      this.to = to;
      int slots = 1 << Math.min(kernels.length, SLOT_BITS);
      models = new Monomial[Math.min(slots, 4 * Integer.highestOneBit(to - from))];
      presentInModel = new int[models.length];
    }

    @Override
    public void run() {
      int[] exponents = new int[kernels.length];
      for (int i = from; i < to; i++) {
        int present = box.decode(keys[i], exponents);
        monomials[i] =
            present == 0 || kernels.length > MOST_FOR_SHARING
                ? Monomial.of(kernels, exponents)
                : sharing(present, exponents);
      }
    }

    private Monomial sharing(int present, int[] exponents) {
      int slot = (present ^ present >>> SLOT_BITS ^ present >>> 2 * SLOT_BITS) & models.length - 1;
      Monomial model = models[slot];
      if (model == null || presentInModel[slot] != present) {
        model = Monomial.of(kernels, exponents);
        models[slot] = model;
        presentInModel[slot] = present;
        return model;
      }
      int[] powers = new int[model.kernels.length];
      long hash = 0;
      for (int k = 0, at = 0; at < powers.length; k++) {
        if (exponents[k] != 0) {
          powers[at++] = exponents[k];
          hash += kernels[k].salt * exponents[k];
        }
      }
      return new Monomial(model.kernels, powers, hash);
    }
  }
}
