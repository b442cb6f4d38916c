package glm.macroscale.section.lattice;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.polynomial.Sum;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.eval.Call;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.problem.EquationList;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Request;
import glm.macroscale.problem.TimeSteps;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the equations of a lattice into those of the finitely many sites in one period.
 *
 * <p>They are evaluated once at a symbolic site, which shows what is subscripted by sites, and then
 * at each actual site, so that conditionals and procedures see numbers.
 */
public final class LatticeReader {
  private final Call call;
  private final NamedArguments options;
  private final Set<String> held;
  private final Sites sites;
  private final Arithmetic exact;
  private @Nullable TimeSteps steps;

  public LatticeReader(Call call, NamedArguments options, Set<String> held) {
    this.call = call;
    this.options = options;
    this.held = new HashSet<>(held);
    LatticeFrame.spellAxesAsSums(options);
    this.sites = new Sites(options, call.algebra());
    this.exact = Arithmetic.exact(call.algebra().arithmetic().order());
  }

  /** Adds the operators that are differentiated, which need not have been declared. */
  public static void addFieldNames(Expr expr, Set<String> names) {
    addFieldNames(expr, false, names);
  }

  /** Only on the left of an equation is a call with any subscripts surely a field. */
  private static void addFieldNames(Expr expr, boolean onLeft, Set<String> names) {
    List<Expr> parts = List.of();
    if (expr instanceof Expr.Call call) {
      parts = call.arguments();
      if (call.head() instanceof Expr.Name head
          && head.text().equals("df")
          && !parts.isEmpty()
          && parts.get(0) instanceof Expr.Call field
          && field.head() instanceof Expr.Name name
          && (onLeft || areNames(field.arguments()))) {
        names.add(name.text());
      }
    } else if (expr instanceof Expr.Binary binary) {
      addFieldNames(binary.left(), onLeft || binary.operator() == Infix.EQUAL, names);
      parts = List.of(binary.right());
    } else if (expr instanceof Expr.Sum sum) {
      parts = sum.terms();
    } else if (expr instanceof Expr.Negation negation) {
      parts = List.of(negation.operand());
    } else if (expr instanceof Expr.ListOf list) {
      parts = list.items();
    } else if (expr instanceof Expr.For loop) {
      parts = List.of(loop.body());
    }
    for (Expr part : parts) {
      addFieldNames(part, onLeft, names);
    }
  }

  private static boolean areNames(List<Expr> arguments) {
    for (Expr argument : arguments) {
      if (!(argument instanceof Expr.Name || argument instanceof Expr.Numeral)) {
        return false;
      }
    }
    return true;
  }

  public Request read() {
    List<Equation> general = atSymbolicSite();
    List<MultiIndex> cell = sites.cell();
    List<Equation> first = general != null ? general : at(cell.get(0));
    steps = new TimeSteps(first, options, call.algebra());
    steps.addTo(options.values());
    List<Quotient> amplitudes = List.copyOf(options.amplitudes().values());
    sites.learn(steps.inDifferences(first), ListValue.of(amplitudes));
    held.addAll(sites.subscriptedNames());
    List<List<Equation>> bySite = new ArrayList<>();
    List<List<Quotient>> resolved = new ArrayList<>();
    boolean faithful = general != null;
    for (MultiIndex site : cell) {
      Interruption.check();
      List<Equation> equations = at(site);
      List<Quotient> here = resolve(equations, site);
      requirePeriodic(site, here, general != null ? general : equations);
      faithful = faithful && general != null && same(resolve(general, site), here);
      bySite.add(equations);
      resolved.add(here);
    }
    List<Equation> written = new ArrayList<>();
    List<Quotient> differences = new ArrayList<>();
    for (int equation = 0; equation < resolved.get(0).size(); equation++) {
      for (int site = 0; site < cell.size(); site++) {
        if (resolved.get(site).size() != resolved.get(0).size()) {
          throw new GlmError("every site of the lattice must have the same number of equations");
        }
        written.add(bySite.get(site).get(equation));
        differences.add(resolved.get(site).get(equation));
      }
    }
    options
        .values()
        .computeIfPresent("boundary", (name, conditions) -> atEachSite((ListValue) conditions));
    return new Request(
        faithful && general != null ? general : written,
        differences,
        averaged(amplitudes),
        sites.tables(),
        sites.warnings(),
        options);
  }

