package glm.macroscale.recursion;

import glm.macroscale.exact.Column;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.section.CrossSection;
import glm.macroscale.section.Diffusion;
import glm.macroscale.section.ProfileSpace;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The solvability condition of a field that only diffuses between sealed walls. L_0 then keeps the
 * mean, so the mean of the cell problem gives A_n even where V^n has no closed form.
 */
final class ConservedMean {
  private ConservedMean() {}

  /** A_n from its forcing and V^0; null if the problem is not of that sort. */
  static @Nullable List<Column> rates(
      CrossSection section, List<Column> forcing, List<Column> slow) {
    ProfileSpace space = section.space();
    Field field = section.field();
    if (section.states() > 1
        || slow.size() > 1
        || field.isSeries()
        || !section.multiplier(0).isOne()) {
      return null;
    }
    List<Diffusion> fields = Diffusion.recognise(space, space.problem().signs().copy());
    boolean sealed =
        IntStream.range(0, section.system().conditions().size())
            .allMatch(condition -> section.condition(forcing.get(0), condition).isZero());
    Scalar mass = space.number(section.equation(section.apply(1, slow.get(0)), 0));
    if (fields.isEmpty() || !fields.get(0).keepsItsMean() || !sealed || mass.isZero()) {
      return null;
    }
    Scalar rate = field.divide(space.number(section.equation(forcing.get(0), 0)), mass).negate();
    return List.of(field.scale(Column.unit(0), rate));
  }
}
