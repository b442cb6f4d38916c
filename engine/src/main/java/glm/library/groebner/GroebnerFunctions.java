package glm.library.groebner;

import static glm.library.groebner.GroebnerCall.expression;
import static glm.library.groebner.GroebnerCall.expressions;
import static glm.library.groebner.GroebnerCall.numerators;

import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.domain.groebner.Ideal;
import glm.domain.groebner.MonomialOrder;
import glm.domain.groebner.PolynomialRing;
import glm.domain.groebner.PolynomialRing.Traced;
import glm.domain.groebner.Staircase;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.solve.Solve;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The functions of the package {@code groebner}. */
final class GroebnerFunctions implements Library {
  @Override
  public Value call(Call call) {
    return switch (call.name()) {
      case "torder" -> OrderDeclaration.declare(call);
      case "torder_compile" -> OrderDeclaration.name(call);
      case "dd_groebner" -> truncated(call);
      case "gvars" -> variables(call);
      case "groebner" -> basis(call);
      case "groebnerf" -> factorised(call);
      case "groebnert" -> tracedBasis(call);
      case "groesolve", "groepostproc" -> solutions(call);
      case "glexconvert", "groebner_walk" -> lexical(call);
      case "preduce", "greduce", "greduce_orders" -> remainder(call);
      case "preducet" -> tracedRemainder(call);
      case "idealquotient", "saturation" -> quotient(call);
      case "gzerodim?", "gdimension", "gindependent_sets", "hilbertpolynomial" -> measure(call);
      case "gsort" -> sorted(call);
      case "gsplit" -> split(call);
      case "gspoly" -> cross(call);
      default -> Library.super.call(call);
    };
  }

  private static Value variables(Call call) {
    call.expect(1);
    List<Kernel> kernels = GroebnerCall.kernelsOf(expressions(call, 0), call.algebra());
    return ListValue.of(kernels.stream().map(Kernel::value).toList());
  }

  /** For a list of polynomials, which a list of variables may follow. */
  private static GroebnerCall onSystem(Call call, int mostArguments) {
    call.expect(1, mostArguments);
    boolean listed = call.count() > 1 && !(call.value(1) instanceof Equation);
    List<Kernel> given = listed ? OrderDeclaration.variables(call.list(1)) : List.of();
    return new GroebnerCall(call, given, expressions(call, 0));
  }

  private static List<Polynomial> system(Call call) {
    return numerators(expressions(call, 0));
  }

  private static Value basis(Call call) {
    GroebnerCall work = onSystem(call, 2);
    List<Polynomial> basis = ideal(work, system(call));
    work.record(() -> work.leadingMonomials(basis));
    return work.basis(basis);
  }

  /** The unit vectors of a module, in {@code gmodule}, have no products with each other. */
  private static List<Polynomial> ideal(GroebnerCall work, List<Polynomial> system) {
    List<Polynomial> generators = new ArrayList<>(system);
    List<Kernel> units =
        GroebnerCall.setting(work.algebra, "gmodule") instanceof ListValue list
            ? OrderDeclaration.variables(list)
            : List.of();
    if (!work.ring.variables().containsAll(units)) {
      throw new GlmError("the unit vectors in gmodule must be among the variables of torder");
    }
    for (Kernel a : units) {
      units.forEach(b -> generators.add(a.value().numerator().times(b.value().numerator())));
    }
    return work.exactly(() -> Ideal.of(generators, work.ring)).basis().stream()
        .filter(p -> units.stream().mapToInt(work.ring.leadingMonomial(p)::degree).sum() < 2)
        .toList();
  }

  /** Pairs below the least degree are formed too, which does no harm. */
  private static Value truncated(Call call) {
    call.expect(3);
    call.integer(0);
    int grade = Kernels.infinitySign(call.scalar(1)) > 0 ? Integer.MAX_VALUE : call.integer(1);
    List<Quotient> input = expressions(call, 2);
    GroebnerCall work = new GroebnerCall(call, List.of(), input);
    return work.basis(work.exactly(() -> Ideal.basisUpTo(grade, numerators(input), work.ring)));
  }

