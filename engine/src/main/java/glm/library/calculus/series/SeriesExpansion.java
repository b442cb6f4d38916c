package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.function.FunctionTable;
import glm.domain.kernel.Kernels;
import glm.library.calculus.base.ComplexSplit;
import glm.library.calculus.base.Singularities;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Expands values about one point, in the distance h from it; at infinity h is the reciprocal of the
 * variable. Cancellation costs terms, so it starts again with more until it has enough.
 */
final class SeriesExpansion implements Approach {
  /** How many leading terms may cancel before a value is taken for an unrecognised zero. */
  private static final int MOST_CANCELLED = 40;

  private final ExactField space;
  private final SeriesFunctions functions;
  private final Kernel variable;
  private final Quotient point;
  private final int side;
  private final Map<Kernel, Series> known = new HashMap<>();
  private final Map<Monomial, Series> monomials = new HashMap<>();
  private int length;

  /** The side is 1 to approach a finite point from above and -1 from below. */
  SeriesExpansion(
      ExactField space, SeriesFunctions functions, Kernel variable, Quotient point, int side) {
    this.space = space;
    this.functions = functions;
    this.variable = variable;
    this.point = point;
    this.side = side;
  }

  /** A series with a leading term. */
  Series leading(Quotient value) {
    for (int terms = 2; ; terms = more(terms, 0)) {
      try {
        return attempt(value, terms).withLead();
      } catch (Series.TooShort tooShort) {
        Interruption.check();
      }
    }
  }

  /** All the terms up to an order, or as many as the Taylor kernels in the value determine. */
  Series upTo(Quotient value, Rational order) {
    int wanted = Math.max(order.floor().intValue() + 1, 2);
    Rational reached = null;
    for (int terms = wanted; ; ) {
      Series series;
      try {
        series = attempt(value, terms);
      } catch (Series.TooShort tooShort) {
        terms = more(terms, wanted);
        continue;
      }
      Rational error = series.errorExponent();
      if (error.compareTo(order) > 0 || error.equals(reached)) {
        return series;
      }
      reached = error;
      terms += order.minus(error).floor().intValue() + 1;
    }
  }

  private static int more(int terms, int wanted) {
    if (terms > wanted + MOST_CANCELLED) {
      throw new Undecided("no term that is not zero was found");
    }
    return terms + 2 + terms / 2;
  }

  private Series attempt(Quotient value, int terms) {
    if (length != terms) {
      known.clear();
      monomials.clear();
    }
    length = terms;
    return of(value);
  }

  private Series of(Quotient value) {
    Kernel root = functions.expandsLater() ? rootBelow(value) : null;
    if (root != null) {
      // Dividing by its series would multiply out the powers of a root in the later variables.
      int times = value.denominator().degree(root);
      Quotient rest = space.arithmetic().multiply(value, Quotient.of(Monomial.of(root, times)));
      // The root's own series tells whether it leaves the real axis.
      of(root);
      return of(rest).times(power(root.argument(0), space.multiply(root.argument(1), -times)));
    }
    Quotient bottom = Quotient.of(value.denominator());
    Series top = of(value.numerator());
    return space.dependsOn(bottom, variable)
        ? functions.divide(top, of(value.denominator()))
        : top.times(space.divide(Quotient.ONE, bottom));
  }

  /** A varying root that is a factor of a denominator of one term, or null. */
  private @Nullable Kernel rootBelow(Quotient value) {
    for (Kernel kernel : value.denominator().kernels()) {
      if (value.hasOneTermBelow()
          && Kernels.rootIndex(kernel) > 1
          && space.dependsOn(kernel, variable)) {
        return kernel;
      }
    }
    return null;
  }

  private Series of(Polynomial value) {
    List<Series> products = new ArrayList<>();
    List<Quotient> weights = new ArrayList<>();
    Quotient constant = Quotient.ZERO;
    for (Map.Entry<Monomial, Polynomial> group :
        Kernels.group(value, kernel -> space.dependsOn(kernel, variable)).entrySet()) {
      if (group.getKey().isOne()) {
        constant = Quotient.of(group.getValue());
      } else {
        products.add(of(group.getKey()));
        weights.add(Quotient.of(group.getValue()));
      }
    }
    return products.isEmpty()
        ? Series.term(space, constant, 0, length)
        : Series.combination(products, weights).plus(constant);
  }

