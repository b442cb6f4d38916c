package glm.eval;

import org.jspecify.annotations.Nullable;

/** Some built-in names, known without loading the code behind them. */
public interface BuiltinGroup {
  /**
   * The names, separated by spaces, that {@link Library#call} runs. A name may also be one of the
   * {@link #operators}: the function then runs where the script writes the call.
   */
  String functions();

  /** The names whose calls are kernels, which the script's rules and the library simplify. */
  default String operators() {
    return "";
  }

  /**
   * The names that this group means to take over from another, to which it passes some calls on.
   */
  default String overrides() {
    return "";
  }

  /** The package that must be loaded before these names exist, or null if they always do. */
  default @Nullable String requiredPackage() {
    return null;
  }

  /** Sets the variables of a package, when a script first loads it. */
  default void prepare(Session session) {}

  Library load();
}
