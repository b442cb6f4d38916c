package glm.eval;

import java.util.List;

/** What glm knows of Reduce's own names, so that it can say precisely what it lacks. */
public final class ReduceNames {
  /** Packages that need no loading here. */
  private static final String ALWAYS_LOADED =
      "alg arith defint ezgcd factor gnuplot int limits mathpr matrix odesolve plot poly rlfi solve"
          + " sum taylor trigsimp";

  /** Operators that keep their built-in meaning when a script declares them again. */
  private static final String PERMANENT =
      "abs acos acosh acot acoth acsc acsch asec asech asin asinh atan atan2 atanh ceiling conj cos"
          + " cosh cot coth csc csch df exp expt factorial fix floor impart int ln log log10 logb mat"
          + " max min mkid repart round sec sech sign sin sinh sqrt sub tan tanh";

  private static final String PACKAGES = "@PACKAGES@";

  private static final String SWITCHES = "@SWITCHES@";

  /** The functions that Reduce has without loading anything. */
  private static final String FUNCTIONS = "@FUNCTIONS@";

  private ReduceNames() {}

  static boolean lists(String names, String name) {
    return (" " + names + " ").contains(" " + name + " ");
  }

  static boolean isAlwaysLoaded(String name) {
    return lists(ALWAYS_LOADED, name);
  }

  static List<String> alwaysLoaded() {
    return List.of(ALWAYS_LOADED.split(" "));
  }

  static boolean isPermanent(String name) {
    return lists(PERMANENT, name);
  }

  public static List<String> packages() {
    return List.of(PACKAGES.split(" "));
  }

  public static boolean isSwitch(String name) {
    return lists(SWITCHES, name);
  }

  public static boolean isFunction(String name) {
    return lists(FUNCTIONS, name);
  }

  /** Whether a function would reach the operating system. */
  public static boolean isRefused(String name) {
    return lists("system pipe-open pipe_open spawn exec shell chdir cd getenv setenv", name);
  }
}
