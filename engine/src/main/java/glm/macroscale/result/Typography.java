package glm.macroscale.result;

import glm.algebra.number.Rational;
import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Factorisation;
import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Monomial;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.TermTable;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.base.switches.Switch;
import glm.base.switches.Switches;
import glm.domain.kernel.Kernels;
import glm.macroscale.problem.Variables;
import glm.output.latex.Lexicon;
import glm.output.print.Forms;
import glm.output.print.OneLine;
import glm.output.print.Shaper;
import glm.output.print.Style;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Arranges expressions as a paper would: a term for each derivative, the lowest first. */
final class Typography {
  /** Longer polynomials are not worth factorising for show. */
  private static final int MOST_FACTORISED = 300;

  /** In characters. */
  private static final int LONGEST_IN_FRACTION = 48;

  /** In bits. A fraction whose parts are both longer is shown as a decimal. */
  private static final int LONGEST_FRACTION = 130;

  private static final MathContext SHOWN = new MathContext(12);

  private final Arithmetic exact;
  private final Set<Kernel> heads = new HashSet<>();
  private final List<Kernel> small;
  private final Lexicon lexicon;
  private final Shaper shaper;
  private boolean shortened;

  /** Whether the model is numerical, so that its decimals are shown as such. */
  private final boolean inDecimals;

  /**
   * Arranges by the fields and amplitudes, and in rising powers of the small parameters.
   *
   * @param lexicon has the abbreviations for coefficients
   */
  Typography(
      List<Kernel> unknowns,
      List<Kernel> small,
      Arithmetic exact,
      Lexicon lexicon,
      boolean inDecimals) {
    this.inDecimals = inDecimals;
    this.exact = exact;
    this.small = small;
    this.lexicon = lexicon;
    for (Kernel unknown : unknowns) {
      heads.add(unknown.head());
    }
    Switches switches = new Switches();
    switches.set(Switch.ALLFAC, false);
    this.shaper = new Shaper(new Style(switches));
  }

  /** One equation alone, or several as a list. */
  Form ofAll(List<Equation> equations) {
    List<Form> forms = equations.stream().map(this::of).toList();
    return forms.size() == 1 ? forms.get(0) : Form.node("list", forms);
  }

  /** That a value is positive, with its negative terms on the right. */
  Form positive(Quotient value) {
    Polynomial top = value.numerator();
    Polynomial below = Polynomial.ZERO;
    for (int i = 0; i < top.size() && value.hasNumericDenominator(); i++) {
      below = top.signum(i) < 0 ? below.minus(top.term(i)) : below;
    }
    Quotient right = exact.quotient(below, value.denominator());
    return Form.node("greaterp", of((Value) exact.add(value, right)), of((Value) right));
  }

  /** Terms are collected by these kernels. */
  private boolean isUnknown(Kernel kernel) {
    return heads.contains(kernel.head())
        || !kernel.isName() && List.of("df", "z", "zr", "mean", "at").contains(kernel.name());
  }

  Form of(Value value) {
    if (value instanceof Equation equation) {
      return Form.node("equal", of(equation.left()), of(equation.right()));
    }
    return value instanceof Quotient scalar && !scalar.isZero() ? of(scalar) : shaper.shape(value);
  }

  private Form of(Quotient value) {
    Map<Monomial, Quotient> byUnknowns =
        collected(value, kernel -> isUnknown(kernel) && !value.denominator().contains(kernel));
    // Terms under the same convolutions are bracketed together, as in the paper.
    Map<List<Form>, List<Form>> byHistory = new LinkedHashMap<>();
    for (Map.Entry<Monomial, Quotient> entry : byUnknowns.entrySet()) {
      List<Form> history = new ArrayList<>();
      Monomial inner = entry.getKey();
      while (inner.size() == 1 && inner.exponent(0) == 1 && isConvolution(inner.kernel(0))) {
        history.addAll(
            0, List.of(of(inner.kernel(0).argument(1)), of(inner.kernel(0).argument(2))));
        inner = inner.kernel(0).argument(0).numerator().monomial(0);
      }
      byHistory
          .computeIfAbsent(history, key -> new ArrayList<>())
          .add(series(entry.getValue(), inner));
    }
    List<Form> terms = new ArrayList<>();
    for (Map.Entry<List<Form>, List<Form>> group : byHistory.entrySet()) {
      List<Form> inside = group.getValue();
      for (int i = 0; i < group.getKey().size(); i += 2) {
        inside =
            List.of(Form.node("z", sum(inside), group.getKey().get(i), group.getKey().get(i + 1)));
      }
      terms.addAll(inside);
    }
    return sum(terms);
  }

