package glm.macroscale.section.lattice;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.Evaluator;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Variables;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sites of one period of a lattice, and how fields and coefficients are read at them. */
final class Sites {
  private static final int MOST_SITES = 8000;

  /** A subscript that is no site, and one that is computed from sites and so is read as it is. */
  private static final int FIXED = -1;

  private static final int COMPUTED = -2;

  private final Algebra algebra;
  private final Arithmetic exact;
  private final List<Kernel> names;
  private final int dimensions;
  private final LatticeFrame frame;
  private final int[] periods;
  private final List<MultiIndex> cell;

  /** For each operator with a site as a subscript, the axis that each subscript runs along. */
  private final Map<Kernel, int[]> axes = new HashMap<>();

  private final Set<Kernel> fields = new HashSet<>();

  /** Whether each table counts from 0 or 1, by its element at the origin. */
  private final Map<Kernel, Integer> origins = new HashMap<>();

  private final Map<Kernel, Quotient> entries = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The indices that the option {@code period} names. */
  private final Set<Kernel> periodic;

  private final boolean haveDirections;

  Sites(NamedArguments options, Algebra algebra) {
    this.algebra = algebra;
    this.exact = Arithmetic.exact(algebra.arithmetic().order());
    Map<Kernel, Quotient> sites = options.pairs("sites", "{j=x}");
    Map<Kernel, Quotient> given = options.pairs("period", "{j=2}");
    List<Kernel> space = options.names("space");
    names = new ArrayList<>(sites.keySet());
    periodic = given.keySet();
    dimensions = space.size();
    frame = new LatticeFrame(options);
    periods = new int[names.size()];
    int[] last = new int[names.size()];
    long count = 1;
    for (int axis = 0; axis < periods.length; axis++) {
      Quotient period = given.getOrDefault(names.get(axis), Quotient.ONE);
      if (!period.isInt() || period.intValue() < 1) {
        throw NamedArguments.wrong("period", "a positive whole number of sites", period);
      }
      periods[axis] = period.intValue();
      last[axis] = periods[axis] - 1;
      count *= periods[axis];
      if (count > MOST_SITES) {
        throw new GlmError("a period of the lattice may have at most " + MOST_SITES + " sites");
      }
    }
    haveDirections = options.has("across") || !names.containsAll(periodic);
    if (names.isEmpty() || !Collections.disjoint(space, periodic)) {
      throw new GlmError(
          "a lattice needs its indices in sites and period, as in sites={j=x}, period={j=2}");
    }
    cell = new MultiIndex(last).box();
  }

  /** Whether each site has a cross-section of its own. */
  boolean haveDirections() {
    return haveDirections;
  }

  List<MultiIndex> cell() {
    return cell;
  }

  Kernel name(int axis) {
    return names.get(axis);
  }

  int period(int axis) {
    return periods[axis];
  }

  /** Whether a kernel means nothing until a site is chosen. */
  boolean needsSite(Kernel kernel) {
    return names.contains(kernel) || fields.contains(kernel);
  }

  /** The coefficients that have been read, and their values. */
  List<Equation> tables() {
    List<Kernel> read = new ArrayList<>(entries.keySet());
    read.sort(algebra.arithmetic().order());
    List<Equation> tables = new ArrayList<>();
    for (Kernel entry : read) {
      tables.add(0, new Equation(entry.value(), entries.getOrDefault(entry, Quotient.ZERO)));
    }
    return tables;
  }

  Set<String> subscriptedNames() {
    Set<String> subscripted = new HashSet<>();
    for (Kernel head : axes.keySet()) {
      subscripted.add(head.name());
    }
    return subscripted;
  }

  /** Finds the fields, and the subscripts that are sites. */
  void learn(List<Equation> written, Value amplitudes) {
    Value equations = ListValue.of(written);
    learnSubscripts(equations);
    learnSubscripts(amplitudes);
    List<Kernel> derivatives = new ArrayList<>();
    Variables.addCalls(equations, "df", derivatives);
    derivatives.forEach(derivative -> fieldsUnder(derivative).forEach(this::addField));
    if (fields.isEmpty()) {
      throw new GlmError(
          "a lattice needs the time derivative of a field at a site, such as df(c(j),t), or a step such as"
              + " c(j,t+1); take a symbolic factor outside the derivative");
    }
    // An element with no value that stands alone on the left, as a flux does, is a field too.
    for (Equation equation : written) {
      Kernel left = ((Quotient) equation.left()).asKernel();
      if (left != null && axes.containsKey(left.head()) && !isTable(left)) {
        addField(left);
      }
    }
  }

