package glm.algebra.term;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Interns the kernels of one engine. It builds them as asked and simplifies nothing. */
public final class KernelTable {
  /** Marks a name, as distinct from a call with no arguments. */
  static final List<Value> NO_ARGUMENTS = Collections.unmodifiableList(new ArrayList<>());

  private final Map<String, Kernel> names = new HashMap<>();
  private final Map<Kernel, Kernel> noncommutingNames = new HashMap<>();
  private @Nullable Kernel[] calls = new Kernel[1024];
  private int count;
  private int callCount;

  public Kernel name(String text) {
    Kernel kernel = names.get(text);
    if (kernel == null) {
      kernel = new Kernel(count++, text, null, NO_ARGUMENTS, true, 0);
      names.put(text, kernel);
    }
    return kernel;
  }

  /**
   * Declares an operator or name non-commuting. Kernels never change, so later requests get new
   * ones, and re-evaluation replaces the old.
   */
  public void declareNoncommuting(Kernel name) {
    if (!noncommutingNames.containsKey(name)) {
      noncommutingNames.put(name, new Kernel(count++, name.name(), name, NO_ARGUMENTS, false, 0));
    }
  }

  public void declareCommuting(Kernel name) {
    noncommutingNames.remove(name);
  }

  public boolean isNoncommuting(Kernel name) {
    return noncommutingNames.containsKey(name);
  }

  /** The kernel by which a name now enters a polynomial. */
  public Kernel indeterminate(Kernel name) {
    return noncommutingNames.getOrDefault(name, name);
  }

  public Kernel call(String operator, Value... arguments) {
    return call(name(operator), List.of(arguments));
  }

  /** The kernel {@code operator(arguments)}. The list must not change afterwards. */
  public Kernel call(Kernel operator, List<Value> arguments) {
    int hash = operator.hashCode();
    for (int i = 0; i < arguments.size(); i++) {
      hash = hash * 1_000_003 + arguments.get(i).hashCode();
    }
    boolean commutes = noncommutingNames.isEmpty() || commutes(operator, arguments);
    int mask = calls.length - 1;
    int slot = (hash ^ hash >>> 16) & mask;
    for (Kernel known = calls[slot]; known != null; known = calls[slot]) {
      if (known.structureHash == hash
          && known.head() == operator
          && known.commutes() == commutes
          && sameValues(known.arguments(), arguments)) {
        return known;
      }
      slot = slot + 1 & mask;
    }
    Kernel kernel =
        new Kernel(count++, operator.name(), operator, List.copyOf(arguments), commutes, hash);
    calls[slot] = kernel;
    if (++callCount * 2 > calls.length) {
      grow();
    }
    return kernel;
  }

  /** How many calls the table holds. */
  public int callCount() {
    return callCount;
  }

  /**
   * Lets go of the calls that nothing else refers to, by way of a garbage collection. One that is
   * asked for again is a new kernel, which nothing can tell.
   *
   * @param kept says which calls must stay in any case
   * @return the numbers of the kernels that have gone
   */
  public BitSet sweep(Predicate<Kernel> kept) {
    List<Kernel> pinned = new ArrayList<>();
    List<WeakReference<Kernel>> all = new ArrayList<>(callCount);
    BitSet gone = new BitSet(count);
    weaken(kept, pinned, all, gone);
    // From here nothing is allocated until the table is whole again, lest memory run out.
    Arrays.fill(calls, null);
    System.gc();
    callCount = 0;
    for (int i = 0; i < all.size(); i++) {
      Kernel kernel = all.get(i).get();
      if (kernel != null) {
        insert(kernel, calls);
        gone.clear(kernel.id());
        callCount++;
      }
    }
    Reference.reachabilityFence(pinned);
    return gone;
  }

  private void weaken(
      Predicate<Kernel> kept, List<Kernel> pinned, List<WeakReference<Kernel>> all, BitSet ids) {
    for (Kernel kernel : calls) {
      if (kernel != null) {
        all.add(new WeakReference<>(kernel));
        ids.set(kernel.id());
        if (kept.test(kernel)) {
          pinned.add(kernel);
        }
      }
    }
  }

  private static boolean sameValues(List<Value> first, List<Value> second) {
    if (first.size() != second.size()) {
      return false;
    }
    for (int i = 0; i < first.size(); i++) {
      if (first.get(i) != second.get(i) && !first.get(i).equals(second.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean commutes(Kernel operator, List<Value> arguments) {
    if (isNoncommuting(operator)) {
      return false;
    }
    for (Value argument : arguments) {
      if (argument instanceof Quotient q
          && !(q.numerator().commutes() && q.denominator().commutes())) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    @Nullable Kernel[] larger = new Kernel[Integer.highestOneBit(callCount) * 8];
    for (Kernel kernel : calls) {
      if (kernel != null) {
        insert(kernel, larger);
      }
    }
    calls = larger;
  }

  private static void insert(Kernel kernel, @Nullable Kernel[] table) {
    int mask = table.length - 1;
    int slot = (kernel.structureHash ^ kernel.structureHash >>> 16) & mask;
    while (table[slot] != null) {
      slot = slot + 1 & mask;
    }
    table[slot] = kernel;
  }
}