  /** The coefficient of each product of some kernels, the lightest first. */
  private Map<Monomial, Quotient> collected(Quotient value, Predicate<Kernel> by) {
    Polynomial top = value.numerator();
    Map<Monomial, TermTable> tables =
        new TreeMap<>(
            Comparator.<Monomial>comparingInt(Typography::weight)
                .thenComparing(
                    monomial -> Quotient.of(monomial).form(), KernelOrder::compareForms));
    for (int i = 0; i < top.size(); i++) {
      Monomial monomial = top.monomial(i);
      boolean[] flags = new boolean[monomial.size()];
      for (int factor = 0; factor < flags.length; factor++) {
        flags[factor] = by.test(monomial.kernel(factor));
      }
      tables
          .computeIfAbsent(monomial.select(flags, true), key -> new TermTable())
          .addTerm(top, i, monomial.select(flags, false));
    }
    Map<Monomial, Quotient> collected = new LinkedHashMap<>();
    tables.forEach(
        (key, table) -> collected.put(key, exact.quotient(table.build(), value.denominator())));
    return collected;
  }

  /** A term whose coefficient is set in rising powers of any small parameters. */
  private Form series(Quotient coefficient, Monomial unknowns) {
    Map<Monomial, Quotient> powers =
        small.isEmpty() ? Map.of() : collected(coefficient, small::contains);
    return powers.size() < 2 ? term(coefficient, unknowns) : bracketed(powers, unknowns);
  }

  private Form bracketed(Map<Monomial, Quotient> powers, Monomial unknowns) {
    List<Form> terms = new ArrayList<>();
    powers.forEach((power, factor) -> terms.add(term(factor, power)));
    return unknowns.isOne()
        ? sum(terms)
        : Form.node("times", sum(terms), term(Quotient.ONE, unknowns));
  }

  private static boolean isConvolution(Kernel kernel) {
    return kernel.isCallOf("z")
        && kernel.arguments().size() == 3
        && kernel.arguments().get(0) instanceof Quotient inner
        && inner.asKernel() != null;
  }

  private static Form sum(List<Form> terms) {
    return terms.size() == 1 ? terms.get(0) : Form.node("plus", terms);
  }

  private static int weight(Monomial monomial) {
    int weight = 0;
    for (int factor = 0; factor < monomial.size(); factor++) {
      weight += monomial.exponent(factor) * weight(monomial.kernel(factor));
    }
    return weight;
  }

  private static int weight(Kernel kernel) {
    if (kernel.isCallOf("df")) {
      return 1 + Variables.of(kernel).size();
    }
    return kernel.isCallOf("z") || kernel.isCallOf("zr")
        ? 1 + weight(kernel.argument(0).kernels()[0])
        : 1;
  }

  /** Says that some numbers so far were shortened; empty if none was. */
  String caveat() {
    return shortened
        ? "Long fractions are shown to "
            + SHOWN.getPrecision()
            + " digits; evolution and subspace give them exactly"
        : "";
  }

