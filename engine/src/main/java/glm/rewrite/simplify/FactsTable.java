package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link Facts} of every kernel that has been looked at, by its id. */
final class FactsTable {
  private final List<Kernel> names = new ArrayList<>();
  private @Nullable Facts[] facts = new Facts[1024];

  Facts of(Kernel kernel) {
    int id = kernel.id();
    Facts known = id < facts.length ? facts[id] : null;
    return known != null ? known : enter(kernel);
  }

  private Facts enter(Kernel kernel) {
    int id = kernel.id();
    if (id >= facts.length) {
      facts = Arrays.copyOf(facts, id * 2);
    }
    if (kernel.head() == kernel) {
      names.add(kernel);
    }
    Facts fresh = new Facts();
    facts[id] = fresh;
    return fresh;
  }

  List<Kernel> names() {
    return List.copyOf(names);
  }

  void forgetBuiltIns() {
    for (Facts known : facts) {
      if (known != null && known.definition != null) {
        known.definition.builtInKnown = false;
      }
    }
  }

  void forgetMemos() {
    for (Facts known : facts) {
      if (known != null) {
        known.forget();
      }
    }
  }

  /** Frees the kernels that nothing uses and of which the script has said nothing. */
  void sweep(KernelTable kernels) {
    BitSet gone = kernels.sweep(this::isDeclared);
    gone.stream().filter(id -> id < facts.length).forEach(id -> facts[id] = null);
  }

  private boolean isDeclared(Kernel kernel) {
    Facts known = kernel.id() < facts.length ? facts[kernel.id()] : null;
    return known != null && known.isDeclared();
  }
}
