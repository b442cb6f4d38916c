package glm.macroscale.section.piecewise;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.macroscale.problem.GeometryDraft;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.NamedArguments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Cuts a direction at the interfaces of all its calls of {@code layers}, which repeat from 0. */
public final class LayerReader {
  public static final int MOST_REPEATS = 1000;

  private final GeometryDraft draft;
  private final Arithmetic exact;

  public LayerReader(GeometryDraft draft) {
    this.draft = draft;
    this.exact = draft.variables().exact();
  }

  /**
   * The sum of the widths in a call, once it is seen to be well formed.
   *
   * @param graded whether a value may vary inside its layer
   */
  public Quotient thickness(Kernel call, boolean graded) {
    Quotient sum = Quotient.ZERO;
    for (Value layer : call.arguments().subList(1, call.arguments().size())) {
      if (!(layer instanceof ListValue pair && pair.size() == 2)
          || !(pair.get(0) instanceof Quotient width)
          || !(pair.get(1) instanceof Quotient value)
          || !graded
              && draft.variables().dependsOn(value, call.argument(0).kernels()[0])
              && !draft.fields().occurIn(value)) {
        throw GeometryDraft.malformed(call);
      }
      sum = exact.add(sum, width.isZero() ? width : draft.length(width, "the width of a layer"));
    }
    return sum;
  }

  /** The layers between two ends, for calls whose thickness has been taken. */
  public List<Layer> layers(List<Kernel> calls, Quotient lower, Quotient upper) {
    List<Layer> layers = List.of(new Layer(lower, exact.subtract(upper, lower), Map.of()));
    for (List<Value> widths : new LinkedHashSet<>(calls.stream().map(Layer::widths).toList())) {
      layers = overlay(layers, repeated(widths, lower, upper));
    }
    return layers;
  }

  private List<Layer> repeated(List<Value> widths, Quotient lower, Quotient upper) {
    Quotient thickness = exact.sum(widths.stream().map(Quotient.class::cast).toList());
    Quotient start = Quotient.ZERO;
    for (int repeats = 0; compare(start, lower) > 0; repeats++) {
      requireFew(repeats);
      start = exact.subtract(start, thickness);
    }
    List<Layer> layers = new ArrayList<>();
    // A whole number of repeats needs no comparison of symbolic widths.
    boolean whole =
        start.equals(lower)
            && !thickness.isZero()
            && exact.divide(exact.subtract(upper, lower), thickness).isInt();
    for (int i = 0; !start.equals(upper); i++) {
      requireFew(i / widths.size());
      Quotient end = exact.add(start, (Quotient) widths.get(i % widths.size()));
      end = whole || compare(end, upper) <= 0 ? end : upper;
      if (!end.equals(start) && (whole || compare(end, lower) > 0)) {
        Quotient from = layers.isEmpty() ? lower : start;
        layers.add(new Layer(from, exact.subtract(end, from), Map.of(widths, i % widths.size())));
      }
      start = end;
    }
    return layers;
  }

  private static void requireFew(int repeats) {
    if (repeats > MOST_REPEATS) {
      throw new GlmError(
          "the layers must fill the cross-section in at most " + MOST_REPEATS + " repeats");
    }
  }

  private int compare(Quotient first, Quotient second) {
    Quotient lead = exact.subtract(first, second);
    int sign = lead.isZero() ? 0 : draft.signs().of(lead);
    if (sign == 0 && !lead.isZero()) {
      throw new GlmError(
          "cannot tell which of the interfaces at "
              + NamedArguments.brief(first)
              + " and "
              + NamedArguments.brief(second)
              + " comes first; give all calls of layers the same widths, which reach from 0 to the far end");
    }
    return sign;
  }

  /** Two divisions of the same length, cut at the interfaces of both. */
  private List<Layer> overlay(List<Layer> first, List<Layer> second) {
    List<Layer> layers = new ArrayList<>();
    Quotient start = first.get(0).start();
    for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
      Quotient firstEnd = exact.add(first.get(i).start(), first.get(i).width());
      Quotient secondEnd = exact.add(second.get(j).start(), second.get(j).width());
      int sign =
          firstEnd.equals(secondEnd)
              ? 0
              : i == first.size() - 1
                  ? 1
                  : j == second.size() - 1 ? -1 : compare(firstEnd, secondEnd);
      Map<List<Value>, Integer> places = new HashMap<>(first.get(i).places());
      places.putAll(second.get(j).places());
      Quotient end = sign > 0 ? secondEnd : firstEnd;
      layers.add(new Layer(start, exact.subtract(end, start), places));
      start = end;
      i += sign <= 0 ? 1 : 0;
      j += sign >= 0 ? 1 : 0;
    }
    return layers;
  }
}
