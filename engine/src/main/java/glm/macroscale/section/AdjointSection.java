package glm.macroscale.section;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.base.error.GlmError;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.problem.Derivative;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.LinearForm;
import glm.macroscale.problem.LinearFunctional;
import glm.macroscale.problem.Measurement;
import glm.macroscale.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The operators of a {@link CrossSection}, transposed by integrating by parts.
 *
 * <p>A <em>multiplier</em> has a profile for each equation and then each condition, in the rows
 * {@code function*relations+relation}. It is integrated against them over intervals and lines, and
 * averaged over periods. A <em>functional</em> is what that makes of the states: for each, a
 * density and a weight for each derivative at each end of a layer, in rows {@code
 * function*slots+slot}.
 */
public final class AdjointSection {
  /** The place of a density. Layer p starts at the place 2p and ends at 2p+1. */
  private static final int INSIDE = -1;

  /** A weight on a derivative of a state at one end of a layer. */
  public record PointMass(int layer, boolean atEnd, int order, Column weight) {}

  private final CrossSection section;
  private final ProfileSpace space;
  private final Field field;
  private final Problem problem;
  private final Arithmetic exact;

  /** The one direction that has walls or layers. */
  private final @Nullable Direction walled;

  private final int layers;

  /** One more than the highest derivative along it. */
  private final int depth;

  private final int slots;
  private final List<Quotient> clearings = new ArrayList<>();
  private final Map<List<Object>, Column> images = new HashMap<>();

  /** For a problem with no {@link #obstacle}. */
  public AdjointSection(CrossSection section) {
    this.section = section;
    this.space = section.space();
    this.field = section.field();
    this.problem = space.problem();
    this.exact = field.arithmetic();
    Direction along = walled(problem).stream().findFirst().orElse(null);
    walled = along;
    layers = along == null ? 0 : along.pieces(exact).size();
    depth =
        1
            + problem.forms().stream()
                .flatMap(form -> form.terms().keySet().stream())
                .mapToInt(derivative -> along == null ? 0 : along.order(derivative))
                .max()
                .orElse(0);
    slots = section.states() * (1 + 2 * layers * depth);
    for (int equation = 0; equation < section.states(); equation++) {
      clearings.add(clearing(equation));
    }
  }

  private static List<Direction> walled(Problem problem) {
    return problem.geometry().directions().stream()
        .filter(own -> own.shape() == Direction.Shape.INTERVAL || !own.layers().isEmpty())
        .toList();
  }

  /** Why a problem has no adjoint here, as a clause; empty if it has. */
  public static String obstacle(Problem problem) {
    return walled(problem).size() > 1 || !problem.geometry().walls().isEmpty()
        ? "the cross-section has walls in two directions"
        : "";
  }

  /** A pipe's equation is cleared of its 1/r too, so that its multiplier is finite on the axis. */
  private Quotient clearing(int equation) {
    Quotient clearing = section.multiplier(equation);
    if (walled != null && !problem.weight(walled).isOne()) {
      for (Quotient coefficient : section.system().equations().get(equation).terms().values()) {
        Quotient bottom = Quotient.of(exact.multiply(clearing, coefficient).denominator());
        clearing =
            problem.variables().isConstant(bottom) ? clearing : exact.multiply(clearing, bottom);
      }
    }
    return clearing;
  }

  /** The direction that has walls or layers, or null. */
  public @Nullable Direction walled() {
    return walled;
  }

  private int relations() {
    return section.states() + section.system().conditions().size();
  }

  /** The rows of a multiplier for some functions. That of a condition is uniform between walls. */
  public Set<Integer> rows(Set<Integer> functions) {
    Set<Integer> rows = new TreeSet<>();
    for (int function : functions) {
      for (int relation = 0; relation < relations(); relation++) {
        boolean uniform = walled != null && relation >= section.states();
        int own = uniform ? space.tuples().with(function, wallBasis(), 0) : function;
        rows.add(own * relations() + relation);
      }
    }
    return rows;
  }

  private int wallBasis() {
    return space.basisOf(Objects.requireNonNull(walled).variable());
  }

  /** The function that a row of a functional belongs to. */
  public int functionOf(int row) {
    return row / slots;
  }

  /** A multiplier times L_k (time 0) or -B_k (time 1). */
  public Column apply(int time, MultiIndex k, Column multiplier) {
    ColumnSum sum = new ColumnSum(field);
    for (int entry = 0; entry < multiplier.size(); entry++) {
      int row = multiplier.row(entry);
      Column image = images.computeIfAbsent(List.of(time, k, row), key -> image(time, k, row));
      sum.add(image, multiplier, entry);
    }
    return sum.total();
  }