  private Form term(Quotient coefficient, Monomial unknowns) {
    if (inDecimals && coefficient.numerator().size() > 1 && coefficient.hasNumericDenominator()) {
      // Each term of a numerical profile has a decimal of its own.
      return bracketed(collected(coefficient, kernel -> true), unknowns);
    }
    BigInteger top = coefficient.numerator().contentWith(BigInteger.ZERO);
    BigInteger bottom = coefficient.denominator().contentWith(BigInteger.ZERO);
    boolean isDecimal =
        inDecimals
            && bottom.bitLength() > 1
            && BigInteger.TEN.pow(bottom.bitLength()).mod(bottom).signum() == 0;
    if (!isDecimal && top.min(bottom).bitLength() <= LONGEST_FRACTION) {
      return exactTerm(coefficient, unknowns);
    }
    shortened |= !isDecimal;
    Quotient number = Quotient.of(Rational.of(top, bottom));
    String digits =
        new BigDecimal(top)
            .divide(new BigDecimal(bottom), isDecimal ? MathContext.UNLIMITED : SHOWN)
            .toString();
    Form decimal = new Form.Decimal(digits.toLowerCase(Locale.ROOT), number);
    Form rest = exactTerm(exact.divide(coefficient, number), unknowns);
    boolean negative = Forms.hasHead(rest, "minus");
    rest = negative ? Forms.argument(rest, 0) : rest;
    Form product = Forms.is(rest, 1) ? decimal : Form.node("times", decimal, rest);
    return negative ? Form.node("minus", product) : product;
  }

  private Form exactTerm(Quotient whole, Monomial unknowns) {
    Quotient coefficient = lexicon.shortened(whole);
    List<Form> above = new ArrayList<>();
    List<Form> below = new ArrayList<>();
    List<Form> beside = new ArrayList<>();
    int sign =
        addFactors(coefficient.numerator(), 1, above, beside)
            * addFactors(coefficient.denominator(), -1, below, beside);
    List<Form> factors =
        below.isEmpty()
            ? above
            : new ArrayList<>(List.of(Form.node("quotient", product(above), product(below))));
    factors.addAll(beside);
    List<Kernel> kernels = new ArrayList<>(List.of(Quotient.of(unknowns).kernels()));
    kernels.sort(Comparator.<Kernel>comparingInt(Typography::weight).thenComparing(exact.order()));
    for (Kernel kernel : kernels) {
      factors.add(power(of(kernel), unknowns.degree(kernel)));
    }
    return sign < 0 ? Form.node("minus", product(factors)) : product(factors);
  }

  private Form of(Kernel kernel) {
    if (!kernel.isCallOf("df") && !kernel.isCallOf("zr") && !kernel.isCallOf("z")) {
      return shaper.shape(kernel.value());
    }
    List<Form> arguments = new ArrayList<>();
    for (Value argument : kernel.arguments()) {
      arguments.add(of(argument));
    }
    return new Form.Node(kernel.name(), arguments, kernel);
  }

  /**
   * Adds the factors other than 1, and gives the sign. Those too long for a fraction go beside it,
   * where lines can break, to a power of 1 or -1.
   */
  private int addFactors(
      Polynomial polynomial, int exponent, List<Form> factors, List<Form> beside) {
    if (polynomial.size() > MOST_FACTORISED) {
      beside.add(power(shaper.shape(Quotient.of(polynomial)), exponent));
      return 1;
    }
    Factorisation factorisation = Factorisation.of(polynomial, exact.order());
    if (!factorisation.content().abs().equals(BigInteger.ONE)) {
      factors.add(new Form.Whole(factorisation.content().abs()));
    }
    List<Factorisation.Factor> bases = new ArrayList<>(factorisation.factors());
    bases.sort(Comparator.comparingInt(factor -> factor.base().size()));
    int length = factorisation.content().toString().length();
    for (Factorisation.Factor factor : bases) {
      Form base = shaper.shape(Quotient.of(factor.base()));
      length += OneLine.of(base).replace("*", "").length();
      if (length <= LONGEST_IN_FRACTION) {
        factors.add(power(base, factor.multiplicity()));
      } else {
        beside.add(power(base, exponent * factor.multiplicity()));
      }
    }
    return factorisation.content().signum();
  }

  private Form power(Form base, int exponent) {
    Kernel kernel = base instanceof Form.Node node ? node.kernel() : null;
    if (kernel != null && exponent > 1 && Kernels.isExponential(kernel)) {
      return shaper.shape(exact.power(kernel.value(), exponent));
    }
    return exponent == 1 ? base : Form.node("expt", base, Form.whole(exponent));
  }

  private static Form product(List<Form> factors) {
    return factors.isEmpty()
        ? Form.whole(1)
        : factors.size() == 1 ? factors.get(0) : Form.node("times", factors);
  }
}
