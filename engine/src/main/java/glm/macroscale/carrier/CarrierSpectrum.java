package glm.macroscale.carrier;

import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.spectrum.Gap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The growth rates of plane waves about the base state, with the carriers' own left out. */
public final class CarrierSpectrum {
  private final Problem problem;
  private final Harmonics harmonics;
  private final Field field;

  /** How many neutral modes each carrier has. */
  private final Map<Integer, Integer> modes = new LinkedHashMap<>();

  /** Refuses carriers that have not one neutral mode for each amplitude. */
  public CarrierSpectrum(Problem problem, Envelopes envelopes) {
    this.problem = problem;
    this.harmonics = envelopes.harmonics();
    this.field = harmonics.field();
    envelopes.carriers().forEach(carrier -> modes.put(carrier, neutralModes(carrier)));
    int needed = modes.values().stream().mapToInt(count -> count).sum();
    if (needed != problem.amplitudeNames().size()) {
      throw new GlmError(
          "the amplitudes do not parametrise the slow subspace: their carriers have "
              + needed
              + " neutral modes, so they need that many, not "
              + problem.amplitudeNames().size());
    }
  }

  private int neutralModes(int carrier) {
    ScalarPolynomial shifted =
        dispersion(carrier).at(ScalarPolynomial.of(field, frequency(carrier), Scalar.ONE));
    String subject = "the carrier of phase " + NamedArguments.brief(harmonics.phase(carrier));
    if (!shifted.get(0).isZero()) {
      throw new GlmError(
          subject
              + " is no neutral mode: the determinant of its linearised equations is "
              + NamedArguments.brief(field.value(shifted.get(0)))
              + ", not 0; take the critical wavenumber and frequency, and give the distance from onset a weight");
    }
    return shifted.isZero() ? 0 : shifted.lowestPower();
  }

  private Scalar frequency(int wave) {
    return field.of(harmonics.rate(wave, problem.variables().time()));
  }

  private List<Quotient> waveVector(int wave) {
    return problem.variables().space().stream()
        .map(variable -> harmonics.rate(wave, variable))
        .toList();
  }

  /** The determinant of the linearised equations at a wave's wave vector, in the growth rate. */
  private ScalarPolynomial dispersion(int wave) {
    List<Quotient> vector = waveVector(wave);
    return ScalarPolynomial.determinant(
        field,
        LinearForm.matrix(
            problem.equations(),
            field,
            (term, coefficient) -> {
              Scalar entry = field.leading(field.of(coefficient));
              for (int axis = 0; axis < vector.size(); axis++) {
                entry =
                    field.multiply(
                        entry, field.power(field.of(vector.get(axis)), term.space().get(axis)));
              }
              return ScalarPolynomial.monomial(field, term.time()).times(entry);
            }));
  }

  /**
   * The gap at the wave vectors of some waves. Opposite ones decay alike, so one of each serves.
   */
  public Gap gap(Set<Integer> waves) {
    Set<List<Quotient>> seen = new HashSet<>();
    List<ScalarPolynomial> fast = new ArrayList<>();
    for (int wave : waves) {
      if (!seen.contains(waveVector(harmonics.opposite(wave))) && seen.add(waveVector(wave))) {
        fast.add(withoutCarriers(wave).monic());
      }
    }
    return Gap.ofFastModes(fast, field, problem.signs().copy());
  }

  private ScalarPolynomial withoutCarriers(int wave) {
    ScalarPolynomial rest = dispersion(wave);
    for (Map.Entry<Integer, Integer> carrier : modes.entrySet()) {
      if (waveVector(carrier.getKey()).equals(waveVector(wave))) {
        rest =
            rest.over(
                ScalarPolynomial.of(field, frequency(carrier.getKey()).negate(), Scalar.ONE)
                    .power(carrier.getValue()));
      }
    }
    return rest;
  }
}
