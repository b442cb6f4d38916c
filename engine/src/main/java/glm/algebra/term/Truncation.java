package glm.algebra.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Which terms a product drops: those over a bound on a kernel's power or on the total weight. */
public final class Truncation {
  public static final Truncation NONE = new Truncation(List.of());

  /** Keeps the monomials whose weighted degree is at most {@code most}. */
  public static final class Bound {
    private final Kernel[] kernels;
    private final int[] weights;
    final int most;

    public Bound(Map<Kernel, Integer> weightOf, int most) {
      this.kernels = weightOf.keySet().toArray(new Kernel[0]);
      this.weights = new int[kernels.length];
      for (int i = 0; i < kernels.length; i++) {
        weights[i] = weightOf.getOrDefault(kernels[i], 0);
      }
      this.most = most;
    }

    private Bound(Bound like, int most) {
      this.kernels = like.kernels;
      this.weights = like.weights;
      this.most = most;
    }

    /** The weighted degree, capped just above the bound so that sums cannot overflow. */
    int degree(Monomial monomial) {
      long degree = 0;
      Kernel[] own = monomial.kernels;
      for (int i = 0; i < kernels.length; i++) {
        Kernel kernel = kernels[i];
        for (int j = 0; j < own.length; j++) {
          if (own[j] == kernel) {
            degree += (long) weights[i] * monomial.exponents[j];
            if (monomial.wordHash == 0) {
              break;
            }
          }
        }
      }
      return degree > most ? most + 1 : (int) degree;
    }

    int[] degrees(Polynomial polynomial) {
      int[] degrees = new int[polynomial.size()];
      for (int i = 0; i < degrees.length; i++) {
        degrees[i] = degree(polynomial.monomials[i]);
      }
      return degrees;
    }
  }

  final Bound[] bounds;

  /**
   * By kernel id, the least power that is dropped, or 0. A bound costs a pass over the terms, so
   * where there are many kernels with a highest power, most are in this table.
   */
  private final int[] caps;

  public Truncation(List<Bound> bounds) {
    this(bounds, new int[0]);
  }

  /** The table of {@link #caps} is kept, and must not change. */
  public Truncation(List<Bound> bounds, int[] caps) {
    this.bounds = bounds.toArray(new Bound[0]);
    this.caps = caps;
  }

  boolean hasCaps() {
    return caps.length > 0;
  }

  private int capOf(Kernel kernel) {
    return kernel.id() < caps.length ? caps[kernel.id()] : 0;
  }

  /** Whether the product of two monomials reaches a cap. */
  boolean caps(Monomial a, Monomial b) {
    return reachesCap(a, b) || reachesCap(b, Monomial.ONE);
  }

  private boolean reachesCap(Monomial a, Monomial b) {
    for (int i = 0; i < a.kernels.length && caps.length > 0; i++) {
      int cap = capOf(a.kernels[i]);
      if (cap > 0 && (long) a.exponents[i] + b.degree(a.kernels[i]) >= cap) {
        return true;
      }
    }
    return false;
  }

  /** This truncation with one more bound. */
  public Truncation and(Bound bound) {
    List<Bound> all = new ArrayList<>(List.of(bounds));
    all.add(bound);
    return new Truncation(all, caps);
  }

  /** For each bound, the least degree of the terms of a polynomial. */
  public int[] lowestDegrees(Polynomial polynomial) {
    int[] lowest = new int[bounds.length];
    for (int k = 0; k < lowest.length; k++) {
      lowest[k] = bounds[k].most + 1;
      for (int i = 0; i < polynomial.size() && lowest[k] > 0; i++) {
        lowest[k] = Math.min(lowest[k], bounds[k].degree(polynomial.monomials[i]));
      }
    }
    return lowest;
  }

  /** The same for the cofactor of each of its kernels. */
  public int[][] lowestDegreesBeside(Polynomial polynomial) {
    Kernel[] kernels = polynomial.kernels();
    int[][] lowest = new int[kernels.length][bounds.length];
    KernelPositions positions = new KernelPositions(kernels);
    for (int b = 0; b < bounds.length; b++) {
      int[] least = new int[kernels.length];
      Arrays.fill(least, Integer.MAX_VALUE);
      for (Monomial term : polynomial.monomials) {
        int degree = bounds[b].degree(term);
        for (Kernel kernel : term.kernels) {
          int k = positions.of(kernel);
          least[k] = Math.min(least[k], degree);
        }
      }
      for (int k = 0; k < kernels.length; k++) {
        lowest[k][b] = Math.max(0, least[k] - bounds[b].degree(Monomial.of(kernels[k], 1)));
      }
    }
    return lowest;
  }

