package glm.macroscale.carrier;

import glm.algebra.matrix.Matrices;
import glm.algebra.matrix.Matrix;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.exact.ScalarPolynomial;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.spectrum.Gap;
import java.util.ArrayList;
import java.util.Arrays;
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

  private final Kernel rate;

  /** Refuses carriers that have not one neutral mode for each amplitude. */
  public CarrierSpectrum(Problem problem, Envelopes envelopes) {
    this.problem = problem;
    this.harmonics = envelopes.harmonics();
    this.field = harmonics.field();
    this.rate = field.kernels().name("growth rate");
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
    Arithmetic exact = field.arithmetic();
    List<Quotient> vector = waveVector(wave);
    int size = problem.equations().size();
    Quotient[] entries = new Quotient[size * size];
    Arrays.fill(entries, Quotient.ZERO);
    for (int row = 0; row < size; row++) {
      for (Map.Entry<Derivative, Quotient> term : problem.equations().get(row).terms().entrySet()) {
        Scalar entry =
            field.multiply(
                field.leading(field.of(term.getValue())),
                field.power(field.of(rate.value()), term.getKey().time()));
        for (int axis = 0; axis < vector.size(); axis++) {
          entry =
              field.multiply(
                  entry, field.power(field.of(vector.get(axis)), term.getKey().space().get(axis)));
        }
        int at = row * size + term.getKey().field();
        entries[at] = exact.add(entries[at], field.value(entry));
      }
    }
    Quotient determinant = new Matrices(exact).determinant(new Matrix(size, size, entries));
    return ScalarPolynomial.of(
        field,
        Arrays.stream(determinant.numerator().coefficientsIn(rate))
            .map(coefficient -> field.of(exact.quotient(coefficient, determinant.denominator())))
            .toArray(Scalar[]::new));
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
