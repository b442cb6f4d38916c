package glm.algebra.number;

/** A product in one variable, by the number-theoretic transform. */
public final class FourierProduct extends ModularProduct {
  public static final int LONGEST = 1 << 21;

  /** Roots of unity for the way there, one a block, and for the way back, by level. */
  private final long[] blockRoots;

  private final long[] levelRoots;

  /** The number of each block with its bits reversed. */
  private final int[] reversed;

  /** For a length that is a power of two, from 4 up. */
  public FourierProduct(int length) {
    super(length);
    blockRoots = new long[length / 2];
    levelRoots = new long[length];
    reversed = new int[length / 2];
    for (int block = 1; block < reversed.length; block++) {
      reversed[block] = reversed[block >> 1] >> 1 | (block & 1) * (length >> 2);
    }
  }

  @Override
  long prepare(Modulus modulus) {
    long nonSquare = 2;
    while (modulus.pow(nonSquare, prime / 2) == 1) {
      nonSquare++;
    }
    int half = blockRoots.length;
    long root = modulus.pow(nonSquare, prime / first.length);
    levelRoots[half] = 1;
    // By doubling, in which no product waits for the one before.
    for (int known = 1; known < half; known *= 2, root = modulus.times(root, root)) {
      double ratio = (double) root * reciprocal;
      for (int j = half; j < half + known; j++) {
        long power = levelRoots[j];
        levelRoots[j + known] = power * root - (long) ((double) power * ratio) * prime;
      }
    }
    for (int j = half - 1; j > 0; j--) {
      levelRoots[j] = levelRoots[2 * j];
    }
    for (int block = 0; block < half; block++) {
      blockRoots[block] = levelRoots[half + reversed[block]];
    }
    return modulus.inverse(first.length);
  }

  @Override
  void evaluate(long[] data) {
    forward(data, 0, data.length, 0);
  }

  @Override
  void interpolate() {
    backward(0, first.length);
  }

  @Override
  int indexOf(int place) {
    return -place & first.length - 1;
  }

  /** Depth first, so that the small blocks are in the cache; two levels at a time. */
  private void forward(long[] data, int from, int length, int block) {
    if (length == 2) {
      long v = times(data[from + 1], blockRoots[block]);
      data[from + 1] = data[from] - v;
      data[from] += v;
      return;
    }
    int quarter = length / 4;
    forwardPass(data, from, quarter, block);
    for (int k = 0; k < 4 && quarter > 1; k++) {
      forward(data, from + k * quarter, quarter, 4 * block + k);
    }
  }

  private void forwardPass(long[] data, int from, int quarter, int block) {
    long p = prime;
    long w = blockRoots[block];
    long w0 = blockRoots[2 * block];
    long w1 = blockRoots[2 * block + 1];
    double ratio = (double) w * reciprocal;
    double ratio0 = (double) w0 * reciprocal;
    double ratio1 = (double) w1 * reciprocal;
    for (int i = from; i < from + quarter; i++) {
      long a = data[i];
      long b = data[i + quarter];
      long c = data[i + 2 * quarter];
      long d = data[i + 3 * quarter];
      c = c * w - (long) ((double) c * ratio) * p;
      d = d * w - (long) ((double) d * ratio) * p;
      long sum = (b + d) * w0 - (long) ((double) (b + d) * ratio0) * p;
      long difference = (b - d) * w1 - (long) ((double) (b - d) * ratio1) * p;
      data[i] = a + c + sum;
      data[i + quarter] = a + c - sum;
      data[i + 2 * quarter] = a - c + difference;
      data[i + 3 * quarter] = a - c - difference;
    }
  }

  /** With the same roots as the way there, so the result comes out reversed. */
  private void backward(int from, int length) {
    long[] data = first;
    if (length == 2) {
      long v = data[from + 1];
      data[from + 1] = data[from] - v;
      data[from] += v;
      return;
    }
    int quarter = length / 4;
    for (int k = 0; k < 4 && quarter > 1; k++) {
      backward(from + k * quarter, quarter);
    }
    long[] roots = levelRoots;
    long p = prime;
    double r = reciprocal;
    for (int j = 0, i = from; j < quarter; j++, i++) {
      long w = roots[quarter + j];
      long w0 = roots[2 * quarter + j];
      long w1 = roots[3 * quarter + j];
      double ratio = (double) w * r;
      long a = data[i];
      long b = data[i + quarter];
      long c = data[i + 2 * quarter];
      long d = data[i + 3 * quarter];
      b = b * w - (long) ((double) b * ratio) * p;
      d = d * w - (long) ((double) d * ratio) * p;
      long sum = (c + d) * w0 - (long) ((double) (c + d) * ((double) w0 * r)) * p;
      long difference = (c - d) * w1 - (long) ((double) (c - d) * ((double) w1 * r)) * p;
      data[i] = a + b + sum;
      data[i + quarter] = a - b + difference;
      data[i + 2 * quarter] = a + b - sum;
      data[i + 3 * quarter] = a - b - difference;
    }
  }
}
