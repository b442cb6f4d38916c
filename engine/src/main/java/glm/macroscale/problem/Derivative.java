package glm.macroscale.problem;

import glm.macroscale.exact.MultiIndex;
import org.jspecify.annotations.Nullable;

/**
 * A derivative of one field.
 *
 * @param shift on a lattice, how many half spacings away along each space variable the field is
 *     taken
 */
public record Derivative(int field, int time, MultiIndex space, int across, MultiIndex shift) {
  public static Derivative of(int field, int dimensions) {
    return new Derivative(field, 0, MultiIndex.zero(dimensions), 0, MultiIndex.zero(dimensions));
  }

  /** The same derivative in space, of another field and order in time. */
  public Derivative as(int otherField, int otherTime) {
    return new Derivative(otherField, otherTime, space, across, shift);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Derivative other
        && field == other.field
        && time == other.time
        && across == other.across
        && space.equals(other.space)
        && shift.equals(other.shift);
  }

  @Override
  public int hashCode() {
    return (((field * 7 + time) * 7 + across) * 1009 + space.hashCode()) * 1009 + shift.hashCode();
  }
}
