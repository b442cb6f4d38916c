package glm.macroscale.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable tuple of integers: orders of derivatives, a lattice site or a wave vector. */
public final class MultiIndex {
  private final int[] parts;

  /** The array is kept. */
  public MultiIndex(int... parts) {
    this.parts = parts;
  }

  public static MultiIndex zero(int size) {
    return new MultiIndex(new int[size]);
  }

  /** All those of one total degree, with the first part descending. */
  public static List<MultiIndex> ofDegree(int size, int degree) {
    List<MultiIndex> all = new ArrayList<>();
    if (size > 0) {
      distribute(new int[size], 0, degree, all);
    } else if (degree == 0) {
      all.add(zero(0));
    }
    return all;
  }

  private static void distribute(int[] parts, int at, int left, List<MultiIndex> all) {
    if (at == parts.length - 1) {
      parts[at] = left;
      all.add(new MultiIndex(parts.clone()));
      return;
    }
    for (int part = left; part >= 0; part--) {
      parts[at] = part;
      distribute(parts, at + 1, left - part, all);
    }
  }

  /** All those up to a total degree, in the paper's order. */
  public static List<MultiIndex> upTo(int size, int degree) {
    List<MultiIndex> all = new ArrayList<>();
    for (int total = 0; total <= degree; total++) {
      all.addAll(ofDegree(size, total));
    }
    return all;
  }

  /** All from zero up to this one in each part, the last part varying fastest. */
  public List<MultiIndex> box() {
    List<MultiIndex> all = List.of(zero(size()));
    for (int at = 0; at < size(); at++) {
      List<MultiIndex> longer = new ArrayList<>();
      for (MultiIndex start : all) {
        for (int part = 0; part <= parts[at]; part++) {
          longer.add(start.with(at, part));
        }
      }
      all = longer;
    }
    return all;
  }

  public int size() {
    return parts.length;
  }

  public int get(int at) {
    return parts[at];
  }

  public int degree() {
    int degree = 0;
    for (int part : parts) {
      degree += part;
    }
    return degree;
  }

  public boolean isZero() {
    for (int part : parts) {
      if (part != 0) {
        return false;
      }
    }
    return true;
  }

  public boolean isAtMost(MultiIndex other) {
    for (int at = 0; at < parts.length; at++) {
      if (parts[at] > other.parts[at]) {
        return false;
      }
    }
    return true;
  }

  public MultiIndex with(int at, int part) {
    int[] changed = parts.clone();
    changed[at] = part;
    return new MultiIndex(changed);
  }

  public MultiIndex plus(MultiIndex other) {
    int[] sum = parts.clone();
    for (int at = 0; at < sum.length; at++) {
      sum[at] += other.parts[at];
    }
    return new MultiIndex(sum);
  }

  public MultiIndex minus(MultiIndex other) {
    int[] difference = parts.clone();
    for (int at = 0; at < difference.length; at++) {
      difference[at] -= other.parts[at];
    }
    return new MultiIndex(difference);
  }

  /** Each of some things, such as variables, as often as its part says. */
  public <T> List<T> spelled(List<T> things) {
    List<T> all = new ArrayList<>();
    for (int at = 0; at < size(); at++) {
      all.addAll(Collections.nCopies(get(at), things.get(at)));
    }
    return all;
  }

  public BigInteger factorial() {
    BigInteger product = BigInteger.ONE;
    for (int part : parts) {
      product = product.multiply(falling(part, part));
    }
    return product;
  }

  /** The product of the binomial coefficients, part by part. */
  public BigInteger choose(MultiIndex other) {
    return factorial().divide(other.factorial().multiply(minus(other).factorial()));
  }

  /** {@code n (n-1) ...}, to {@code count} factors. */
  public static BigInteger falling(int n, int count) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < count; i++) {
      product = product.multiply(BigInteger.valueOf(n - i));
    }
    return product;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof MultiIndex other && Arrays.equals(parts, other.parts);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int part : parts) {
      hash = hash * 131 + part;
    }
    return hash;
  }

  /** As a script writes it: {@code {1,2}}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("{");
    for (int at = 0; at < parts.length; at++) {
      text.append(at == 0 ? "" : ",").append(parts[at]);
    }
    return text.append('}').toString();
  }
}
