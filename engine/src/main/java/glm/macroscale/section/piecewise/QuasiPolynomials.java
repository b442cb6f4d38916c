package glm.macroscale.section.piecewise;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Quotient;
import glm.macroscale.exact.Column;
import glm.macroscale.exact.ColumnSum;
import glm.macroscale.exact.Field;
import glm.macroscale.exact.Scalar;
import glm.macroscale.section.ExactValues;
import glm.macroscale.section.NoClosedForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sums of {@code z^p log(z)^k exp(a z) cos(b z)} and of the like with a sine, as columns. They are
 * numbered as they are met, from the constant 1, and each after those with a lower p or k.
 */
final class QuasiPolynomials {
  /**
   * What a derivative does not change.
   *
   * @param offset the part of p that is no whole number
   * @param rate a
   * @param wave b, with its sign taken out
   */
  record Family(Quotient offset, Quotient rate, Quotient wave) {
    static final Family PLAIN = new Family(Quotient.ZERO, Quotient.ZERO, Quotient.ZERO);

    // The generated methods would take longer to link than a small derivation takes to run.
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Family other
          && offset.equals(other.offset)
          && rate.equals(other.rate)
          && wave.equals(other.wave);
    }

    @Override
    public int hashCode() {
      return (offset.hashCode() * 31 + rate.hashCode()) * 31 + wave.hashCode();
    }