  private Series of(Monomial monomial) {
    Series product = monomials.get(monomial);
    if (product == null) {
      int last = monomial.size() - 1;
      Monomial lower = monomial.over(Monomial.of(monomial.kernel(last), 1));
      if (lower != null && monomials.containsKey(lower)) {
        product = of(lower).times(of(monomial.kernel(last)));
      } else {
        product = of(monomial.kernel(last)).pow(monomial.exponent(last));
        product = last == 0 ? product : of(monomial.slice(0, last)).times(product);
      }
      monomials.put(monomial, product);
    }
    return product;
  }

  private Series of(Kernel kernel) {
    Series series = known.get(kernel);
    if (series == null) {
      series = expand(kernel);
      known.put(kernel, series);
    }
    return series;
  }

  private Series expand(Kernel kernel) {
    if (!kernel.commutes() && (kernel.isCallOf("expt") || SeriesFunctions.knows(kernel))) {
      throw new Undecided("a function has a non-commuting argument");
    }
    if (kernel == variable) {
      int infinite = Kernels.infinitySign(point);
      return infinite != 0
          ? Series.term(space, Quotient.of(infinite), -1, length)
          : Series.term(space, Quotient.of(side), 1, point.isZero() ? length : length - 1)
              .plus(point);
    }
    if (kernel.isCallOf("expt")) {
      return power(kernel.argument(0), kernel.argument(1));
    }
    FormalFunction formal = FormalFunction.of(kernel);
    if (formal != null && formal.hasFixedBody(space, kernel, variable)) {
      return formal.expand(space, kernel, of(kernel.argument(3)).trimmed());
    }
    if (kernel.isCallOf(Laurent.OPERATOR)) {
      return of(kernel.argument(0));
    }
    if (HeldReciprocal.is(kernel)) {
      return functions.invert(of(kernel.argument(0)));
    }
    if (kernel.isCallOf("log")) {
      return logarithm(kernel.argument(0));
    }
    Quotient local = kernel.isName() ? null : new LocalForm(space, this).of(kernel);
    if (local != null) {
      return of(local);
    }
    if (FunctionTable.of(kernel) != null && variesInLastAlone(kernel)) {
      return ofFunction(kernel);
    }
    if (kernel.isCallOf(TaylorKernel.OPERATOR)) {
      Series series = TaylorKernel.of(kernel).seriesIn(space, variable, point);
      if (series != null && side > 0) {
        return series;
      }
    }
    return byDerivatives(kernel);
  }

  private boolean variesInLastAlone(Kernel call) {
    return !space.dependsOn(
        new ListValue(call.arguments().subList(0, call.arguments().size() - 1)), variable);
  }

  private Series ofFunction(Kernel call) {
    Quotient argument = call.argument(call.arguments().size() - 1);
    Series u = of(argument).trimmed();
    if (isComplex(argument)) {
      if (Singularities.hasBreaks(call)) {
        return functions.ofComplexSize(call.name(), u);
      }
      if (Singularities.isOnCut(space, call, finiteLimit(argument))) {
        Quotient logarithm =
            leavesRealAxisUnseen(argument) ? null : InverseByLogarithm.of(space, call);
        if (logarithm == null) {
          throw new Undecided("it may cross a branch cut of " + call.name());
        }
        return of(logarithm);
      }
    }
    return SeriesFunctions.knows(call)
        ? functions.apply(call.name(), u)
        : new TableSeries(space, functions).of(call, u);
  }

  private Series power(Quotient base, Quotient exponent) {
    if (!space.dependsOn(base, variable)) {
      return exponential(base, of(exponent).trimmed());
    }
    if (space.dependsOn(exponent, variable)) {
      return functions.exp(of(exponent).times(logarithm(base)));
    }
    int side = sideOfCut(base);
    if (side == 0) {
      return functions.power(of(base), exponent);
    }
    return functions
        .power(of(base).negate(), exponent)
        .times(space.exp(space.multiply(halfTurn(side), exponent)));
  }