  private void addField(Kernel field) {
    fields.add(field.head());
    int[] last = new int[field.arguments().size()];
    for (int i = 0; i < last.length; i++) {
      last[i] = Math.max(FIXED, i - (last.length - names.size()));
    }
    axes.putIfAbsent(field.head(), last);
  }

  /** An equation at one site, where fields remember how far they are from the equation's own. */
  Value shifted(Value equation, MultiIndex site) {
    frame.requirePositionsOf(fields);
    List<Kernel> derivatives = new ArrayList<>();
    Variables.addCalls(equation, "df", derivatives);
    Kernel own =
        derivatives.stream()
            .flatMap(derivative -> Kernels.within(derivative.argument(0)).stream())
            .filter(element -> fields.contains(element.head()))
            .min(algebra.arithmetic().order())
            .orElse(names.get(0));
    return at(site, own).of(equation);
  }

  /** The elements that are differentiated alone, or with only constants and tables as factors. */
  private List<Kernel> fieldsUnder(Kernel derivative) {
    List<Kernel> found = new ArrayList<>();
    Polynomial top =
        derivative.arguments().get(0) instanceof Quotient q ? q.numerator() : Polynomial.ZERO;
    for (int i = 0; i < top.size(); i++) {
      List<Kernel> elements = new ArrayList<>();
      for (Kernel factor : top.term(i).kernels()) {
        if (factor.isCallOf("df")
            || factor.arguments().size() >= names.size() && !isTable(factor)) {
          elements.add(factor);
        }
      }
      if (elements.size() == 1 && !elements.get(0).isCallOf("df")) {
        found.addAll(elements);
      }
    }
    return found;
  }

  /** Whether the name of an element has a value at site 1, as no field has. */
  private boolean isTable(Kernel element) {
    int[] along = axes.get(element.head());
    List<Value> subscripts = new ArrayList<>(element.arguments());
    for (int i = 0; along != null && i < along.length; i++) {
      if (along[i] != FIXED) {
        subscripts.set(i, Quotient.ONE);
      }
    }
    return along != null && filling(algebra.kernels().call(element.head(), subscripts)) != 0;
  }

  private void learnSubscripts(Value value) {
    if (value instanceof Compound compound) {
      for (Value part : compound.parts()) {
        learnSubscripts(part);
      }
    } else if (value instanceof Quotient scalar) {
      List<Kernel> unknowns = new ArrayList<>();
      Evaluator.addUnknowns(scalar, unknowns);
      for (Kernel kernel : unknowns) {
        for (int i = 0; i < kernel.arguments().size(); i++) {
          learnSubscripts(kernel.arguments().get(i));
          if (!kernel.isCallOf("df") && !Measurement.isWrittenAs(kernel)) {
            learnSubscript(kernel, i);
          }
        }
      }
    }
  }

  private void learnSubscript(Kernel call, int index) {
    for (int axis = 0; axis < names.size(); axis++) {
      if (call.arguments().get(index) instanceof Quotient subscript
          && subscript.contains(names.get(axis))) {
        int[] fixed = new int[call.arguments().size()];
        Arrays.fill(fixed, FIXED);
        int[] known = axes.getOrDefault(call.head(), fixed);
        if (known.length != fixed.length) {
          throw new GlmError(call.name() + " does not always have the same number of subscripts");
        }
        boolean plain = exact.subtract(subscript, names.get(axis).value()).isNumber();
        boolean agrees =
            known[index] == FIXED || known[index] >= 0 && periods[known[index]] == periods[axis];
        known[index] = plain && agrees ? axis : COMPUTED;
        axes.put(call.head(), known);
      }
    }
  }

  /** Reads expressions at one site. */
  KernelReplacement at(MultiIndex site) {
    return at(site, null);
  }

  private KernelReplacement at(MultiIndex site, @Nullable Kernel own) {
    return new KernelReplacement(algebra) {
      @Override
      protected @Nullable Quotient replacement(Kernel kernel) {
        int[] along = axes.get(kernel.head());
        if (along == null) {
          int axis = names.indexOf(kernel);
          return axis < 0 ? null : Quotient.of(site.get(axis));
        }
        List<Value> subscripts = parts(kernel.arguments());
        for (int i = 0; kernel.isName() && own == null && i < along.length && along[i] >= 0; i++) {
          subscripts.add(Quotient.of(site.get(along[i])));
        }
        if (subscripts.size() != along.length) {
          throw new GlmError(
              NamedArguments.brief(kernel.value())
                  + " needs "
                  + along.length
                  + " subscripts, for its site");
        }
        Kernel element = algebra.kernels().call(kernel.head(), subscripts);
        if (!fields.contains(kernel.head())) {
          Kernel entry = wrapped(element, along, origin(element, along));
          Quotient value = read(entry);
          if (value.asKernel() != entry) {
            entries.put(entry, value);
          }
          return value;
        }
        return own != null
            ? shifted(element, along, site, own)
            : wrapped(element, along, 0).value();
      }
    };
  }

