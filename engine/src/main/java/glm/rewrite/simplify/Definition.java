package glm.rewrite.simplify;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.base.memo.Cell;
import glm.rewrite.rules.OperatorRule;
import glm.rewrite.rules.RuleSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a name means when it is given arguments. Change it through {@link Declarations}. */
public final class Definition extends Cell {
  /** What can be declared of an operator. */
  public enum Property {
    /** Declared, or already used as an operator. */
    OPERATOR,
    /** The script has taken the name, so the library's meaning is hidden. */
    OWN,
    LINEAR,
    SYMMETRIC,
    ANTISYMMETRIC,
    EVEN,
    ODD,
    NONZERO;

    final int bit = 1 << ordinal();
  }

  /** A procedure or an array. */
  public interface Callable {
    Value call(List<Value> arguments);
  }

  /** The bits of the properties that hold. */
  int properties;

  final RuleSet<OperatorRule> rules = new RuleSet<>();

  /** The kernels of this operator that have a value or a rule of their own. */
  final Set<Kernel> elements = new LinkedHashSet<>();

  /** Stands for the rules on {@code df} whose first argument has this name; for df, all. */
  final Cell derivativeRules = new Cell();

  /**
   * The variables of all {@link Facts#boundDerivatives} of this name and of its elements; for df,
   * of any name.
   */
  final Set<Kernel> boundVariables = new HashSet<>();

  @Nullable Callable callable;
  @Nullable Operator builtIn;
  boolean builtInKnown;

  public boolean is(Property property) {
    return (properties & property.bit) != 0;
  }

  public boolean isUndeclared() {
    return properties == 0 && callable == null;
  }

  public @Nullable Callable callable() {
    return callable;
  }
}
