package glm.macroscale.result;

import static glm.macroscale.section.Sentences.sentence;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.domain.numeric.Evaluator;
import glm.macroscale.numeric.NumericalModel;
import glm.macroscale.numeric.SignificantDigits;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Scaling;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.Sentences;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.macroscale.spectrum.Gap;
import glm.macroscale.spectrum.Gap.Precision;
import glm.macroscale.spectrum.Gap.Rate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What a model says about itself, as sentences of text and formulas, for printing and reports. */
final class Statements {
  private final Derivation derivation;
  private final Problem problem;
  private final Gap gap;

  Statements(Derivation derivation) {
    this.derivation = derivation;
    this.problem = derivation.problem();
    this.gap = derivation.gap();
  }

  String title() {
    return "Macroscale model of " + SectionKinds.title(problem) + ", to order " + problem.order();
  }

  /** As the user wrote them, or as they were chosen. */
  List<Equation> amplitudes() {
    List<Equation> amplitudes = new ArrayList<>();
    for (Value given : problem.request().options().list("amplitude")) {
      amplitudes.add((Equation) given);
    }
    for (int i = amplitudes.size(); i < derivation.amplitudes().count(); i++) {
      amplitudes.add(
          new Equation(
              derivation.amplitudes().names().get(i).value(), derivation.definitions().get(i)));
    }
    return amplitudes;
  }

  /** How the amplitudes were chosen; empty if the user gave them. */
  String choice() {
    if (!problem.amplitudeNames().isEmpty()) {
      return "";
    }
    return !problem.geometry().isFinite()
        ? "the mean over the cross-section"
        : derivation.numerical() == null ? "the adjoint projection" : "the mean of the fields";
  }

  private Quotient simplified(Quotient value) {
    return problem.variables().algebra().simplify(value);
  }

  /** The gap as a value for scripts. */
  ListValue gap() {
    Rate rate = gap.fastRate().get();
    Quotient known = rate.known();
    String verdict =
        gap.verdict() == Gap.Verdict.HOLDS && !gap.conditions().isEmpty()
            ? "conditional"
            : gap.verdict().name().toLowerCase(Locale.ROOT);
    return ListValue.of(
        new Equation(name("verdict"), name(verdict)),
        new Equation(name("slow_rate"), gap.slowRate()),
        new Equation(
            name("fast_rate"),
            known != null
                ? known
                : name(rate.precision() == Precision.UNKNOWN ? "unknown" : "infinity")),
        new Equation(name("positive"), ListValue.of(gap.conditions())));
  }

  private Quotient name(String text) {
    return derivation.field().kernels().name(text).value();
  }

  List<Value> gapSentence() {
    if (gap.verdict() == Gap.Verdict.NONE) {
      return sentence("Spectral gap: none, since some fast modes do not decay");
    }
    String verdict =
        switch (gap.verdict()) {
          case HOLDS -> gap.conditions().isEmpty() ? "holds" : "holds under the assumptions below";
          case NUMERICAL -> "holds by computed eigenvalues";
          case FAILS -> "too narrow for this order";
          default -> "not decided";
        };
    List<Value> sentence =
        sentence(
            "Spectral gap: "
                + verdict
                + (derivation.field().isSeries() ? ", with the small parameters at zero" : ""));
    Rate rate = gap.fastRate().get();
    double number = Evaluator.CONSTANTS.realValue(rate.value());
    Value shown =
        rate.precision() != Precision.EXACT
                && rate.value().isNumber()
                && !rate.value().isInteger()
                && SignificantDigits.of(number).equals(rate.value())
            ? new Text(SignificantDigits.text(number))
            : simplified(rate.value());
    switch (rate.precision()) {
      case EXACT -> sentence.addAll(sentence("; the slowest fast mode decays at the rate ", shown));
      case AT_LEAST ->
          sentence.addAll(sentence("; fast modes decay at a rate of at least ", shown));
      case ABOUT ->
          sentence.addAll(sentence("; the slowest fast mode decays at a rate of about ", shown));
      case NO_FAST_MODES -> sentence.addAll(sentence("; there are no fast modes"));
      default ->
          sentence.addAll(
              sentence(gap.verdict() == Gap.Verdict.HOLDS ? "; all fast modes decay" : ""));
    }
    if (!gap.slowRate().isZero()) {
      sentence.addAll(
          sentence(
              ", and slow modes grow or decay at a rate of at most ",
              derivation.numerical() == null
                  ? simplified(gap.slowRate())
                  : new Text(
                      SignificantDigits.text(Evaluator.CONSTANTS.realValue(gap.slowRate())))));
    }
    return sentence;
  }

