package glm.macroscale.recursion;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * What multiplies one derivative of the amplitudes. Both lists have one column for each amplitude.
 *
 * @param profiles V^n, its share in the fields
 * @param rates A_n, its share in the amplitudes' time derivatives
 */
public record OrderTerms(List<Column> profiles, List<Column> rates) {
  public boolean hasRates() {
    for (Column column : rates) {
      if (!column.isZero()) {
        return true;
      }
    }
    return false;
  }

  OrderTerms plus(OrderTerms other, Field field) {
    List<Column> sumProfiles = new ArrayList<>();
    List<Column> sumRates = new ArrayList<>();
    for (int mode = 0; mode < rates.size(); mode++) {
      sumProfiles.add(field.add(profiles.get(mode), other.profiles.get(mode)));
      sumRates.add(field.add(rates.get(mode), other.rates.get(mode)));
    }
    return new OrderTerms(sumProfiles, sumRates);
  }
}
