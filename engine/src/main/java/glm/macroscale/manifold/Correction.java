package glm.macroscale.manifold;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Terms to add to an approximation.
 *
 * @param fields a profile for each field
 * @param rates a term of each amplitude's rate of change
 */
public record Correction(List<Column> fields, List<Scalar> rates) {
  static Correction none(int fields, int amplitudes) {
    return new Correction(
        Collections.nCopies(fields, Column.ZERO), Collections.nCopies(amplitudes, Scalar.ZERO));
  }

  /** The sum of this and a multiple of another. */
  Correction plus(Correction other, Scalar factor, Field field) {
    List<Column> profiles = new ArrayList<>(fields);
    for (int i = 0; i < profiles.size(); i++) {
      profiles.set(
          i, new ColumnSum(field).add(fields.get(i)).add(other.fields.get(i), factor).total());
    }
    List<Scalar> terms = new ArrayList<>(rates);
    for (int i = 0; i < terms.size(); i++) {
      terms.set(i, field.add(rates.get(i), field.multiply(other.rates.get(i), factor)));
    }
    return new Correction(profiles, terms);
  }
}
