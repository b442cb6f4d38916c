package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.macroscale.exact.MultiIndex;
import org.jspecify.annotations.Nullable;

/**
 * A derivative of one field.
 *
 * @param across its order in each of {@link Variables#across}
 * @param shift on a lattice, how many of each of {@link Geometry#steps} away the field is taken
 */
public record Derivative(
    int field, int time, MultiIndex space, MultiIndex across, MultiIndex shift) {
  /** A field itself. */
  public static Derivative of(int field, Variables variables) {
    MultiIndex none = MultiIndex.zero(variables.space().size());
    return new Derivative(field, 0, none, MultiIndex.zero(variables.across().size()), none);
  }

  /** This derivative of its derivative in one of the variables. */
  Derivative further(Kernel variable, Variables variables) {
    return new Derivative(
        field,
        variable == variables.time() ? time + 1 : time,
        raised(space, variables.space().indexOf(variable)),
        raised(across, variables.across().indexOf(variable)),
        shift);
  }

  private static MultiIndex raised(MultiIndex orders, int at) {
    return at < 0 ? orders : orders.with(at, orders.get(at) + 1);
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
        && across.equals(other.across)
        && space.equals(other.space)
        && shift.equals(other.shift);
  }

  @Override
  public int hashCode() {
    return (((field * 7 + time) * 7 + across.hashCode()) * 1009 + space.hashCode()) * 1009
        + shift.hashCode();
  }
}
