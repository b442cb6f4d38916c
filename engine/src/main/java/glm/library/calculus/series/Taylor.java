package glm.library.calculus.series;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.domain.field.ConstantSplit;
import glm.domain.field.ExactField;
import glm.domain.field.Undecided;
import glm.domain.kernel.Kernels;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Expands a value according to a template, one variable after another. */
final class Taylor {
  private final ExactField space;
  private final TaylorKernel shape;
  private final List<Quotient> variables;
  private final List<TaylorKernel.Term> terms = new ArrayList<>();
  private final int[] orders;
  private final SeriesFunctions[] functions;
  private final SeriesExpansion[] expansions;

  /** If the point is approached from below, the dummy for the distance from it. */
  private final @Nullable Kernel below;

  /** What the dummies for logarithms and symbolic powers stand for. */
  private final Map<Kernel, Supplier<Quotient>> singular = new LinkedHashMap<>();

  Taylor(ExactField space, List<TaylorKernel.Entry> template) {
    this(space, template, 1);
  }

  private Taylor(ExactField space, List<TaylorKernel.Entry> template, int side) {
    this.space = space;
    this.below = side < 0 ? space.dummy() : null;
    this.shape = new TaylorKernel(List.of(), template, null);
    this.variables = shape.variables();
    this.orders = new int[template.size()];
    Arrays.setAll(orders, entry -> template.get(entry).order());
    this.functions = new SeriesFunctions[variables.size()];
    this.expansions = new SeriesExpansion[variables.size()];
    for (int index = 0; index < functions.length; index++) {
      Kernel logarithm = space.dummy();
      Kernel small = below != null ? below : space.dummy();
      Quotient variable = variables.get(index);
      TaylorKernel.Entry entry = shape.entryOf(index);
      singular.put(small, () -> space.multiply(entry.distance(space, variable), side));
      singular.put(
          logarithm,
          () ->
              Kernels.infinitySign(entry.point()) > 0
                  ? space.call("log", variable)
                  : space
                      .call("log", space.multiply(entry.distance(space, variable), side))
                      .negate());
      functions[index] = SeriesFunctions.formal(space, logarithm, small);
      List<Kernel> later = new ArrayList<>();
      for (Quotient next : variables.subList(index + 1, variables.size())) {
        later.add(Kernels.variable("taylor", next));
      }
      functions[index].expandLaterIn(later);
      expansions[index] =
          new SeriesExpansion(
              space, functions[index], Kernels.variable("taylor", variable), entry.point(), side);
    }
  }

  /** A Taylor kernel, or a sum of them times logarithms and symbolic powers. */
  Quotient of(Quotient value, @Nullable Quotient original) {
    if (variables.size() > 1 && !value.isPolynomial()) {
      new Taylor(space, shape.template()).requireUnit(Quotient.of(value.denominator()));
    }
    expand(value, 0, List.of(), Rational.ZERO);
    if (variables.size() == 1
        && functions[0].isRealBelow()
        && Kernels.infinitySign(shape.entryOf(0).point()) == 0) {
      Taylor mirrored = new Taylor(space, shape.template(), -1);
      mirrored.expand(value, 0, List.of(), Rational.ZERO);
      if (!mirrored.functions[0].isRealBelow()) {
        return mirrored.collected(original);
      }
    }
    return collected(original);
  }

  private Quotient collected(@Nullable Quotient original) {
    List<TaylorKernel.Entry> template = new ArrayList<>();
    for (int entry = 0; entry < orders.length; entry++) {
      template.add(shape.template().get(entry).withOrder(orders[entry]));
    }
    for (int index = 0; index < functions.length; index++) {
      Quotient point = shape.entryOf(index).point();
      if (functions[index].isOneSided() && Kernels.infinitySign(point) == 0) {
        String where =
            OneLine.of(variables.get(index)) + (below == null ? " > " : " < ") + OneLine.of(point);
        space.algebra().warn("the series holds only for " + where);
      }
    }
    Map<Quotient, List<TaylorKernel.Term>> groups = bySingularFactor();
    Quotient total = Quotient.ZERO;
    for (Map.Entry<Quotient, List<TaylorKernel.Term>> group : groups.entrySet()) {
      Quotient kept = groups.size() == 1 && group.getKey().isOne() ? original : null;
      Quotient factor = restore(group.getKey());
      List<TaylorKernel.Term> own = group.getValue();
      if (space.arithmetic().order().isNegative(factor.numerator())) {
        factor = factor.negate();
        own.replaceAll(
            term -> new TaylorKernel.Term(term.coefficient().negate(), term.exponents()));
      }
      TaylorKernel series =
          new TaylorKernel(
              own,
              holdsRoot(group.getKey())
                  ? List.of(template.get(0).withOrder(orders[0] - 1))
                  : template,
              kept);
      boolean bare = groups.size() > 1 && !factor.isOne() && series.isConstant();
      total =
          space.add(
              total,
              space.multiply(
                  factor, bare ? series.standard(space) : series.value(space.algebra())));
    }
    return total;
  }

