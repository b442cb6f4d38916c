package glm.macroscale.problem;

import glm.algebra.polynomial.Arithmetic;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem recast with only first derivatives in time, in one of two ways. If time enters only
 * through one polynomial P of the derivative, P takes the derivative's place. Otherwise the lower
 * time derivatives of the fields become states of their own.
 */
public final class FirstOrder {
  /** One unknown of the recast problem: a time derivative, perhaps the zeroth, of a field. */
  public record State(int field, int time) {}

  private final Problem problem;
  private final List<Quotient> timeOperator;
  private final List<State> states = new ArrayList<>();

  /** For each field, its states in order. */
  private final List<List<Integer>> statesOfField = new ArrayList<>();

  private final List<LinearForm> equations = new ArrayList<>();
  private final List<List<LinearFunctional>> conditions = new ArrayList<>();

  private FirstOrder(Problem problem, List<Quotient> timeOperator) {
    this.problem = problem;
    this.timeOperator = timeOperator;
    int[] orders = new int[problem.equations().size()];
    for (LinearForm form : problem.forms()) {
      for (Derivative derivative : form.terms().keySet()) {
        orders[derivative.field()] = Math.max(orders[derivative.field()], derivative.time());
      }
    }
    for (int field = 0; field < orders.length; field++) {
      states.add(new State(field, 0));
      statesOfField.add(new ArrayList<>(List.of(field)));
    }
    List<LinearForm> links = new ArrayList<>();
    for (int field = 0; field < orders.length && !isPolynomialInTime(); field++) {
      for (int time = 1; time < orders[field]; time++) {
        links.add(addState(field, time));
      }
    }
    for (LinearForm equation : problem.equations()) {
      equations.add(recast(equation));
    }
    equations.addAll(links);
    for (List<LinearFunctional> condition : problem.conditions()) {
      conditions.add(recast(condition));
    }
  }

  /** With a state for each lower time derivative. */
  public static FirstOrder withStates(Problem problem) {
    return new FirstOrder(problem, List.of(Quotient.ZERO, Quotient.ONE));
  }

  /** With P for the time derivative, or null if there is no such P of degree two or more. */
  public static @Nullable FirstOrder withPolynomial(Problem problem) {
    List<Quotient> operator = timeOperator(problem);
    boolean needsStates =
        problem.geometry().along(problem.variables().time()) != null || problem.timestep() != null;
    return operator == null || needsStates ? null : new FirstOrder(problem, operator);
  }

  private static @Nullable List<Quotient> timeOperator(Problem problem) {
    List<LinearForm> forms = problem.forms();
    int order = 0;
    for (LinearForm form : forms) {
      order = Math.max(order, form.timeOrder());
    }
    if (order < 2) {
      return null;
    }
    List<Quotient> operator = null;
    for (LinearForm form : forms) {
      for (Derivative d : form.terms().keySet()) {
        if (d.time() > 0) {
          Quotient highest = form.coefficient(d.as(d.field(), order));
          List<Quotient> ratios = new ArrayList<>(List.of(Quotient.ZERO));
          for (int time = 1; time <= order && !highest.isZero(); time++) {
            ratios.add(
                problem
                    .variables()
                    .exact()
                    .divide(form.coefficient(d.as(d.field(), time)), highest));
          }
          if (highest.isZero() || operator != null && !operator.equals(ratios)) {
            return null;
          }
          operator = ratios;
        }
      }
    }
    return operator != null && problem.variables().isConstant(ListValue.of(operator))
        ? operator
        : null;
  }

  /** Adds a state, and gives the equation that makes it the derivative of the one before. */
  private LinearForm addState(int field, int time) {
    Derivative state = Derivative.of(states.size(), problem.variables());
    Derivative before = state.as(statesOfField.get(field).get(time - 1), 1);
    statesOfField.get(field).add(states.size());
    states.add(new State(field, time));
    Arithmetic exact = problem.variables().exact();
    return new LinearForm().add(state, Quotient.ONE, exact).add(before, Quotient.of(-1), exact);
  }

  private LinearForm recast(LinearForm form) {
    LinearForm recast = new LinearForm();
    for (Map.Entry<Derivative, Quotient> term : form.terms().entrySet()) {
      Derivative d = term.getKey();
      List<Integer> own = statesOfField.get(d.field());
      int level = Math.min(d.time(), own.size() - 1);
      // The middle terms of P are part of the one derivative that stands for it.
      if (!isPolynomialInTime() || d.time() == 0 || d.time() == timeOperator.size() - 1) {
        Derivative state = d.as(own.get(level), Math.min(1, d.time() - level));
        recast.add(state, term.getValue(), problem.variables().exact());
      }
    }
    for (LinearForm.Nonlocal term : form.nonlocal()) {
      recast.add(term.coefficient(), term.functional().where(), recast(term.functional().form()));
    }
    return recast;
  }

  private List<LinearFunctional> recast(List<LinearFunctional> probes) {
    List<LinearFunctional> recast = new ArrayList<>();
    for (LinearFunctional probe : probes) {
      recast.add(new LinearFunctional(probe.where(), recast(probe.form())));
    }
    return recast;
  }

  /** An amplitude in terms of the states, or null if it has a time derivative that is no state. */
  public @Nullable List<LinearFunctional> amplitude(Kernel name, Quotient definition) {
    String subject = "the amplitude " + name.name();
    List<LinearFunctional> probes = problem.probes(definition, subject);
    for (LinearFunctional probe : probes) {
      for (Derivative derivative : probe.form().derivatives()) {
        if (derivative.space().degree() > 0) {
          throw new GlmError(subject + " has a derivative in space; define it at one station");
        }
        if (derivative.time() >= statesOfField.get(derivative.field()).size()) {
          return null;
        }
      }
    }
    return recast(probes);
  }

  public Problem problem() {
    return problem;
  }

  /** The coefficients of the monic P, the constant first; plain d/dt is {0,1}. */
  public List<Quotient> timeOperator() {
    return timeOperator;
  }

  /** The degree of P, which is the model's order in time. */
  public int timeOrder() {
    return timeOperator.size() - 1;
  }

  public boolean isPolynomialInTime() {
    return timeOperator.size() > 2;
  }

  /** The fields come first, in their own order. */
  public List<State> states() {
    return states;
  }

  /** The problem's own equations come first. */
  public List<LinearForm> equations() {
    return equations;
  }

  public List<List<LinearFunctional>> conditions() {
    return conditions;
  }
}