  private Quotient shifted(Kernel field, int[] along, MultiIndex site, Kernel own) {
    Value[] arguments = new Value[dimensions + 1];
    Arrays.fill(arguments, Quotient.ZERO);
    arguments[0] = wrapped(field, along, 0).value();
    boolean moved = false;
    for (int i = 0; i < along.length; i++) {
      if (along[i] == COMPUTED) {
        throw new GlmError(
            "a site of the field " + field.name() + " must be its index plus a number");
      }
      if (along[i] == FIXED) {
        continue;
      }
      int shift =
          (halves(field, i) - 2 * site.get(along[i])) * frame.ticksInAHalf()
              + frame.offset(field, along[i])
              - frame.offset(own, along[i]);
      if (shift != 0) {
        arguments[frame.slot(along[i]) + 1] = Quotient.of(shift);
        moved = true;
      }
    }
    return moved
        ? algebra.kernels().call(KernelReplacement.SHIFT, arguments).value()
        : (Quotient) arguments[0];
  }

  /** Twice a subscript, which may lie midway between two sites. */
  private int halves(Kernel element, int index) {
    if (element.arguments().get(index) instanceof Quotient subscript
        && exact.add(subscript, subscript).isInt()) {
      return exact.add(subscript, subscript).intValue();
    }
    throw new GlmError(
        NamedArguments.brief(element.value())
            + " is neither at a site of the lattice nor midway between two");
  }

  private static Quotient fromHalves(int halves) {
    return Quotient.of(Rational.of(halves, 2));
  }

  /** The same element in the period that starts at an origin. */
  private Kernel wrapped(Kernel element, int[] along, int origin) {
    List<Value> subscripts = new ArrayList<>(element.arguments());
    for (int i = 0; i < along.length; i++) {
      if (along[i] >= 0) {
        int within = Math.floorMod(halves(element, i) - 2 * origin, 2 * periods[along[i]]);
        subscripts.set(i, fromHalves(2 * origin + within));
      }
    }
    return algebra.kernels().call(element.head(), subscripts);
  }

  private Kernel moved(Kernel element, int[] along, MultiIndex site) {
    List<Value> subscripts = new ArrayList<>(element.arguments());
    for (int i = 0; i < along.length; i++) {
      if (along[i] >= 0) {
        subscripts.set(
            i, fromHalves(2 * site.get(along[i]) + Math.floorMod(halves(element, i), 2)));
      }
    }
    return algebra.kernels().call(element.head(), subscripts);
  }

  /**
   * A matrix counts from 1. So does an array or operator that was filled from 1, and not from 0.
   */
  private int origin(Kernel element, int[] along) {
    Kernel table = moved(element, along, cell.get(0));
    Integer origin = origins.get(table);
    if (origin == null) {
      int advantage = 0;
      for (MultiIndex site : cell) {
        Kernel entry = moved(element, along, site);
        advantage += filling(wrapped(entry, along, 1)) - filling(entry);
      }
      origin = advantage > 0 ? 1 : 0;
      origins.put(table, origin);
      for (MultiIndex site : cell) {
        checkRepeats(wrapped(moved(element, along, site), along, origin), along);
      }
    }
    return origin;
  }

  /** A table is read modulo the period, which should not hide any of its values. */
  private void checkRepeats(Kernel entry, int[] along) {
    for (int i = 0; i < along.length; i++) {
      if (along[i] < 0) {
        continue;
      }
      String index = names.get(along[i]).name();
      if (!periodic.contains(names.get(along[i]))) {
        throw new GlmError(
            entry.name()
                + " varies with "
                + index
                + ", so the lattice needs a period, as in period={"
                + index
                + "=2}");
      }
      List<Value> subscripts = new ArrayList<>(entry.arguments());
      subscripts.set(i, fromHalves(halves(entry, i) + 2 * periods[along[i]]));
      Kernel next = algebra.kernels().call(entry.head(), subscripts);
      if (filling(next) == 2 && !read(next).equals(read(entry))) {
        warnings.add(
            "the period "
                + index
                + "="
                + periods[along[i]]
                + " does not fit the values of "
                + entry.name()
                + ", so those beyond the first period are left out");
      }
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** How surely an element was assigned: an array's elements start at zero. */
  private int filling(Kernel element) {
    try {
      Quotient value = read(element);
      return value.asKernel() == element ? 0 : value.isZero() ? 1 : 2;
    } catch (GlmError outOfRange) {
      return -MOST_SITES;
    }
  }

  private Quotient read(Kernel element) {
    return algebra.simplify(element.value());
  }
}
