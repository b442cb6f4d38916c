package glm.rewrite.simplify;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.base.error.Memory;
import glm.base.memo.Cell;
import glm.base.memo.Tracker;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import glm.output.print.OneLine;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The algebra of one engine, and the hub through which its parts reach each other.
 *
 * <p>A value is <em>simplified</em> when each of its kernels evaluates to itself and no power or
 * product rule applies. Arithmetic on simplified values gives a <em>raw</em> one, whose kernels are
 * still good; {@link #finish} then applies the power and product rules.
 */
public final class Simplifier implements Algebra {
  private static final int DEFAULT_PRECISION = 12;
  private static final int CALLS_BETWEEN_LOOKS = 4096;

  /** The share of the heap beyond which memos are not worth their room. */
  private static final double TIGHT = 0.5;

  private final SimplifierHost host;
  private final Switches switches;
  private final Tracker tracker;
  private final KernelTable kernels = new KernelTable();
  private final Arithmetic arithmetic = new Arithmetic();
  private final FactsTable facts = new FactsTable();
  private final RecentSubstitutions substitutions = new RecentSubstitutions(this);
  private final NestingLimits limits = new NestingLimits();
  private final Store store;
  private final KernelValues values;
  private final Dependence dependence;
  private final Derivatives derivatives;
  private final Refresher refresher;
  private final Rewriter rewriter;
  private final RuleBook rules;
  private final Declarations declarations;
  private @Nullable Matrices matrices;

  private NumberDomain numbers;

  /** Whether {@link #numbers} has residues, which every step of a loop asks. */
  boolean hasResidues;

  /** Whether {@link #numbers} is exact, which every operation asks. */
  boolean isExact;

  /** Stands for all that decides the printed shape of values, which {@code part} sees. */
  private final Cell style = new Cell();

  private long styleChanges;
  private int callsAtNextLook = CALLS_BETWEEN_LOOKS;

  public Simplifier(SimplifierHost host, Switches switches, boolean remembers) {
    this.host = host;
    this.switches = switches;
    tracker = new Tracker(remembers);
    numbers = host.numbers(this, DEFAULT_PRECISION);
    hasResidues = numbers.residues() != null;
    isExact = numbers.isExact();
    store = new Store(this);
    values = new KernelValues(this);
    dependence = new Dependence(this);
    derivatives = new Derivatives(this);
    refresher = new Refresher(this);
    rewriter = new Rewriter(this);
    rules = new RuleBook(this);
    declarations = new Declarations(this);
  }

  public Tracker tracker() {
    return tracker;
  }

  public NestingLimits limits() {
    return limits;
  }

  public Store store() {
    return store;
  }

  public KernelValues values() {
    return values;
  }

  public RuleBook rules() {
    return rules;
  }

  public Declarations declarations() {
    return declarations;
  }

  SimplifierHost host() {
    return host;
  }

  Dependence dependence() {
    return dependence;
  }

  Derivatives derivatives() {
    return derivatives;
  }

  Refresher refresher() {
    return refresher;
  }

  Rewriter rewriter() {
    return rewriter;
  }

  Facts facts(Kernel kernel) {
    return facts.of(kernel);
  }

  /** The meaning of a name as an operator. Reading it is not tracked. */
  public Definition definition(Kernel name) {
    Facts known = facts(name);
    if (known.definition == null) {
      known.definition = new Definition();
    }
    return known.definition;
  }

  /** The library's knowledge of an operator, unless the script has taken its name. */
  @Nullable Operator builtIn(Kernel name) {
    Definition definition = definition(name);
    tracker.read(definition);
    if (!definition.builtInKnown) {
      definition.builtIn = host.builtIn(name.name());
      definition.builtInKnown = true;
    }
    return definition.is(Definition.Property.OWN) ? null : definition.builtIn;
  }

  /** Forgets which operators are built in, as loading a package requires. */
  public void libraryChanged() {
    facts.forgetBuiltIns();
    tracker.flush();
  }

  /** Every name that has been looked at so far. */
  public List<Kernel> namesInUse() {
    return facts.names();
  }

  /** Frees the memory of all memos. */
  public void forgetAll() {
    tracker.flush();
    facts.forgetMemos();
    rewriter.forget();
    derivatives.forget();
    substitutions.clear();
  }

  /** If new calls have piled up and memory is tight, frees the memos and the unused kernels. */
  public void giveWayToMemory() {
    if (kernels.callCount() >= callsAtNextLook) {
      lookAtMemory();
    }
  }

  private void lookAtMemory() {
    int wait = 0;
    if (Memory.shareInUse() > TIGHT) {
      forgetAll();
      facts.sweep(kernels);
      // A sweep takes time in proportion to what survives it.
      wait = kernels.callCount() / 2;
    }
    callsAtNextLook = kernels.callCount() + Math.max(CALLS_BETWEEN_LOOKS, wait);
  }

  public void setSwitch(Switch which, boolean on) {
    if (switches.isOn(which) == on) {
      return;
    }
    switches.set(which, on);
    styleChanged();
    if (which.effect() == Switch.Effect.VALUES) {
      tracker.flush();
    } else if (which.effect() == Switch.Effect.NUMBERS) {
      chooseNumbers(precision());
    }
    if (which == Switch.GCD
        || which == Switch.EZGCD
        || which == Switch.FACTOR
        || which == Switch.MCD) {
      // Reduce forms no common denominators under off mcd, so it leaves no factor to be copied.
      arithmetic.setFullGcd(
          isOn(Switch.GCD) || isOn(Switch.EZGCD) || isOn(Switch.FACTOR) || !isOn(Switch.MCD));
      refresher.renormalise();
    }
  }

  /** Notes that the current computation sees a printed shape; gives the count of style changes. */
  public long readStyle() {
    tracker.read(style);
    return styleChanges;
  }

  public void styleChanged() {
    styleChanges++;
    tracker.write(style);
  }

  public void setOrder(KernelOrder order) {
    arithmetic.setOrder(order);
    tracker.flush();
    refresher.renormalise();
  }

  /** Takes the domain that the switches choose, with some precision. */
  public void chooseNumbers(int precision) {
    numbers = host.numbers(this, precision);
    hasResidues = numbers.residues() != null;
    isExact = numbers.isExact();
    matrices = null;
    tracker.flush();
    refresher.numbersChanged();
  }

  /** Applies the power and product rules to a raw value. */
  public Quotient finish(Quotient raw) {
    return rewriter.finish(raw);
  }

  /** A value that was simplified at some version, as it simplifies now. */
  public Value current(Value value, long version) {
    return tracker.unchangedSince(version) ? value : refresher.refresh(value, version);
  }

  /** The kernel, perhaps negated, under which an operator's element is stored. */
  public Quotient element(Kernel operator, List<Value> arguments) {
    return new LiteralForms(this, false).element(operator, arguments);
  }

  /** The value that stands in for a kernel inside a scalar expression. */
  static Quotient scalarFor(Kernel kernel, Value value) {
    if (value instanceof Quotient scalar) {
      return scalar;
    }
    if (value instanceof Matrix matrix && matrix.rows() == 1 && matrix.columns() == 1) {
      return matrix.get(0, 0);
    }
    if (value == Nothing.NOTHING) {
      return Quotient.ZERO;
    }
    throw new GlmError(
        OneLine.of(kernel.value()) + " is " + value.kind() + " where a scalar is needed");
  }

  @Override
  public Quotient simplify(Quotient value) {
    boolean plainInt = value.isExactInt() && !hasResidues;
    return plainInt && numbers.isExact() ? value : refresher.simplify(value);
  }

  @Override
  public Value simplify(Value value) {
    if (value instanceof Quotient scalar && (scalar.isKnownInt() || scalar.asKernel() == null)) {
      return simplify(scalar);
    }
    return refresher.refresh(value, Tracker.NEVER);
  }

  @Override
  public KernelTable kernels() {
    return kernels;
  }

  @Override
  public Arithmetic arithmetic() {
    return arithmetic;
  }

  @Override
  public Matrices matrices() {
    if (matrices == null) {
      matrices = numbers.matrices(new RulePivots(this, host));
    }
    return matrices;
  }

  @Override
  public boolean isOn(Switch which) {
    return switches.isOn(which);
  }

  @Override
  public NumberDomain numbers() {
    return numbers;
  }

  @Override
  public Quotient add(Quotient a, Quotient b) {
    return finish(numbers.add(a, b));
  }

  @Override
  public Quotient subtract(Quotient a, Quotient b) {
    return finish(numbers.isExact() ? arithmetic.subtract(a, b) : numbers.add(a, b.negate()));
  }

  @Override
  public Quotient multiply(Quotient a, Quotient b) {
    return finish(numbers.multiply(a, b));
  }

  @Override
  public Quotient divide(Quotient a, Quotient b) {
    return finish(numbers.divide(a, b));
  }

  @Override
  public Quotient power(Quotient base, Quotient exponent) {
    return finish(rawPower(base, exponent));
  }

  public Quotient rawPower(Quotient base, Quotient exponent) {
    Quotient quick =
        !numbers.isExact() && !(exponent.isInt() && base.isNumber())
            ? values.quickly(kernels.name(Powers.EXPT), List.of(base, exponent))
            : null;
    if (quick != null) {
      return quick;
    }
    if (exponent.isInteger() && numbers.isRounded() && Powers.isE(base)) {
      Quotient numeric = values.fromLibrary(kernels.call(Powers.EXPT, base, exponent));
      return numeric != null
          ? numeric
          : arithmetic.power(name("e"), exponent.numerator().constant());
    }
    if (exponent.isInt()) {
      return numbers.power(base, exponent.intValue());
    }
    if (exponent.isInteger()) {
      return arithmetic.power(base, exponent.numerator().constant());
    }
    Kernel power = kernels.call(Powers.EXPT, finish(base), exponent);
    return scalarFor(power, values.of(power));
  }

  @Override
  public Quotient name(String name) {
    Kernel kernel = kernels.name(name);
    return scalarFor(kernel, values.of(kernel));
  }

  @Override
  public Quotient call(String operator, Value... arguments) {
    Kernel head = kernels.name(operator);
    return scalarFor(head, values.apply(head, List.of(arguments)));
  }

  @Override
  public Quotient derivative(Quotient value, Kernel variable) {
    return derivatives.of(value, variable);
  }

  /** A computation that {@link #wasTakenAsConstant} will know nothing of. */
  public <T> T withoutNotingConstants(Supplier<T> computation) {
    boolean before = derivatives.notesConstants;
    derivatives.notesConstants = false;
    try {
      return computation.get();
    } finally {
      derivatives.notesConstants = before;
    }
  }

  @Override
  public boolean wasTakenAsConstant(Kernel name, Kernel variable) {
    return derivatives.wasTakenAsConstant(name, variable);
  }

  @Override
  public Value substitute(Value value, Map<Kernel, Value> replacements) {
    return substitutions.of(replacements).applyTo(value);
  }

  @Override
  public Quotient atPoint(Quotient value, Kernel variable, Quotient point) {
    return WaitingSubstitution.atPoint(value, Map.of(variable, point), this);
  }

  @Override
  public @Nullable Kernel dummyOf(Kernel call) {
    Operator operator = call.isName() ? null : builtIn(call.head());
    return operator == null ? null : operator.dummy(call);
  }

  @Override
  public @Nullable Quotient byFloors(Kernel call) {
    Operator operator = call.isName() ? null : builtIn(call.head());
    return operator == null ? null : operator.byFloors(call, this);
  }

  @Override
  public boolean dependsOn(Value value, Kernel variable) {
    return dependence.dependsOn(value, variable);
  }

  @Override
  public boolean dependsOn(Kernel kernel, Kernel variable) {
    return dependence.dependsOn(kernel, variable);
  }

  @Override
  public void depend(Kernel kernel, Kernel variable) {
    dependence.declare(kernel, variable, true);
  }

  /** As in Reduce, this also withdraws what was given for the derivatives by that variable. */
  public void nodepend(Kernel kernel, Kernel variable) {
    dependence.declare(kernel, variable, false);
    for (Kernel derivative : facts(kernel).boundDerivatives) {
      if (Orders.of(derivative.arguments()).countOf(variable) > 0) {
        store.clear(derivative);
      }
    }
  }

  @Override
  public void declareOperator(Kernel name) {
    declarations.noteUse(name);
  }

  @Override
  public <T> T holding(Set<String> operators, Supplier<T> computation) {
    Set<String> before = values.held;
    Set<String> all = new HashSet<>(operators);
    all.addAll(before == null ? Set.of() : before);
    values.held = all;
    tracker.flush();
    try {
      return computation.get();
    } finally {
      values.held = before;
      tracker.flush();
    }
  }

  @Override
  public <T> T exactly(Supplier<T> computation) {
    return with(numbers.isRounded() ? Switch.ROUNDED : Switch.MODULAR, false, computation);
  }

  @Override
  public <T> T with(Switch which, boolean on, Supplier<T> computation) {
    boolean before = isOn(which);
    setSwitch(which, on);
    try {
      return computation.get();
    } finally {
      setSwitch(which, before);
    }
  }

  Sign signOf(Quotient value) {
    return host.signOf(value);
  }

  @Override
  public void warn(String message) {
    host.warn(message);
  }

  @Override
  public void warnSeparately(String message) {
    host.warnSeparately(message);
  }

  @Override
  public void stage(String description) {
    host.stage(description);
  }
}