  private Series logarithm(Quotient argument) {
    int side = sideOfCut(argument);
    return side == 0
        ? functions.log(of(argument))
        : functions.log(of(argument).negate()).plus(halfTurn(side));
  }

  private Quotient halfTurn(int side) {
    return space.multiply(space.multiply(space.name("i"), space.name("pi")), side);
  }

  /** Whether a value, whose series is at hand, may leave the real axis near the point. */
  private boolean isComplex(Quotient value) {
    return ComplexSplit.isComplex(space, value) || leavesRealAxisUnseen(value);
  }

  private boolean leavesRealAxisUnseen(Quotient value) {
    for (Kernel kernel : Kernels.within(value)) {
      Series series = known.get(kernel);
      if (series != null
          && (kernel == variable || Singularities.isCutBelowZero(kernel))
          && series.isComplex()) {
        return true;
      }
    }
    return false;
  }

  /** 1 or -1 if a complex value nears the negative axis from above or below; otherwise 0. */
  private int sideOfCut(Quotient value) {
    Series series = of(value).withLead();
    if (!isComplex(value) || !functions.isFixed(series.get(0))) {
      return 0;
    }
    ComplexSplit lead = ComplexSplit.of(space, series.get(0));
    int sign = space.isZero(lead.im()) ? space.sign(lead.re()) : 1;
    if (sign == 0) {
      space.algebra().warn("the result may hold only where " + OneLine.of(lead.re()) + " > 0");
    }
    if (sign >= 0
        || !leavesRealAxisUnseen(value) && space.isZero(ComplexSplit.of(space, value).im())) {
      return 0;
    }
    for (int k = 1; k < series.length(); k++) {
      Quotient height = ComplexSplit.of(space, series.get(k)).im();
      if (!space.isZero(height)) {
        if (space.sign(height) == 0) {
          throw new Undecided("it is not known on which side of a branch cut it lies");
        }
        noteJump();
        return space.sign(height);
      }
    }
    throw new Series.TooShort();
  }

  @Override
  public int eventualSign(Quotient value) {
    Quotient lead = of(value).withLead().get(0);
    return functions.isFixed(lead) ? space.sign(lead) : 0;
  }

  @Override
  public @Nullable Quotient finiteLimit(Quotient value) {
    Series series = of(value).trimmed();
    return series.isUnbounded() || !functions.isFixed(series.coefficient(0))
        ? null
        : series.coefficient(0);
  }

  @Override
  public void noteJump() {
    functions.noteOneSided();
  }

  private Series exponential(Quotient base, Series exponent) {
    Quotient logarithm = space.call("log", base);
    if (logarithm.isOne()
        || exponent.isUnbounded()
        || !functions.isFixed(exponent.coefficient(0))) {
      return functions.exp(exponent.times(logarithm));
    }
    Quotient constant = exponent.coefficient(0);
    Series change = exponent.plus(constant.negate()).times(logarithm);
    return change.exp().times(space.algebra().power(base, constant));
  }

  /** Taylor's formula, for a function that is taken to be smooth where its arguments are. */
  private Series byDerivatives(Kernel kernel) {
    if (Kernels.infinitySign(point) != 0) {
      throw new Undecided(kernel.name() + " is not known at infinity");
    }
    requireSmooth(kernel);
    if (space.algebra().dummyOf(kernel) == null
        && !kernel.isCallOf("df")
        && !kernel.isCallOf("int")
        && hasRoughArgument(kernel)) {
      return byComposition(kernel);
    }
    Quotient[] terms = Series.zeros(length);
    Quotient derivative = kernel.value();
    for (int k = 0; k < length; k++) {
      if (k > 0) {
        derivative =
            space.divide(space.algebra().derivative(derivative, variable), (long) side * k);
      }
      try {
        terms[k] = space.algebra().atPoint(derivative, variable, point);
      } catch (GlmError undefined) {
        throw singular(kernel);
      }
    }
    return new Series(space, 1, 0, terms);
  }

