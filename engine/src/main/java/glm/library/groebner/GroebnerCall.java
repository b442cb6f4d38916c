package glm.library.groebner;

import glm.algebra.polynomial.ResidueRing;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.NumberDomain;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.domain.groebner.ParameterRing;
import glm.domain.groebner.PolynomialRing;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.eval.Call;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** One call of the package: its ring, its arguments as polynomials, and the form of its results. */
final class GroebnerCall {
  final Call call;
  final Algebra algebra;
  final ParameterRing parameters;
  final PolynomialRing ring;

  /**
   * @param given the variables, or none for those of {@code torder}, or failing those, of the input
   */
  GroebnerCall(Call call, List<Kernel> given, List<Quotient> input) {
    this.call = call;
    this.algebra = call.algebra();
    this.parameters = new ParameterRing(algebra);
    ResidueRing residues = algebra.numbers().residues();
    if (residues != null && !residues.isField()) {
      throw new GlmError(call.name() + " needs a prime modulus, not " + residues.modulus());
    }
    OrderDeclaration declared = OrderDeclaration.inForce(algebra);
    List<Kernel> variables = given.isEmpty() ? declared.variables() : given;
    variables = variables.isEmpty() ? kernelsOf(input, algebra) : variables;
    ring = new PolynomialRing(variables, declared.order(variables.size()), parameters);
    input.forEach(this::check);
  }

  private GroebnerCall(GroebnerCall other, PolynomialRing ring) {
    this.call = other.call;
    this.algebra = other.algebra;
    this.parameters = other.parameters;
    this.ring = ring;
  }

  GroebnerCall with(PolynomialRing another) {
    return new GroebnerCall(this, another);
  }

  static List<Kernel> kernelsOf(List<Quotient> input, Algebra algebra) {
    Set<Kernel> kernels = new HashSet<>();
    input.forEach(value -> Collections.addAll(kernels, value.numerator().kernels()));
    kernels.removeIf(kernel -> Evaluator.isConstant(kernel.value()));
    return List.of(algebra.arithmetic().order().sorted(kernels.toArray(new Kernel[0])));
  }

  private void check(Quotient value) {
    for (Kernel kernel : value.kernels()) {
      if (!kernel.commutes()) {
        throw new GlmError(call.name() + " cannot work with non-commuting kernels");
      }
      for (Kernel variable : ring.variables()) {
        if (!ring.variables().contains(kernel) && Kernels.mentions(kernel, variable)) {
          throw new GlmError(
              "the variable "
                  + OneLine.of(variable.value())
                  + " occurs in the parameter "
                  + OneLine.of(kernel.value())
                  + "; "
                  + call.name()
                  + " needs polynomials in its variables");
        }
      }
    }
  }

  /** An expression, or the difference of the sides of an equation. */
  static Quotient expression(Call call, int index, Value value) {
    if (value instanceof Equation equation
        && equation.left() instanceof Quotient left
        && equation.right() instanceof Quotient right) {
      return call.algebra().subtract(left, right);
    }
    if (value instanceof Quotient scalar) {
      return scalar;
    }
    throw call.wrong(index, "made of polynomials or equations");
  }

  static List<Quotient> expressions(Call call, int index) {
    return call.list(index).parts().stream().map(item -> expression(call, index, item)).toList();
  }

  /** Those that are not zero. */
  static List<Polynomial> numerators(List<Quotient> values) {
    return values.stream().filter(value -> !value.isZero()).map(Quotient::numerator).toList();
  }

  /** Computes without rounding, which would spoil every cancellation. */
  <T> T exactly(Supplier<T> computation) {
    return algebra.numbers().isRounded() ? algebra.exactly(computation) : computation.get();
  }

  /** By falling leading term, and monic where fractions are coefficients. */
  ListValue basis(List<Polynomial> rising) {
    NumberDomain numbers = algebra.numbers();
    List<Value> elements = new ArrayList<>();
    for (Polynomial element : rising) {
      Polynomial lead = ring.leadingTerm(element).over(ring.leadingMonomial(element));
      boolean monic = (numbers.hasFractions() || numbers.residues() != null) && lead.isConstant();
      elements.add(0, parameters.exact.quotient(element, monic ? lead : Polynomial.ONE));
    }
    return new ListValue(elements);
  }

  ListValue leadingMonomials(List<Polynomial> rising) {
    List<Value> leads = new ArrayList<>();
    rising.forEach(element -> leads.add(0, Quotient.of(ring.leadingMonomial(element))));
    return new ListValue(leads);
  }

  private ListValue variables() {
    return ListValue.of(ring.variables().stream().map(Kernel::value).toList());
  }

  /** Sets the variables that describe the last basis or bases. */
  void record(Supplier<ListValue> leads) {
    call.session().assign("gvarslast", variables());
    call.session()
        .assign(
            "glterms", ListValue.of(parameters.assumptions.stream().map(Quotient::of).toList()));
    if (algebra.isOn(Switch.GLTBASIS)) {
      call.session().assign("gltb", leads.get());
    }
  }

  /** The value of one of the package's variables; the name itself if it has none. */
  static Value setting(Algebra algebra, String name) {
    return algebra.simplify((Value) algebra.kernels().name(name).value());
  }
}