  private static Value factorised(Call call) {
    GroebnerCall work = onSystem(call, 3);
    FactorisedBases splitting =
        new FactorisedBases(work, call.count() == 3 ? numerators(expressions(call, 2)) : List.of());
    List<Polynomial> system = system(call);
    List<Ideal> parts = work.exactly(() -> splitting.of(system));
    List<List<Polynomial>> bases =
        parts.isEmpty()
            ? List.of(List.of(Polynomial.ONE))
            : parts.stream().map(Ideal::basis).toList();
    work.record(() -> ListValue.of(bases.stream().map(work::leadingMonomials).toList()));
    return ListValue.of(bases.stream().map(work::basis).toList());
  }

  private static Value solutions(Call call) {
    GroebnerCall work = onSystem(call, 2);
    return Solve.triangular(expressions(call, 0), work.ring.variables(), call.session());
  }

  /** The members that hold only the new variables, under the lexical order of those. */
  private static Value lexical(Call call) {
    GroebnerCall work = onSystem(call, call.name().equals("glexconvert") ? 4 : 1);
    List<Kernel> kept = work.ring.variables();
    for (int index = 1; index < call.count(); index++) {
      if (call.value(index) instanceof Equation option) {
        String name = OneLine.of(option.left());
        if (name.equals("newvars") && option.right() instanceof ListValue list) {
          kept = OrderDeclaration.variables(list);
        } else if (!name.equals("maxdeg")) {
          throw call.wrong(index, "newvars={...} or maxdeg=n");
        }
      }
    }
    List<Kernel> dropped = new ArrayList<>(work.ring.variables());
    dropped.removeAll(kept);
    List<Kernel> variables = new ArrayList<>(dropped);
    variables.addAll(kept);
    PolynomialRing ring = work.ring.with(variables, MonomialOrder.LEX);
    List<Polynomial> system = system(call);
    return work.with(ring)
        .basis(
            work.exactly(() -> Ideal.of(system, ring)).basis().stream()
                .filter(element -> dropped.stream().noneMatch(element::contains))
                .toList());
  }

  private static Value remainder(Call call) {
    call.expect(2, 3);
    Quotient dividend = expression(call, 0, call.value(0));
    List<Quotient> input = new ArrayList<>(expressions(call, 1));
    List<Polynomial> divisors = numerators(input);
    input.add(dividend);
    List<Kernel> given = call.count() == 3 ? OrderDeclaration.variables(call.list(2)) : List.of();
    GroebnerCall work = new GroebnerCall(call, given, input);
    if (work.ring.variables().stream().anyMatch(dividend.denominator()::contains)) {
      throw call.wrong(0, "a polynomial in the variables");
    }
    if (call.name().equals("greduce_orders")) {
      return shortestRemainder(work, dividend, divisors);
    }
    List<Polynomial> basis = call.name().equals("greduce") ? ideal(work, divisors) : divisors;
    if (call.name().equals("greduce")) {
      work.record(() -> work.leadingMonomials(basis));
    }
    return remainder(work, dividend, basis);
  }

  private static Quotient remainder(GroebnerCall work, Quotient dividend, List<Polynomial> basis) {
    Quotient rest = work.exactly(() -> work.ring.remainder(dividend.numerator(), basis));
    return work.parameters.exact.divide(rest, Quotient.of(dividend.denominator()));
  }

  private static Quotient shortestRemainder(
      GroebnerCall work, Quotient dividend, List<Polynomial> system) {
    List<Value> orders =
        GroebnerCall.setting(work.algebra, "gorders") instanceof ListValue list
            ? list.parts()
            : Stream.of("revgradlex", "gradlex", "lex")
                .<Value>map(name -> work.algebra.kernels().name(name).value())
                .toList();
    List<Kernel> variables = work.ring.variables();
    Quotient shortest = null;
    for (Value order : orders) {
      GroebnerCall under =
          work.with(
              work.ring.with(
                  variables, OrderDeclaration.of(List.of(order)).order(variables.size())));
      Quotient rest = remainder(under, dividend, ideal(under, system));
      if (shortest == null || rest.numerator().size() < shortest.numerator().size()) {
        shortest = rest;
        work.call.session().assign("gorder", order);
      }
    }
    if (shortest == null) {
      throw new GlmError("gorders must list at least one term order");
    }
    return shortest;
  }

  /** From {@code name=polynomial}, with the denominator moved to the name. */
  private static Traced named(Call call, int index, Value item) {
    if (item instanceof Equation equation
        && equation.left() instanceof Quotient name
        && name.asKernel() != null
        && equation.right() instanceof Quotient value) {
      return new Traced(value.numerator(), name.numerator().times(value.denominator()));
    }
    throw call.wrong(index, "made of equations name=polynomial");
  }

