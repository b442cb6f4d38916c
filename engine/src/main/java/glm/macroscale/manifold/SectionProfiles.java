package glm.macroscale.manifold;

import glm.algebra.term.Kernel;
import glm.algebra.term.Monomial;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.ExplicitVariables;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.TrialFunctions;
import java.util.Set;

/** The profiles over a cross-section of any kind. */
public record SectionProfiles(CrossSection section) implements Microscale {
  @Override
  public Field field() {
    return section.field();
  }

  @Override
  public Column of(Quotient coefficient) {
    String objection =
        ExplicitVariables.objection(coefficient, problem().geometry(), problem().variables());
    if (!objection.isEmpty()) {
      throw new GlmError("the problem " + objection);
    }
    return section.space().of(coefficient);
  }

  @Override
  public Quotient expression(Column profile) {
    return field().value(section.space().expression(profile));
  }

  @Override
  public int layers() {
    Direction layered = problem().geometry().layered();
    return layered == null ? 1 : layered.layers().size();
  }

  private Problem problem() {
    return section.system().problem();
  }

  @Override
  public Quotient formula(Quotient expression, int layer) {
    Direction layered = problem().geometry().layered();
    return layered == null
        ? expression
        : layered
            .insideProfile(layer, problem().signs(), problem().variables().algebra())
            .of(expression);
  }

  @Override
  public Column inLayer(Quotient formula, int layer) {
    return section.space().inLayer(problem().inLayer(formula, layer), layer);
  }

  @Override
  public ColumnSum addProduct(Column a, Column b, ColumnSum sum) {
    return section.space().addProduct(a, b, sum);
  }

  @Override
  public Column derivative(Column profile, Kernel variable) {
    return section.space().derivative(profile, variable);
  }

  @Override
  public Column measure(Column profile, Measurement where) {
    return section.space().measure(profile, where);
  }

  @Override
  public Set<Integer> near(Set<Integer> functions, int attempt, ScalarPolynomial rates) {
    return new TrialFunctions(section).near(functions, attempt, rates);
  }

  @Override
  public Column trialProfile(int field, int function) {
    return section.profile(field, function);
  }

  @Override
  public GlmError noSolution(Monomial monomial, int function) {
    return section.space().bases().isEmpty()
        ? new GlmError(
            "a resonance: the term in "
                + NamedArguments.brief(Quotient.of(monomial))
                + " changes at the rate of a mode that has no amplitude; give that mode an amplitude too")
        : section.space().noSolution();
  }
}