    boolean isAlgebraic() {
      return rate.isZero() && wave.isZero();
    }
  }

  /** One function; {@code power} is the whole part of p. */
  record Member(Family family, int power, int logs, boolean sine) {

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Member other
          && family.equals(other.family)
          && power == other.power
          && logs == other.logs
          && sine == other.sine;
    }

    @Override
    public int hashCode() {
      return ((family.hashCode() * 31 + power) * 31 + logs) * 31 + (sine ? 1 : 0);
    }

    Member with(int otherPower, int otherLogs, boolean otherSine) {
      return new Member(family, otherPower, otherLogs, otherSine);
    }
  }

  private final Field field;
  private final Arithmetic exact;
  private final ExactValues values;
  private final List<Member> members = new ArrayList<>();
  private final Map<Member, Integer> numbers = new HashMap<>();
  private final Map<Integer, Column> antiderivatives = new HashMap<>();
  private final Map<Quotient, List<Scalar>> powers = new HashMap<>();

  QuasiPolynomials(Field field, ExactValues values) {
    this.field = field;
    this.exact = field.arithmetic();
    this.values = values;
    number(new Member(Family.PLAIN, 0, 0, false));
  }

  Member member(int function) {
    return members.get(function);
  }

  int number(Member member) {
    Integer number = numbers.get(member);
    if (number == null) {
      if (member.power() > 0) {
        number(member.with(member.power() - 1, member.logs(), member.sine()));
      }
      if (member.logs() > 0) {
        number(member.with(member.power(), member.logs() - 1, member.sine()));
      }
      number = members.size();
      members.add(member);
      numbers.put(member, number);
    }
    return number;
  }

  /** Any one of the functions, whatever the sign of its wavenumber. */
  Column of(Quotient power, int logs, Quotient rate, Quotient wave, boolean sine) {
    Quotient b = normal(wave);
    if (b.isZero() && sine) {
      return Column.ZERO;
    }
    Quotient p = normal(power);
    int whole = p.isNumber() ? p.rational().floor().intValueExact() : 0;
    Family family =
        new Family(
            exact.subtract(p, Quotient.of(whole)), normal(rate), b.signum() < 0 ? b.negate() : b);
    Column function = Column.unit(number(new Member(family, whole, logs, sine)));
    return sine && b.signum() < 0 ? field.scale(function, Scalar.MINUS_ONE) : function;
  }

  Column power(Quotient exponent) {
    return of(exponent, 0, Quotient.ZERO, Quotient.ZERO, false);
  }

  private Quotient normal(Quotient value) {
    return value.isNumber() ? value : field.value(field.of(value));
  }

  private Quotient exponent(Member member) {
    return exact.add(member.family().offset(), Quotient.of(member.power()));
  }

  Column times(int first, int second) {
    Member f = member(first);
    Member g = member(second);
    int power = f.power() + g.power();
    int logs = f.logs() + g.logs();
    if (f.family().equals(Family.PLAIN) || g.family().equals(Family.PLAIN)) {
      return Column.unit(
          number(
              (f.family().equals(Family.PLAIN) ? g : f).with(power, logs, f.sine() || g.sine())));
    }
    Quotient p = exact.add(exponent(f), exponent(g));
    Quotient rate = exact.add(f.family().rate(), g.family().rate());
    boolean sine = f.sine() != g.sine();
    Scalar half = field.fraction(BigInteger.ONE, BigInteger.TWO);
    return new ColumnSum(field)
        .add(
            of(p, logs, rate, exact.add(f.family().wave(), g.family().wave()), sine),
            f.sine() && g.sine() ? half.negate() : half)
        .add(
            of(p, logs, rate, exact.subtract(f.family().wave(), g.family().wave()), sine),
            !f.sine() && g.sine() ? half.negate() : half)
        .total();
  }

  @Nullable Integer reciprocal(int function) {
    Member f = member(function);
    return f.logs() > 0 || !f.family().wave().isZero()
        ? null
        : of(exponent(f).negate(), 0, f.family().rate().negate(), Quotient.ZERO, false).row(0);
  }

  Column derivative(int function) {
    Member f = member(function);
    Scalar wave = field.of(f.family().wave());
    ColumnSum sum = new ColumnSum(field).add(function, field.of(f.family().rate()));
    add(sum, f.with(f.power(), f.logs(), !f.sine()), f.sine() ? wave : wave.negate());
    add(sum, f.with(f.power() - 1, f.logs(), f.sine()), field.of(exponent(f)));
    add(sum, f.with(f.power() - 1, f.logs() - 1, f.sine()), Scalar.of(f.logs()));
    return sum.total();
  }

  private void add(ColumnSum sum, Member member, Scalar weight) {
    if (!weight.isZero()) {
      sum.add(number(member), weight);
    }
  }

  Column antiderivative(int function) {
    Column known = antiderivatives.get(function);
    if (known == null) {
      Member f = member(function);
      known = f.family().isAlgebraic() ? ofAlgebraic(f) : ofExponential(f);
      antiderivatives.put(function, known);
    }
    return known;
  }

  /** By parts, which lowers the power of the logarithm. */
  private Column ofAlgebraic(Member f) {
    Scalar next = field.add(field.of(exponent(f)), Scalar.ONE);
    if (next.isZero()) {
      return field.scale(
          Column.unit(number(f.with(0, f.logs() + 1, false))),
          field.invert(Scalar.of(f.logs() + 1)));
    }
    ColumnSum sum =
        new ColumnSum(field).add(number(f.with(f.power() + 1, f.logs(), false)), Scalar.ONE);
    if (f.logs() > 0) {
      sum.add(antiderivative(number(f.with(f.power(), f.logs() - 1, false))), Scalar.of(-f.logs()));
    }
    return field.scale(sum.total(), field.invert(next));
  }

  /** By parts, which lowers the power. */
  private Column ofExponential(Member f) {
    if (f.logs() > 0 || f.power() < 0 || !f.family().offset().isZero()) {
      throw new NoClosedForm(
          "an exponential or sine times a root, pole or logarithm has no elementary integral across the section");
    }
    Scalar a = field.of(f.family().rate());
    Scalar b = field.of(f.family().wave());
    Scalar inverse = field.invert(field.add(field.multiply(a, a), field.multiply(b, b)));
    ColumnSum sum = new ColumnSum(field);
    for (boolean sine : new boolean[] {false, true}) {
      Scalar weight = field.multiply(inverse, sine == f.sine() ? a : sine ? b : b.negate());
      add(sum, f.with(f.power(), 0, sine), weight);
      if (f.power() > 0 && !weight.isZero()) {
        sum.add(
            antiderivative(number(f.with(f.power() - 1, 0, sine))),
            field.multiply(weight, Scalar.of(-f.power())));
      }
    }
    return sum.total();
  }

  /** The value of a sum where z is a constant or an expression. */
  Scalar value(Column sum, Quotient z) {
    ColumnSum total = new ColumnSum(field);
    for (int entry = 0; entry < sum.size(); entry++) {
      total.add(field.scale(Column.unit(0), value(member(sum.row(entry)), z)), sum, entry);
    }
    return field.get(total.total(), 0);
  }

  private Scalar value(Member f, Quotient z) {
    if (z.isZero()) {
      return atOrigin(f);
    }
    Scalar value = f.power() < 0 ? field.invert(power(z, -f.power())) : power(z, f.power());
    if (f.logs() > 0) {
      value = field.multiply(value, field.power(values.log(z), f.logs()));
    }
    if (!f.family().equals(Family.PLAIN)) {
      value = field.multiply(value, values.power(z, f.family().offset()));
      value = field.multiply(value, values.exp(exact.multiply(f.family().rate(), z)));
      value =
          field.multiply(
              value, values.circle(exact.multiply(f.family().wave(), z)).get(f.sine() ? 1 : 0));
    }
    return value;
  }

  /** A symbolic exponent is taken to be great enough. */
  private Scalar atOrigin(Member f) {
    Quotient p = exponent(f);
    if (p.isNumber() && (p.signum() < 0 || p.isZero() && f.logs() > 0)) {
      throw new NoClosedForm(
          "a profile or its integral is infinite at an end of the cross-section");
    }
    return p.isZero() && !f.sine() ? Scalar.ONE : Scalar.ZERO;
  }

  private Scalar power(Quotient z, int exponent) {
    List<Scalar> known =
        powers.computeIfAbsent(z, absent -> new ArrayList<>(List.of(Scalar.ONE, field.of(z))));
    while (known.size() <= exponent) {
      known.add(field.multiply(known.get(known.size() - 1), known.get(1)));
    }
    return known.get(exponent);
  }
}
