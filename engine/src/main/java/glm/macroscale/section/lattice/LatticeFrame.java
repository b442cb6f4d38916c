package glm.macroscale.section.lattice;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.macroscale.problem.NamedArguments;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where a lattice's sites are: the vector along which each index runs, and the position of each
 * field in a cell. Distances along an axis are whole numbers of ticks.
 */
final class LatticeFrame {
  private static final int MOST_TICKS = 1 << 16;
  private static final String AXES = "like {j=x} or {j={1,0},l={1/2,sqrt(3)/2}}";

  private final Arithmetic exact = new Arithmetic();
  private final List<Kernel> space;
  private final List<List<Quotient>> axes = new ArrayList<>();

  /** For each axis, its place among the arguments of a shift. */
  private final List<Integer> slots = new ArrayList<>();

  private final Map<Kernel, List<Rational>> positions = new HashMap<>();
  private BigInteger ticks = BigInteger.TWO;

  LatticeFrame(NamedArguments options) {
    space = options.names("space");
    Map<Kernel, Quotient> sites = options.pairs("sites", "{j=x}");
    sites.forEach(
        (index, axis) -> {
          if (space.contains(index) || axes.size() == space.size() || axes.contains(vector(axis))) {
            throw NamedArguments.wrong(
                "sites", AXES + ", with its own direction for each index", axis);
          }
          axes.add(vector(axis));
          slots.add(space.indexOf(axis.asKernel()));
        });
    for (int axis = 0, free = 0; axis < slots.size(); axis++) {
      while (slots.contains(free)) {
        free++;
      }
      slots.set(axis, slots.get(axis) < 0 ? free : slots.get(axis));
    }
    options.list("positions").forEach(this::readPosition);
  }

  /** Rewrites an axis that is given as a list as a sum of the variables of space. */
  static void spellAxesAsSums(NamedArguments options) {
    Arithmetic exact = new Arithmetic();
    List<Kernel> space = options.names("space");
    List<Value> sites = new ArrayList<>(options.list("sites"));
    for (int i = 0; i < sites.size(); i++) {
      if (sites.get(i) instanceof Equation site && site.right() instanceof ListValue vector) {
        Quotient sum = Quotient.ZERO;
        for (int k = 0; k < vector.size(); k++) {
          if (vector.size() != space.size() || !(vector.get(k) instanceof Quotient length)) {
            throw NamedArguments.wrong("sites", AXES + ", with a length for each of space", vector);
          }
          sum = exact.add(sum, exact.multiply(length, space.get(k).value()));
        }
        sites.set(i, new Equation(site.left(), sum));
        options.values().put("sites", ListValue.of(List.copyOf(sites)));
      }
    }
  }

  private List<Quotient> vector(Quotient axis) {
    List<Quotient> vector = new ArrayList<>();
    Quotient rest = axis;
    for (Kernel x : space) {
      Quotient length = exact.quotient(axis.numerator().coefficientOf(x, 1), axis.denominator());
      vector.add(length);
      rest = exact.subtract(rest, exact.multiply(length, x.value()));
    }
    if (axis.isZero()
        || !rest.isZero()
        || space.stream().anyMatch(x -> Kernels.mentions(ListValue.of(vector), x))) {
      throw NamedArguments.wrong("sites", AXES + ", giving each index a direction in space", axis);
    }
    return vector;
  }

  private void readPosition(Value item) {
    GlmError wrong =
        NamedArguments.wrong(
            "positions", "like {b={1/3,1/3}}, with a simple fraction of each axis in sites", item);
    if (!(item instanceof Equation pair && pair.left() instanceof Quotient field)
        || field.asKernel() == null) {
      throw wrong;
    }
    List<Rational> fractions = new ArrayList<>();
    for (Value part :
        pair.right() instanceof ListValue list ? list.parts() : List.of(pair.right())) {
      if (!(part instanceof Quotient fraction && fraction.isNumber())) {
        throw wrong;
      }
      fractions.add(fraction.rational());
      BigInteger bottom = fraction.rational().denominator();
      ticks = ticks.multiply(bottom.divide(bottom.gcd(ticks)));
    }
    if (fractions.size() != axes.size() || ticks.compareTo(BigInteger.valueOf(MOST_TICKS)) > 0) {
      throw wrong;
    }
    positions.put(field.kernels()[0].head(), fractions);
  }

  void requirePositionsOf(Set<Kernel> fields) {
    for (Kernel name : positions.keySet()) {
      if (!fields.contains(name)) {
        throw NamedArguments.wrong("positions", "for the fields of the lattice", name.value());
      }
    }
  }

  int slot(int axis) {
    return slots.get(axis);
  }

  /** The ticks in half the distance between sites. */
  int ticksInAHalf() {
    return ticks.intValue() / 2;
  }

  /** How many ticks along an axis a field lies from the corner of its cell. */
  int offset(Kernel field, int axis) {
    List<Rational> position = positions.get(field.head());
    return position == null ? 0 : position.get(axis).times(Rational.of(ticks)).floor().intValue();
  }

  /** For each slot, the vector of one tick, given the spacing along each axis. */
  List<List<Quotient>> steps(List<Quotient> spacing) {
    List<List<Quotient>> steps =
        new ArrayList<>(
            Collections.nCopies(space.size(), Collections.nCopies(space.size(), Quotient.ZERO)));
    for (int axis = 0; axis < axes.size(); axis++) {
      Quotient tick = exact.divide(spacing.get(axis), Quotient.of(ticks));
      steps.set(slot(axis), axes.get(axis).stream().map(x -> exact.multiply(x, tick)).toList());
    }
    return steps;
  }
}