  /** Keeps no more than so many orders above some {@link #lowestDegrees}. */
  public Truncation upTo(int[] lowest, int more) {
    int[] excess = new int[bounds.length];
    for (int k = 0; k < excess.length; k++) {
      excess[k] = (int) Math.max(0, (long) bounds[k].most - lowest[k] - more);
    }
    return before(excess, 1);
  }

  /** Whether this keeps whatever another does. Both must have come from the same by tightening. */
  public boolean keepsAllOf(Truncation other) {
    for (int k = 0; k < bounds.length; k++) {
      if (bounds[k].most < other.bounds[k].most) {
        return false;
      }
    }
    return true;
  }

  /**
   * Keeps all that this would keep after some multiplications by a factor with these {@link
   * #lowestDegrees}.
   */
  public Truncation before(int[] lowest, int times) {
    Bound[] tighter = new Bound[bounds.length];
    boolean changes = false;
    for (int k = 0; k < tighter.length; k++) {
      int most = (int) Math.max(0, bounds[k].most - (long) lowest[k] * times);
      tighter[k] = new Bound(bounds[k], most);
      changes |= most != bounds[k].most;
    }
    return changes ? new Truncation(Arrays.asList(tighter), caps) : this;
  }

  public boolean isNone() {
    return bounds.length == 0 && caps.length == 0;
  }

  public boolean drops(Monomial monomial) {
    for (Bound bound : bounds) {
      if (bound.degree(monomial) > bound.most) {
        return true;
      }
    }
    return caps(monomial, Monomial.ONE);
  }

  /** Whether any bound counts a factor of this monomial. */
  public boolean concerns(Monomial monomial) {
    for (Bound bound : bounds) {
      if (bound.degree(monomial) > 0) {
        return true;
      }
    }
    for (int i = 0; i < monomial.size() && caps.length > 0; i++) {
      if (capOf(monomial.kernel(i)) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether any bound counts a factor of any term. */
  public boolean concerns(Polynomial polynomial) {
    for (int i = 0; i < polynomial.size() && !isNone(); i++) {
      if (concerns(polynomial.monomials[i])) {
        return true;
      }
    }
    return false;
  }

  /** How many terms no bound counts: only their powers can grow without end. */
  public int unboundedTerms(Polynomial polynomial) {
    int unbounded = 0;
    for (Monomial monomial : polynomial.monomials) {
      unbounded += concerns(monomial) ? 0 : 1;
    }
    return unbounded;
  }

  /** The terms that are kept; the same object if that is all of them. */
  public Polynomial apply(Polynomial polynomial) {
    return keptWhenShifted(polynomial, Monomial.ONE);
  }

  /** The terms that would be kept after a multiplication by {@code shift}. */
  public Polynomial keptWhenShifted(Polynomial polynomial, Monomial shift) {
    Polynomial rest = polynomial;
    for (Bound bound : bounds) {
      rest = within(rest, bound, bound.most - bound.degree(shift));
    }
    return hasCaps() ? belowCaps(rest, shift) : rest;
  }

  private Polynomial belowCaps(Polynomial polynomial, Monomial shift) {
    int[] kept = new int[polynomial.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      kept[count] = i;
      count += caps(shift, polynomial.monomials[i]) ? 0 : 1;
    }
    return count == kept.length ? polynomial : polynomial.select(kept, count);
  }

  private static Polynomial within(Polynomial polynomial, Bound bound, int room) {
    Monomial[] terms = polynomial.monomials;
    int first = 0;
    while (first < terms.length && bound.degree(terms[first]) <= room) {
      first++;
    }
    if (first == terms.length) {
      return polynomial;
    }
    int[] kept = new int[terms.length];
    int count = 0;
    for (int i = 0; i < terms.length; i++) {
      if (i < first || bound.degree(terms[i]) <= room) {
        kept[count++] = i;
      }
    }
    return polynomial.select(kept, count);
  }
}
