package glm.macroscale.edge;

import glm.algebra.number.Rational;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.error.GlmError;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sites of a rectangular lattice, as they are seen from a wall across one of its indices. */
public final class LatticeWall {
  private final Problem problem;
  private final Algebra algebra;
  private final Wall wall;
  private final List<Kernel> indices;

  /** For each index, its variable of space and its period. */
  private final int[] axes;

  private final int[] periods;
  private final int own;

  /** The sites of one period along the wall. */
  private final List<MultiIndex> stations;

  public LatticeWall(Problem problem, Wall wall) {
    this.problem = problem;
    this.algebra = problem.variables().algebra();
    this.wall = wall;
    Map<Kernel, Integer> axisOf = axes(problem);
    this.indices = List.copyOf(axisOf.keySet());
    this.axes = axisOf.values().stream().mapToInt(Integer::intValue).toArray();
    Map<Kernel, Quotient> given = problem.request().options().pairs("period", "{j=2}");
    this.periods =
        indices.stream()
            .mapToInt(index -> given.getOrDefault(index, Quotient.ONE).intValue())
            .toArray();
    this.own = indices.indexOf(wall.variable());
    this.stations =
        new MultiIndex(
                IntStream.range(0, periods.length)
                    .map(i -> i == own ? 0 : periods[i] - 1)
                    .toArray())
            .box();
  }

  /**
   * The number of the variable of space that each index runs along; none unless they all have one.
   */
  public static Map<Kernel, Integer> axes(Problem problem) {
    NamedArguments options = problem.request().options();
    Map<Kernel, Integer> axes = new LinkedHashMap<>();
    if (!options.has("positions")
        && options.list("sites").stream()
            .allMatch(site -> ((Equation) site).right() instanceof Quotient)) {
      options
          .pairs("sites", "{j=x}")
          .forEach(
              (index, x) -> axes.put(index, problem.variables().space().indexOf(x.asKernel())));
    }
    return axes.containsValue(-1) ? Map.of() : axes;
  }

  /** From one site to the next along a variable of space. */
  public static Quotient spacing(Problem problem, int axis) {
    return problem
        .geometry()
        .distance(
            MultiIndex.zero(problem.dimensions()).with(axis, 2), axis, problem.variables().exact());
  }

  /** In sites, away from the wall. */
  public int period() {
    return periods[own];
  }

  /** Twice the index, across the wall, that a field has in the first period. */
  public int place(int field) {
    return halves(problem.fields().kernels().get(field), own);
  }

  /** At how many sites along the wall, in one period, each condition holds. */
  public int copies() {
    return stations.size();
  }

  /** Twice the subscript for an index. The sites are the last subscripts. */
  private int halves(Kernel element, int index) {
    Quotient subscript = element.argument(element.arguments().size() - indices.size() + index);
    Quotient twice = problem.variables().exact().add(subscript, subscript);
    if (!twice.isInt()) {
      throw new GlmError(
          NamedArguments.brief(element.value())
              + " is at no site; a condition names sites beside the wall, as c(0) and c(-1) are");
    }
    return twice.intValue();
  }

  /** Each field becomes that of the first period, shifted from the wall's own site. */
  public Quotient resolved(Quotient condition, int copy) {
    MultiIndex station = stations.get(copy);
    Quotient resolved = resolved(condition, station);
    for (int index = 0; index < periods.length; index++) {
      MultiIndex next = station.with(index, station.get(index) + periods[index]);
      if (index != own && !resolved(condition, next).equals(resolved)) {
        throw new GlmError(
            "the condition "
                + NamedArguments.brief(condition)
                + " does not have the lattice's period in "
                + indices.get(index).name()
                + "; write slow variation in "
                + problem.variables().space().get(axes[index]).name());
      }
    }
    return resolved;
  }

  private Quotient resolved(Quotient condition, MultiIndex station) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        int index = indices.indexOf(kernel);
        if (index >= 0) {
          return index == own ? wall.position() : Quotient.of(station.get(index));
        }
        boolean isField =
            problem.fields().kernels().stream()
                .anyMatch(
                    field ->
                        field.head() == kernel.head()
                            && field.arguments().size() == kernel.arguments().size());
        return isField
            ? shifted(algebra.kernels().call(kernel.head(), parts(kernel.arguments())), station)
            : null;
      }
    }.of(condition);
  }

  private Quotient shifted(Kernel element, MultiIndex station) {
    List<Value> subscripts = new ArrayList<>(element.arguments());
    Value[] shift = new Value[problem.dimensions() + 1];
    Arrays.fill(shift, Quotient.ZERO);
    for (int index = 0; index < indices.size(); index++) {
      int halves = halves(element, index);
      subscripts.set(
          subscripts.size() - indices.size() + index,
          Quotient.of(Rational.of(Math.floorMod(halves, 2 * periods[index]), 2)));
      shift[axes[index] + 1] =
          Quotient.of(
              halves - 2 * (index == own ? wall.position().intValue() : station.get(index)));
    }
    Kernel wrapped = algebra.kernels().call(element.head(), subscripts);
    if (problem.fields().numberOf(wrapped) < 0) {
      throw new GlmError(NamedArguments.brief(element.value()) + " is no field of the lattice");
    }
    shift[0] = wrapped.value();
    return algebra.kernels().call(KernelReplacement.SHIFT, shift).value();
  }
}
