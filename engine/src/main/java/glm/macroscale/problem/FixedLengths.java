package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import java.util.ArrayList;
import java.util.List;

/** Profiles and shifts take their lengths as they stand, and cannot expand them in a series. */
final class FixedLengths {
  private FixedLengths() {}

  /** The request's moving walls must already be mapped. */
  static void require(Request request, Geometry geometry, Scaling scaling) {
    List<Value> lengths = new ArrayList<>(request.options().scalars("timestep"));
    for (Direction direction : geometry.directions()) {
      direction.layers().forEach(layer -> lengths.add(layer.width()));
    }
    for (Kernel kernel : Kernels.within(new ListValue(lengths))) {
      if (scaling.slowCoefficients().contains(kernel)) {
        throw new GlmError(
            "the widths of layers and the timestep must be constant, but one holds "
                + NamedArguments.brief(kernel.value()));
      }
    }
    List<Value> places = new ArrayList<>(lengths);
    places.addAll(geometry.spacing());
    for (Direction direction : geometry.directions()) {
      places.addAll(List.of(direction.lower(), direction.upper()));
    }
    List<Kernel> points = new ArrayList<>();
    Variables.addCalls(request.contents(), "at", points);
    points.forEach(at -> at.arguments().stream().limit(1).forEach(places::add));
    for (Kernel kernel : Kernels.within(new ListValue(places))) {
      if (scaling.isSmallParameter(kernel)) {
        throw new GlmError(
            "the weight of "
                + kernel.name()
                + " cannot be given, since it sets a width, a place, a period or a step; leave it exact, or rescale so that it is only in the equations");
      }
    }
  }
}