  private static List<Traced> named(Call call, int index) {
    return call.list(index).parts().stream().map(item -> named(call, index, item)).toList();
  }

  private static GroebnerCall onTraced(Call call, List<Traced> input) {
    return new GroebnerCall(
        call, List.of(), input.stream().map(t -> Quotient.of(t.value())).toList());
  }

  private static Value equation(Traced traced) {
    return new Equation(Quotient.of(traced.value()), Quotient.of(traced.origin()));
  }

  private static Value tracedBasis(Call call) {
    call.expect(1);
    List<Traced> generators = named(call, 0);
    GroebnerCall work = onTraced(call, generators);
    List<Value> equations = new ArrayList<>();
    work.exactly(() -> Ideal.traced(generators, work.ring))
        .forEach(element -> equations.add(0, equation(element)));
    return new ListValue(equations);
  }

  private static Value tracedRemainder(Call call) {
    call.expect(2);
    Traced dividend =
        call.value(0) instanceof Quotient unnamed
            ? new Traced(unnamed.numerator(), unnamed.numerator())
            : named(call, 0, call.value(0));
    List<Traced> divisors = named(call, 1);
    List<Traced> input = new ArrayList<>(divisors);
    input.add(dividend);
    GroebnerCall work = onTraced(call, input);
    return equation(work.exactly(() -> work.ring.remainder(dividend, divisors)));
  }

  private static Value quotient(Call call) {
    call.expect(2);
    List<Polynomial> system = system(call);
    List<Quotient> input = new ArrayList<>(expressions(call, 0));
    input.add(expression(call, 1, call.value(1)));
    Polynomial divisor = input.get(input.size() - 1).numerator();
    GroebnerCall work = new GroebnerCall(call, List.of(), input);
    return work.basis(
        work.exactly(
            () -> {
              Ideal ideal = Ideal.of(system, work.ring);
              boolean repeated = call.name().equals("saturation");
              return (repeated ? ideal.saturation(divisor) : ideal.quotient(divisor)).basis();
            }));
  }

  /** The argument should be a basis; completing it costs little if it is. */
  private static Value measure(Call call) {
    GroebnerCall work = onSystem(call, 2);
    Staircase staircase = new Staircase(ideal(work, system(call)), work.ring);
    return switch (call.name()) {
      case "gzerodim?" ->
          staircase.isFinite() ? staircase.countUpTo(Quotient.ZERO) : Nothing.NOTHING;
      case "hilbertpolynomial" -> staircase.countUpTo(degreeName(work));
      case "gdimension" ->
          Quotient.of(staircase.independentSets().stream().mapToInt(List::size).max().orElse(0));
      default ->
          ListValue.of(
              staircase.independentSets().stream()
                  .map(set -> ListValue.of(set.stream().map(Kernel::value).toList()))
                  .toList());
    };
  }

  private static Quotient degreeName(GroebnerCall work) {
    if (GroebnerCall.setting(work.algebra, "x") instanceof Quotient x && x.asKernel() != null) {
      return x;
    }
    throw new GlmError("hilbertpolynomial gives a polynomial in x, but x has a value; clear it");
  }

  private static Value sorted(Call call) {
    call.expect(1);
    if (!(call.value(0) instanceof ListValue)) {
      return expression(call, 0, call.value(0));
    }
    List<Quotient> values = new ArrayList<>(expressions(call, 0));
    values.removeIf(Quotient::isZero);
    PolynomialRing ring = new GroebnerCall(call, List.of(), values).ring;
    values.sort((a, b) -> ring.comparator().compare(b.numerator(), a.numerator()));
    return ListValue.of(values);
  }

  private static Value split(Call call) {
    call.expect(1);
    Quotient value = expression(call, 0, call.value(0));
    GroebnerCall work = new GroebnerCall(call, List.of(), List.of(value));
    Quotient lead =
        work.parameters.exact.quotient(
            work.ring.leadingTerm(value.numerator()), value.denominator());
    return ListValue.of(lead, work.parameters.exact.subtract(value, lead));
  }

  private static Value cross(Call call) {
    call.expect(2);
    Quotient a = expression(call, 0, call.value(0));
    Quotient b = expression(call, 1, call.value(1));
    PolynomialRing ring = new GroebnerCall(call, List.of(), List.of(a, b)).ring;
    return Quotient.of(ring.cross(b.numerator(), a.numerator()));
  }
}