  private ListValue atEachSite(ListValue conditions) {
    List<Value> all = new ArrayList<>();
    for (Value condition : conditions.parts()) {
      sites.cell().forEach(site -> all.add(sites.shifted(condition, site)));
    }
    return ListValue.of(all);
  }

  /** Null if the equations compute with the site, as a comparison does. */
  private @Nullable List<Equation> atSymbolicSite() {
    try {
      return EquationList.of(EquationList.evaluate(call, call.written(0), held));
    } catch (GlmError needsNumbers) {
      return null;
    }
  }

  /** Evaluates inside loops of one step, which bind the site variables as a script would. */
  private List<Equation> at(MultiIndex site) {
    Expr body = call.written(0);
    Place place = body.place();
    for (int axis = 0; axis < site.size(); axis++) {
      Expr number = new Expr.Numeral(place, BigInteger.valueOf(site.get(axis)), 0, false);
      body =
          new Expr.For(
              place, sites.name(axis).name(), number, null, number, Expr.Action.COLLECT, body);
    }
    return EquationList.of(EquationList.evaluate(call, body, held));
  }

  private List<Quotient> resolve(List<Equation> equations, MultiIndex site) {
    List<Equation> rates = Objects.requireNonNull(steps).inDifferences(equations);
    List<Quotient> differences = EquationList.differences(rates, call);
    return differences.stream().map(equation -> (Quotient) sites.shifted(equation, site)).toList();
  }

  private void requirePeriodic(MultiIndex site, List<Quotient> here, List<Equation> shown) {
    for (int axis = 0; axis < site.size(); axis++) {
      MultiIndex next = site.with(axis, site.get(axis) + sites.period(axis));
      if (!same(resolve(at(next), next), here)) {
        String j = sites.name(axis).name();
        throw new GlmError(
            "the period "
                + j
                + "="
                + sites.period(axis)
                + " does not fit "
                + NamedArguments.brief(ListValue.of(shown))
                + ", which differs between "
                + j
                + "="
                + site.get(axis)
                + " and "
                + j
                + "="
                + next.get(axis)
                + "; give the true period, or keep the coefficients in an operator, array or matrix");
      }
    }
  }

  private boolean same(List<Quotient> first, List<Quotient> second) {
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      same = exact.equal(first.get(i), second.get(i));
    }
    return same;
  }

  /** With each mean written out over the sites of a period. A period of one site needs none. */
  private List<Quotient> averaged(List<Quotient> amplitudes) {
    KernelReplacement means =
        new KernelReplacement(call.algebra()) {
          @Override
          protected @Nullable Quotient replacement(Kernel kernel) {
            if (!kernel.isCallOf("mean") || kernel.arguments().size() != 1) {
              return sites.needsSite(kernel) && sites.cell().size() > 1 ? notAveraged() : null;
            }
            Value inner = kernel.arguments().get(0);
            Sum sum = new Sum(exact);
            for (MultiIndex site : sites.cell()) {
              sum.add(inner instanceof Quotient term ? sites.at(site).of(term) : notAveraged());
            }
            Quotient mean = exact.divide(sum.total(), Quotient.of(sites.cell().size()));
            return sites.haveDirections() ? algebra.kernels().call("mean", mean).value() : mean;
          }
        };
    return sites.at(sites.cell().get(0)).ofAll(means.ofAll(amplitudes));
  }

  private static Quotient notAveraged() {
    throw new GlmError("an amplitude on a lattice must be made of means, or of sites such as c(0)");
  }
}
