package glm.algebra.term;

import glm.algebra.packed.Packed;
import glm.algebra.packed.PackedSums;
import glm.algebra.packed.TwoThreads;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum of products, perhaps truncated, in one packing. */
final class PackedProducts {
  private static final int PAIRS_FOR_SYMMETRY = 2000;

  private final Packing packing;
  private final @Nullable RareParts rareParts;
  private final List<Factors> products = new ArrayList<>();
  private int leftBits;
  private int rightBits;

  /** The most pairs that can meet in one term. */
  private long summands;

  private long pairs;

  /** With rare parts, the packing is theirs. */
  PackedProducts(Packing packing, @Nullable RareParts rareParts) {
    this.rareParts = rareParts;
    this.packing = packing;
  }

  /** Adds a product, given the pairing of its factors. */
  void add(Polynomial left, Polynomial right, Pairing pairing) {
    List<Pairing> parts = pairing.bySecondBound();
    if (!parts.isEmpty()) {
      for (Pairing part : parts) {
        add(part.left, part.right, part);
      }
    } else if (left == right && pairing.pairs() >= PAIRS_FOR_SYMMETRY) {
      Polynomial base = pairing.right;
      add(base.times(2), new Pairing(base, base, pairing.truncation).upToDiagonal(), true);
    } else {
      add(left, pairing, false);
    }
  }

  private void add(Polynomial left, Pairing pairing, boolean isSquare) {
    Factors factors = new Factors(left, pairing, isSquare);
    products.add(factors);
    leftBits = Math.max(leftBits, factors.left.bits);
    rightBits = Math.max(rightBits, factors.right.bits);
    // With waves, each term of the shorter factor reaches a sum through at most four of the
    // other's.
    summands += (long) Math.min(left.size(), pairing.right.size()) * layers() * layers();
    pairs += pairing.pairs();
  }

  Polynomial total() {
    boolean shares = pairs > TwoThreads.LEAST_WORK / TwoThreads.packedCost(leftBits, rightBits);
    Share first = new Share(0, shares ? pairs / 2 : pairs);
    if (shares) {
      Share second = new Share(pairs / 2, pairs);
      TwoThreads.run(first, second);
      first.sums.absorb(second.sums);
    } else {
      first.run();
    }
    Packed total = first.sums.finish();
    return rareParts == null ? packing.unpack(total) : rareParts.unpack(total);
  }

  private int layers() {
    return rareParts == null ? 1 : rareParts.layers();
  }

  private long box() {
    return rareParts == null ? packing.box().size() : rareParts.box();
  }

  private final class Factors {
    final Packed left;
    final Packed right;
    final Pairing pairing;

    /** A square forms each cross term once, so its left factor is the right one doubled. */
    final boolean isSquare;

    final RareParts.@Nullable Digits digits;

    Factors(Polynomial left, Pairing pairing, boolean isSquare) {
      this.isSquare = isSquare;
      this.left = packing.pack(left);
      this.right = packing.pack(pairing.right);
      this.digits = rareParts == null ? null : rareParts.new Digits(left, pairing);
      this.pairing = pairing;
    }
  }

  /** The rows whose first pair, counting through all the products, lies in a range. */
  private final class Share implements Runnable {
    final PackedSums sums = new PackedSums(box(), pairs);
    private final long from;
    private final long to;

    Share(long from, long to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public void run() {
      sums.start(leftBits, rightBits, summands);
      long before = 0;
      for (Factors factors : products) {
        long after = before + factors.pairing.pairs();
        if (before < to && after > from) {
          addRows(factors, before);
        }
        before = after;
      }
    }

    private void addRows(Factors factors, long pairsBefore) {
      Pairing pairing = factors.pairing;
      sums.useRow(factors.right);
      boolean plain = pairing.reachDecides() && factors.digits == null;
      long[] keys = plain ? factors.right.keys : new long[factors.right.size()];
      int layers = layers();
      long pair = pairsBefore;
      for (int i = 0; i < pairing.reach.length && pair < to; pair += pairing.reach[i++]) {
        for (int layer = 0; layer < layers && pair >= from && pairing.reach[i] > 0; layer++) {
          if (!plain) {
            findKeys(factors, layer, i, keys);
          }
          boolean meetsItself = factors.isSquare && pairing.reach[i] > i;
          sums.addRow(factors.left, i, keys, 0, meetsItself ? i : pairing.reach[i]);
          if (meetsItself) {
            sums.addRow(factors.right, i, keys, i, i + 1);
          }
        }
      }
    }

    /** What to add to the key of a left term, for each right term within its reach. */
    private void findKeys(Factors factors, int layer, int i, long[] keys) {
      Pairing pairing = factors.pairing;
      long dropped = box() - factors.left.keys[i];
      if (factors.digits == null) {
        System.arraycopy(factors.right.keys, 0, keys, 0, pairing.reach[i]);
      } else {
        factors.digits.complete(layer, i, factors.right.keys, pairing.reach[i], keys, dropped);
      }
      if (!pairing.reachDecides()) {
        for (int j = 0; j < pairing.reach[i]; j++) {
          keys[j] = pairing.keeps(i, j) ? keys[j] : dropped;
        }
      }
    }
  }
}
