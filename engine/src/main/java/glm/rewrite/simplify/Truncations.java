package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Truncation;
import glm.rewrite.rules.Body;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rules like {@code eps^3=>0} and the weights, which the arithmetic applies inside products.
 */
public final class Truncations {
  /** The highest power of a kernel that is kept. */
  record Limit(Kernel kernel, int most, Body rule) {}

  /** The limits after these are looked up by kernel. */
  private static final int MOST_BOUNDS = 6;

  private final Simplifier simplifier;
  private final Map<String, Limit> limits = new LinkedHashMap<>();
  private final Map<Kernel, Integer> weights = new LinkedHashMap<>();
  private int level = 1;

  Truncations(Simplifier simplifier) {
    this.simplifier = simplifier;
  }

  /** Puts a limit, or none, in place of the one with this key, and gives that one. */
  @Nullable Limit replace(String key, @Nullable Limit limit) {
    Limit before = limit == null ? limits.remove(key) : limits.put(key, limit);
    if (before != null || limit != null) {
      install();
    }
    return before;
  }

  List<Body> rules() {
    List<Body> rules = new ArrayList<>();
    for (Limit limit : limits.values()) {
      rules.add(limit.rule());
    }
    return rules;
  }

  /** Sets a kernel's weight, or with null removes it. Gives the previous one. */
  public @Nullable Integer setWeight(Kernel kernel, @Nullable Integer weight) {
    Integer before = weight == null ? weights.remove(kernel) : weights.put(kernel, weight);
    if (before != null || weight != null) {
      install();
    }
    return before;
  }

  /** The highest total weight that is kept. */
  public int level() {
    return level;
  }

  public void setLevel(int level) {
    this.level = level;
    install();
  }

  private void install() {
    List<Truncation.Bound> bounds = new ArrayList<>();
    int[] caps = {};
    for (Limit limit : limits.values()) {
      int id = limit.kernel().id();
      if (bounds.size() < MOST_BOUNDS) {
        bounds.add(new Truncation.Bound(Map.of(limit.kernel(), 1), limit.most()));
      } else {
        caps = id < caps.length ? caps : Arrays.copyOf(caps, 2 * id + 1);
        caps[id] = limit.most() + 1;
      }
    }
    if (!weights.isEmpty()) {
      bounds.add(new Truncation.Bound(weights, level));
    }
    simplifier
        .arithmetic()
        .setTruncation(bounds.isEmpty() ? Truncation.NONE : new Truncation(bounds, caps));
    simplifier.tracker().flush();
  }
}