  /** A root of the distance that stands beside a series raises the degree of all its terms. */
  private boolean holdsRoot(Quotient factor) {
    return below != null
        && Arrays.stream(factor.kernels()).anyMatch(kernel -> Kernels.rootIndex(kernel) > 1);
  }

  /** Whether the Taylor kernels in the value had too few terms for the template. */
  boolean fellShort() {
    for (int entry = 0; entry < orders.length; entry++) {
      if (orders[entry] < shape.template().get(entry).order()) {
        return true;
      }
    }
    return false;
  }

  /** A divisor must be a monomial times a series that starts with a constant. */
  private void requireUnit(Quotient divisor) {
    expand(divisor, 0, List.of(), Rational.ZERO);
    for (TaylorKernel.Term term : terms) {
      for (int index = 0; index < variables.size(); index++) {
        if (term.exponents().get(index).compareTo(terms.get(0).exponents().get(index)) < 0) {
          throw new Undecided("it is not analytic in all the variables together");
        }
      }
    }
  }

  private void expand(Quotient value, int entry, List<Rational> exponents, Rational used) {
    int index = exponents.size();
    if (index == variables.size()) {
      terms.add(new TaylorKernel.Term(value, exponents));
      return;
    }
    TaylorKernel.Entry current = shape.entryOf(index);
    boolean last = index + 1 == variables.size() || shape.entryOf(index + 1) != current;
    Rational wanted = Rational.of(current.order()).minus(used);
    Series series = expansions[index].upTo(value, wanted);
    Rational error = series.errorExponent().plus(used);
    orders[entry] = Math.min(orders[entry], -error.negate().floor().intValue() - 1);
    for (int k = 0; k < series.length() && series.exponent(k).compareTo(wanted) <= 0; k++) {
      Rational exponent = series.exponent(k);
      if (exponent.signum() < 0 && current.variables().size() > 1) {
        throw new Undecided("it has a pole, and so no expansion by total degree");
      }
      if (below != null && !series.get(k).isZero()) {
        terms.add(fromBelow(series.get(k), exponent, below));
      } else if (!series.get(k).isZero()) {
        List<Rational> longer = new ArrayList<>(exponents);
        longer.add(exponent);
        expand(
            series.get(k),
            last ? entry + 1 : entry,
            longer,
            last ? Rational.ZERO : used.plus(exponent));
      }
    }
  }

  /** A power of the distance, as a whole power of its negative and a root that is left. */
  private TaylorKernel.Term fromBelow(Quotient coefficient, Rational exponent, Kernel distance) {
    Rational whole = Rational.of(exponent.floor());
    Quotient root = space.algebra().power(distance.value(), Quotient.of(exponent.minus(whole)));
    Quotient signed = exponent.floor().testBit(0) ? coefficient.negate() : coefficient;
    return new TaylorKernel.Term(space.multiply(signed, root), List.of(whole));
  }

  private Map<Quotient, List<TaylorKernel.Term>> bySingularFactor() {
    Map<Quotient, List<TaylorKernel.Term>> groups = new LinkedHashMap<>();
    for (TaylorKernel.Term term : terms) {
      ConstantSplit split =
          ConstantSplit.of(term.coefficient(), this::isSingular, space.arithmetic());
      for (Map.Entry<Monomial, Quotient> part : split.terms().entrySet()) {
        groups
            .computeIfAbsent(
                split.piece(part.getKey(), space.arithmetic()), key -> new ArrayList<>())
            .add(new TaylorKernel.Term(part.getValue(), term.exponents()));
      }
    }
    return groups.isEmpty() ? Map.of(Quotient.ONE, List.of()) : groups;
  }

  private boolean isSingular(Kernel kernel) {
    return !Collections.disjoint(Kernels.within(kernel.value()), singular.keySet());
  }

  private Quotient restore(Quotient factor) {
    return space.rewrite(
        factor, kernel -> singular.containsKey(kernel) ? singular.get(kernel).get() : null);
  }
}
