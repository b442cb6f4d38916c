package glm.macroscale.adjoint;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.Diffusion;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises one field of constant density that diffuses across its section, and that each term in
 * space only multiplies. Apart from a constant drift round a period, its operators are then their
 * own adjoints under the mean.
 */
final class SymmetricDiffusion {
  private final Derivation derivation;
  private final Problem problem;
  private final Arithmetic exact;
  private final Derivative itself;
  private final LinearForm equation;

  SymmetricDiffusion(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.exact = problem.variables().exact();
    this.itself = Derivative.of(0, problem.variables());
    this.equation = derivation.system().equations().get(0);
  }

  /** Why an exact model is not of this sort, as a clause; empty if it is. */
  String obstacle() {
    if (derivation.section().states() > 1 || problem.geometry().isFinite()) {
      return "that needs one field over a cross-section";
    }
    if (derivation.amplitudes().count() > 1) {
      return "there are several amplitudes";
    }
    if (problem.geometry().along(problem.variables().time()) != null) {
      return "the coefficients are periodic in time";
    }
    if (!isPlainInTime()) {
      return "the time derivative is not just a constant times the first";
    }
    if (!onlyMultiplies()) {
      return "a term with a derivative in space does more than multiply the field";
    }
    return isSelfAdjoint() ? "" : "the operator across is not known to be self-adjoint";
  }

  private Quotient density() {
    return equation.coefficient(itself.as(0, 1)).negate();
  }

  /** Each L_k beyond L_0, divided by the density. */
  Map<MultiIndex, Quotient> multipliers() {
    Map<MultiIndex, Quotient> multipliers = new LinkedHashMap<>();
    equation.terms().keySet().stream()
        .filter(d -> !d.space().isZero())
        .forEach(d -> multipliers.put(d.space(), exact.divide(equation.coefficient(d), density())));
    return multipliers;
  }

  private Stream<Derivative> inConditions() {
    return problem.conditions().stream()
        .flatMap(List::stream)
        .flatMap(probe -> probe.form().derivatives().stream());
  }

  private boolean isPlainInTime() {
    return !derivation.system().isPolynomialInTime()
        && !density().isZero()
        && problem.variables().isConstant(density())
        && equation.derivatives().stream().filter(d -> d.time() > 0).count() == 1
        && inConditions().allMatch(d -> d.time() == 0);
  }

  private boolean onlyMultiplies() {
    return !problem.geometry().isLattice()
        && inConditions().allMatch(d -> d.space().isZero())
        && equation.terms().keySet().stream()
            .allMatch(d -> d.space().isZero() || d.across().isZero() && !isFastToo(d));
  }

  private boolean isFastToo(Derivative d) {
    return IntStream.range(0, problem.dimensions())
        .anyMatch(i -> d.space().get(i) > 0 && problem.geometry().embeds(i));
  }

  private boolean isSelfAdjoint() {
    return !derivation.field().isSeries()
        && !Diffusion.recognise(derivation.section().space(), problem.signs().copy()).isEmpty()
        && problem.geometry().shaped(Direction.Shape.LINE).isEmpty()
        && problem.geometry().shaped(Direction.Shape.INTERVAL).stream().allMatch(this::isInFluxForm)
        && equation.nonlocal().stream().allMatch(this::isSymmetric);
  }

  /** As {@code g*mean(g*c)} is. */
  private boolean isSymmetric(LinearForm.Nonlocal term) {
    LinearFunctional measured = term.functional();
    Quotient inner = measured.form().coefficient(itself);
    return measured.where().kind() == Measurement.Kind.MEAN
        && measured.form().derivatives().equals(List.of(itself))
        && !inner.isZero()
        && problem.variables().isConstant(exact.divide(term.coefficient(), inner));
  }

  /** Whether the terms across are {@code (w k c')'/w}, with {@code k c'} continuous. */
  private boolean isInFluxForm(Direction direction) {
    Derivative slope = direction.further(itself, 1);
    Quotient weight = problem.weight(direction);
    Quotient conductivity = equation.coefficient(direction.further(slope, 1));
    Quotient flux = exact.multiply(weight, conductivity);
    return exact.equal(
            problem.variables().derivative(flux, direction.variable()),
            exact.multiply(weight, equation.coefficient(slope)))
        && problem.conditions().stream()
            .flatMap(List::stream)
            .filter(probe -> probe.where().kind() == Measurement.Kind.JUMP)
            .map(probe -> probe.form().coefficient(slope))
            .allMatch(
                own ->
                    own.isZero() || !Variables.hasCall(exact.divide(conductivity, own), "layers"));
  }
}