  private Column image(int time, MultiIndex k, int row) {
    Transposition terms = new Transposition(time, k);
    Column function = Column.unit(row / relations());
    int relation = row % relations();
    if (relation < section.states()) {
      terms.add(
          section.system().equations().get(relation), clearings.get(relation), function, INSIDE);
    } else {
      Column weight = walled == null ? function : space.uniform(function, wallBasis());
      section
          .system()
          .conditions()
          .get(relation - section.states())
          .forEach(probe -> terms.add(probe, weight));
    }
    return terms.sum.total();
  }

  /** An amplitude, as a functional. */
  public Column amplitude(List<LinearFunctional> probes) {
    Transposition terms = new Transposition(0, MultiIndex.zero(problem.dimensions()));
    for (LinearFunctional probe : probes) {
      if (probe.where().kind() == Measurement.Kind.MEAN) {
        terms.add(probe.form(), Quotient.ONE, averaging(), INSIDE);
      } else {
        terms.add(probe, perLength(space.one()));
      }
    }
    return terms.sum.total();
  }

  /** The density that takes the mean. */
  public Column averaging() {
    if (walled == null) {
      return space.one();
    }
    Column weight = space.of(problem.weight(walled));
    return field.scale(weight, field.invert(space.number(integral(weight, walled))));
  }

  private Column perLength(Column profile) {
    return walled == null ? profile : perLength(profile, walled);
  }

  private Column perLength(Column profile, Direction along) {
    return field.scale(
        profile, field.invert(field.of(exact.subtract(along.upper(), along.lower()))));
  }

  private Column integral(Column profile, Direction along) {
    return space.measure(profile, new Measurement(Measurement.Kind.INTEGRAL, along, Quotient.ZERO));
  }

  /** Integrated along the walled direction and any lines, and averaged along the others. */
  private Scalar total(Column profile) {
    Column rest = profile;
    for (Direction direction : problem.geometry().directions()) {
      boolean integrated = direction.equals(walled) || direction.shape() == Direction.Shape.LINE;
      rest = integrated ? integral(rest, direction) : rest;
    }
    return space.number(rest);
  }

  /** From inside the layer. */
  private Column valueAt(Column profile, int place) {
    Direction along = Objects.requireNonNull(walled);
    if (place == 0 || place == 2 * layers - 1) {
      Quotient end = place == 0 ? along.lower() : along.upper();
      return space.measure(profile, new Measurement(Measurement.Kind.AT, along, end));
    }
    Column jump =
        space.measure(
            space.times(profile, space.inLayer(Quotient.ONE, place / 2)),
            new Measurement(Measurement.Kind.JUMP, along, Quotient.of((place - 1) / 2)));
    return place % 2 == 0 ? jump : negated(jump);
  }

  private Column negated(Column profile) {
    return field.scale(profile, Scalar.MINUS_ONE);
  }

  private int slot(int state, int place, int order) {
    return state + section.states() * (place == INSIDE ? 0 : 1 + place * depth + order);
  }

  /** The density of a functional for one state. */
  public Column density(Column functional, int state) {
    return functional.gather(slots, slot(state, INSIDE, 0), Integer.MAX_VALUE);
  }

  /** The rest of a functional for one state. */
  public List<PointMass> pointMasses(Column functional, int state) {
    List<PointMass> masses = new ArrayList<>();
    for (int place = 0; place < 2 * layers; place++) {
      for (int order = 0; order < depth; order++) {
        Column weight = functional.gather(slots, slot(state, place, order), Integer.MAX_VALUE);
        if (!weight.isZero()) {
          masses.add(new PointMass(place / 2, place % 2 == 1, order, weight));
        }
      }
    }
    return masses;
  }

  /** What a functional makes of a profile of all the states. */
  public Scalar value(Column functional, Column profile) {
    ColumnSum sum = new ColumnSum(field);
    for (int state = 0; state < section.states(); state++) {
      Column own = section.component(profile, state);
      space.addProduct(density(functional, state), own, sum);
      for (PointMass mass : pointMasses(functional, state)) {
        Column derivative = own;
        for (int step = 0; step < mass.order(); step++) {
          derivative = space.derivative(derivative, Objects.requireNonNull(walled).variable());
        }
        Column value = valueAt(derivative, 2 * mass.layer() + (mass.atEnd() ? 1 : 0));
        space.addProduct(perLength(mass.weight()), value, sum);
      }
    }
    return total(sum.total());
  }

  /** Collects the functional of some weighted forms, for one power of d and of the slow d/dt. */
  private final class Transposition {
    private final int time;
    private final MultiIndex k;
    private final ColumnSum sum = new ColumnSum(field);