  /** All that is taken to be positive: what was declared, lengths, and the gap's conditions. */
  List<Quotient> positive() {
    List<Quotient> positive = new ArrayList<>(problem.signs().conditions());
    positive.addAll(gap.conditions());
    return positive;
  }

  /** The other assumptions, and the errors. */
  List<List<Value>> notes() {
    List<List<Value>> notes = new ArrayList<>();
    List<Value> parameters = new ArrayList<>();
    for (Kernel parameter : problem.parameters()) {
      parameters.add(parameter.value());
    }
    if (!parameters.isEmpty()) {
      notes.add(
          sentence(
              "Parameters, real and such that no denominator vanishes: ",
              ListValue.of(parameters)));
    }
    for (Direction direction : problem.geometry().directions()) {
      if (!problem.weight(direction).isOne()) {
        notes.add(sentence("Means have the weight ", problem.weight(direction)));
      }
    }
    for (Value state : problem.request().options().list("about")) {
      notes.add(Sentences.sentence("Base state: ", state));
    }
    NumericalModel numerical = derivation.numerical();
    if (numerical != null) {
      notes.add(
          sentence(
              "Numerical, to %d digits: with %d unknowns the coefficients last changed by %s, which estimates their error but is no bound"
                  .formatted(
                      numerical.digits(),
                      numerical.size(),
                      SignificantDigits.text(numerical.change(), 1))));
    }
    String error =
        "Error: "
            + (problem.typed().needsIteration()
                ? heavierTerms()
                : "derivatives of order " + (problem.order() + 1));
    if (derivation.field().isSeries()) {
      notes.add(
          sentence(
              error + ", and terms of degree " + (derivation.field().degree() + 1) + " in ",
              ListValue.of(problem.request().options().list("small"))));
    } else {
      notes.add(
          sentence(
              error
                  + (Closure.isExact(derivation)
                      ? "; remainder gives it exactly"
                      : "; remainder gives its leading terms")));
    }
    return notes;
  }

  private String heavierTerms() {
    Scaling scaling = problem.scaling();
    Set<Kernel> weighed = new LinkedHashSet<>(derivation.amplitudes().names());
    weighed.addAll(problem.variables().space());
    problem.parameters().stream().filter(scaling::isSmallParameter).forEach(weighed::add);
    String weights =
        weighed.stream()
            .map(
                name ->
                    (problem.variables().space().contains(name) ? "d/d" : "")
                        + name.name()
                        + " weighs "
                        + scaling.weight(name))
            .collect(Collectors.joining(", "));
    boolean usual =
        weighed.size() == problem.dimensions() + 1
            && problem.dimensions() > 0
            && weighed.stream().allMatch(name -> scaling.weight(name) == 1);
    return "terms of weight "
        + (problem.order() + scaling.leastWeight() + 1)
        + ", where "
        + (usual ? "the amplitude and each derivative have weight 1" : weights);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(problem.request().warnings());
    warnings.addAll(problem.warnings());
    if (derivation.profileOrder() < problem.order()) {
      warnings.add(
          "the last profile has no closed form, so subspace and verify stop at order "
              + (problem.order() - 1)
              + "; the model does not need it");
    }
    switch (gap.verdict()) {
      case NONE ->
          warnings.add("there is no spectral gap, so the model is invariant but does not attract");
      case FAILS ->
          warnings.add(
              "the condition beta > N*alpha fails: the fast modes do not decay "
                  + problem.order()
                  + " times as fast as the slow ones change, so the model need not attract");
      case UNDECIDED ->
          warnings.add(
              "the spectral gap is not decided, so the model is invariant but may not attract"
                  + (problem.parameters().isEmpty()
                      ? ""
                      : "; give the parameters values to have it computed"));
      default -> {}
    }
    if (problem.typed().hasCarriers()
        && problem.dimensions() > 0
        && gap.verdict() == Gap.Verdict.HOLDS) {
      warnings.add(
          "the gap was judged only at the wave vectors that occur in the model, and other waves may grow");
    }
    boolean isNumerable =
        problem.scaling().slowCoefficients().isEmpty() && problem.dimensions() > 0;
    String illPosed = isNumerable ? WellPosedness.warning(derivation) : null;
    if (illPosed != null) {
      warnings.add(illPosed);
    }
    return warnings;
  }
}
