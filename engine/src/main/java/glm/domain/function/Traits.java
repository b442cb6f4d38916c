package glm.domain.function;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plain facts about a function. Those about shape speak of its last argument. A row sets them
 * once, as it is made; other packages can only read them.
 */
public final class Traits {
  /** The arity of a function that takes any number of arguments. */
  public static final int ANY = -1;

  /** The targets of {@code export} that have only real numbers, or have complex ones too. */
  static final String REAL_CODE = "python numpy matlab julia c";

  static final String ALL_CODE = REAL_CODE + " cmath complex-c";

  /** Where a function is infinite, logarithmic poles included. */
  public enum Poles {
    NONE,
    ZERO,
    ONE,
    PLUS_MINUS_ONE,
    PLUS_MINUS_I,
    NEGATIVE_INTEGERS,
    ZERO_AND_NEGATIVE_INTEGERS,
    /** The zeros of the sine or cosine that the function divides by. */
    PERIODIC
  }

  /** Where on the real axis a function that is analytic nowhere has a jump or a corner. */
  public enum Breaks {
    NONE,
    CORNER_AT_ZERO,
    JUMP_AT_ZERO,
    JUMPS_AT_INTEGERS,
    JUMPS_AT_HALF_INTEGERS,
    /** At places that depend on several arguments, or on the parts of a complex one. */
    OTHER
  }

  /** How a function moves along one half of the real axis, wherever it is real. */
  public enum Trend {
    RISES,
    FALLS,
    VARIES
  }

  private final String name;
  private final int arity;
  private int parity;
  private Poles poles = Poles.NONE;
  private Breaks breaks = Breaks.NONE;
  private List<Cut> cuts = List.of();
  private Trend left = Trend.VARIES;
  private Trend right = Trend.VARIES;
  private double least = Double.NEGATIVE_INFINITY;
  private double greatest = Double.POSITIVE_INFINITY;
  private boolean positive;
  private boolean alwaysReal;
  private boolean simplifiedElsewhere;
  private @Nullable String latex;
  private String code = "";
  private @Nullable String reciprocal;
  private @Nullable String atReciprocal;

  private Traits(String name, int arity) {
    this.name = name;
    this.arity = arity;
  }

  static Traits of(String name) {
    return new Traits(name, 1);
  }

  static Traits of(String name, int arity) {
    return new Traits(name, arity);
  }

  Traits odd() {
    parity = -1;
    return this;
  }

  Traits even() {
    parity = 1;
    return this;
  }

  Traits poles(Poles where) {
    poles = where;
    return this;
  }

  Traits breaks(Breaks where) {
    breaks = where;
    return this;
  }

  Traits cut(Cut... where) {
    cuts = List.of(where);
    return this;
  }

  Traits trends(Trend belowZero, Trend aboveZero) {
    left = belowZero;
    right = aboveZero;
    return this;
  }

  Traits rising() {
    return trends(Trend.RISES, Trend.RISES);
  }

  Traits falling() {
    return trends(Trend.FALLS, Trend.FALLS);
  }

  Traits within(double low, double high) {
    least = low;
    greatest = high;
    return this;
  }

  Traits atLeast(double low) {
    return within(low, Double.POSITIVE_INFINITY);
  }

  Traits positive() {
    positive = true;
    least = Math.max(least, 0);
    return this;
  }

  Traits alwaysReal() {
    alwaysReal = true;
    return this;
  }

  Traits simplifiedElsewhere() {
    simplifiedElsewhere = true;
    return this;
  }

  /** See {@link glm.output.print.FunctionSpellings#latex}. */
  Traits latex(String operator) {
    latex = operator;
    return this;
  }

  /** The targets that have the function: a word each, or {@code target:name} for another name. */
  Traits code(String targets) {
    code = targets;
    return this;
  }

  Traits reciprocalOf(String function) {
    reciprocal = function;
    return this;
  }

  Traits atReciprocal(String function) {
    atReciprocal = function;
    return this;
  }

  public String name() {
    return name;
  }

  public int arity() {
    return arity;
  }

  /** 1 if the function is even, -1 if it is odd, otherwise 0. */
  public int parity() {
    return parity;
  }

  public Poles poles() {
    return poles;
  }

  public Breaks breaks() {
    return breaks;
  }

  /** The cuts for general values of the other arguments; see {@link MathFunction#cuts}. */
  List<Cut> cuts() {
    return cuts;
  }

  /** The trend on the negative or the positive half of the axis. */
  public Trend trend(boolean aboveZero) {
    return aboveZero ? right : left;
  }

  /** A lower bound on the real values at real arguments. */
  public double least() {
    return least;
  }

  /** An upper bound on the real values at real arguments. */
  public double greatest() {
    return greatest;
  }

  /** Whether every real value at real arguments is above zero. */
  public boolean isPositive() {
    return positive;
  }

  /** Whether the values are real even at complex arguments. */
  public boolean isAlwaysReal() {
    return alwaysReal;
  }

  /** Whether the exact rules need more than the table, such as signs, and so are kept outside. */
  public boolean isSimplifiedElsewhere() {
    return simplifiedElsewhere;
  }

  public @Nullable String latex() {
    return latex;
  }

  /** The name in a target of {@code export}, or null. Of two entries the later counts. */
  public @Nullable String nameIn(String target) {
    String found = null;
    for (String entry : code.split(" ")) {
      if (entry.equals(target) || entry.startsWith(target + ":")) {
        found = entry.equals(target) ? name : entry.substring(target.length() + 1);
      }
    }
    return found;
  }

  public @Nullable String reciprocal() {
    return reciprocal;
  }

  public @Nullable String atReciprocal() {
    return atReciprocal;
  }
}