    Transposition(int time, MultiIndex k) {
      this.time = time;
      this.k = k;
    }

    /** A form times a factor, under a density or under a weight at a place. */
    void add(LinearForm form, Quotient factor, Column weight, int place) {
      form.terms()
          .forEach(
              (derivative, coefficient) -> {
                Scalar share = section.share(derivative, time, k);
                if (!share.isZero()) {
                  Column product = times(weight, exact.multiply(factor, coefficient), place);
                  add(derivative, field.scale(product, share), place);
                }
              });
      for (LinearForm.Nonlocal term : form.nonlocal()) {
        Column product = times(weight, exact.multiply(factor, term.coefficient()), place);
        Measurement where = term.functional().where();
        if (place == INSIDE) {
          add(term.functional(), product);
        } else if (where.removes(Objects.requireNonNull(walled))) {
          add(term.functional(), perLength(product));
        } else {
          add(term.functional().form(), Quotient.ONE, integrated(product, where), place);
        }
      }
    }

    private Column times(Column weight, Quotient coefficient, int place) {
      Column factor = space.of(coefficient);
      return space.times(weight, place == INSIDE ? factor : valueAt(factor, place));
    }

    /** A measurement under a density. */
    void add(LinearFunctional measured, Column density) {
      Measurement where = measured.where();
      LinearForm form = measured.form();
      if (where.kind() == Measurement.Kind.PLAIN) {
        add(form, Quotient.ONE, density, INSIDE);
      } else if (where.kind() == Measurement.Kind.MEAN) {
        add(form, Quotient.ONE, field.scale(averaging(), total(density)), INSIDE);
      } else if (walled == null
          || !where.removes(walled)
          || where.kind() == Measurement.Kind.INTEGRAL) {
        add(form, Quotient.ONE, integrated(density, where), INSIDE);
      } else if (where.kind() == Measurement.Kind.JUMP) {
        int before = where.position().intValue();
        Column weight = integral(density, walled);
        add(form, Quotient.ONE, weight, 2 * ((before + 1) % layers));
        add(form, Quotient.ONE, negated(weight), 2 * before + 1);
      } else {
        add(form, Quotient.ONE, integral(density, walled), place(where, walled));
      }
    }

    /** An integral over a whole direction is its own transpose. */
    private Column integrated(Column weight, Measurement where) {
      if (where.kind() != Measurement.Kind.INTEGRAL) {
        throw interior();
      }
      return space.measure(weight, where);
    }

    private int place(Measurement where, Direction along) {
      if (where.position().equals(along.lower())) {
        return 0;
      }
      for (int layer = 0; layer < layers; layer++) {
        Layer piece = along.pieces(exact).get(layer);
        if (where.position().equals(exact.add(piece.start(), piece.width()))) {
          return 2 * layer + 1;
        }
      }
      throw interior();
    }

    private GlmError interior() {
      return new GlmError(
          "the adjoint has no closed form, since a field is taken at a point that is no wall");
    }

    /** One derivative of a state. Along a period or a line it moves over with no end terms. */
    private void add(Derivative derivative, Column weight, int place) {
      int state = derivative.field();
      Column rest = weight;
      int order = 0;
      boolean uniform = false;
      for (Direction direction : problem.geometry().directions()) {
        int steps = section.fastOrder(derivative, direction, time, k);
        boolean still = problem.isUniform(section.system().states().get(state).field(), direction);
        if (still && steps > 0) {
          return;
        }
        if (direction.equals(walled)) {
          order = steps;
          uniform = still;
        } else if (still) {
          rest = perLength(integral(rest, direction), direction);
        } else {
          for (int step = 0; step < steps; step++) {
            rest = negated(space.derivative(rest, direction.variable()));
          }
        }
      }
      if (uniform) {
        put(
            state,
            INSIDE,
            0,
            perLength(place == INSIDE ? integral(rest, Objects.requireNonNull(walled)) : rest));
      } else if (place == INSIDE) {
        byParts(state, order, rest);
      } else {
        put(state, place, order, rest);
      }
    }

    private void byParts(int state, int order, Column density) {
      Column rest = density;
      for (int left = order - 1; left >= 0; left--) {
        for (int place = 0; place < 2 * layers; place++) {
          Column value = valueAt(rest, place);
          put(state, place, left, place % 2 == 1 ? value : negated(value));
        }
        rest = negated(space.derivative(rest, Objects.requireNonNull(walled).variable()));
      }
      put(state, INSIDE, 0, rest);
    }

    private void put(int state, int place, int order, Column weight) {
      sum.add(weight.spread(slots, slot(state, place, order)));
    }
  }
}