  /** Whether an argument has a root or corner at the point, where the chain rule would fail. */
  private boolean hasRoughArgument(Kernel call) {
    for (Kernel inner : Kernels.within(new ListValue(call.arguments()))) {
      if ((inner.isCallOf("expt") || inner.isCallOf("abs"))
          && space.dependsOn(inner.argument(0), variable)) {
        Quotient limit = finiteLimit(inner.argument(0));
        if (limit == null || space.isZero(limit)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Puts the series of the one varying argument into that of the function. */
  private Series byComposition(Kernel call) {
    List<Value> arguments = new ArrayList<>(call.arguments());
    List<Value> varying = arguments.stream().filter(a -> space.dependsOn(a, variable)).toList();
    if (varying.size() != 1 || !(varying.get(0) instanceof Quotient argument)) {
      return valueAlone(call, varying);
    }
    arguments.set(arguments.indexOf(argument), variable.value());
    Quotient derivative = space.call(call.name(), arguments.toArray(new Value[0]));
    Series inner = of(argument).trimmed();
    Quotient centre = inner.coefficient(0);
    Series change = change(inner);
    Quotient[] terms =
        Series.zeros(change.errorExponent().over(change.exponent(0)).floor().longValue() + 1);
    for (int k = 0; k < terms.length; k++) {
      terms[k] = space.algebra().atPoint(derivative, variable, centre);
      derivative = space.divide(space.algebra().derivative(derivative, variable), k + 1);
    }
    return change.into(terms);
  }

  /** The value at the point, with an error as large as the quickest change of an argument. */
  private Series valueAlone(Kernel call, List<Value> varying) {
    Rational order = Rational.of(1);
    for (Value argument : varying) {
      if (!(argument instanceof Quotient scalar)) {
        throw singular(call);
      }
      Rational own = change(of(scalar).trimmed()).exponent(0);
      order = own.compareTo(order) < 0 ? own : order;
    }
    Quotient[] terms = Series.zeros(order.numerator().longValue());
    terms[0] = space.algebra().atPoint(call.value(), variable, point);
    return new Series(space, order.denominator().intValue(), 0, terms);
  }

  private static Series change(Series series) {
    return series.plus(series.coefficient(0).negate()).withLead();
  }

  private void requireSmooth(Kernel kernel) {
    Kernel dummy = space.algebra().dummyOf(kernel);
    if (dummy == null && kernel.isCallOf("int")) {
      dummy = kernel.argument(1).asKernel();
    }
    if (dummy != null && !new SmoothBinder(space, variable, point).isSmooth(kernel, dummy)) {
      throw singular(kernel);
    }

    for (Value argument : kernel.arguments()) {
      if (argument instanceof Quotient scalar && space.dependsOn(scalar, variable)) {
        boolean body = dummy != null && dummy != variable && argument == kernel.arguments().get(0);
        if (!body && !isRegularArgument(kernel, scalar)) {
          throw singular(kernel);
        }
      }
    }
  }

  /** Substituting the point is right only if the argument tends to its own value there. */
  private boolean isRegularArgument(Kernel call, Quotient argument) {
    Quotient limit = finiteLimit(argument);
    return limit != null
        && !Singularities.isSingularAt(call, limit)
        && Kernels.within(argument).stream()
            .noneMatch(inner -> space.dependsOn(inner, variable) && jumps(inner));
  }

  private boolean jumps(Kernel kernel) {
    if (SeriesFunctions.knows(kernel) && Singularities.hasBreaks(kernel)) {
      Quotient limit = finiteLimit(kernel.argument(0));
      return !kernel.isCallOf("abs") && (limit == null || space.isZero(limit));
    }
    return Singularities.hasBreaks(kernel) || space.algebra().byFloors(kernel) != null;
  }

  private static Undecided singular(Kernel kernel) {
    return new Undecided(kernel.name() + " may be singular there");
  }
}
