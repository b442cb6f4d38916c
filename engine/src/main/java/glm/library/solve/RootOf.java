package glm.library.solve;

import glm.algebra.term.Compound;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Polynomial;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.base.error.Interruption;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.eval.Library;
import glm.library.polynomials.Operands;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code root_of(f,x_,tag)}, the {@code one_of} that it may turn into, and their expansion. */
final class RootOf implements Library {
  /** The call that a value is, or null if it is no {@code root_of}. */
  static @Nullable Kernel asCall(Quotient value) {
    Kernel kernel = value.asKernel();
    return kernel != null && kernel.isCallOf("root_of") && boundName(kernel) != null
        ? kernel
        : null;
  }

  static @Nullable Kernel boundName(Kernel call) {
    List<Value> arguments = call.arguments();
    return arguments.size() >= 2
            && arguments.get(0) instanceof Quotient
            && arguments.get(1) instanceof Quotient name
        ? name.asKernel()
        : null;
  }

  /** Any root of an expression, as yet without a tag. */
  static Quotient of(Polynomial expression, Kernel unknown, SolveContext work) {
    KernelTable kernels = work.algebra.kernels();
    Quotient whole = Quotient.of(expression);
    Kernel name = unknown;
    if (!unknown.isName() || !unknown.name().endsWith("_")) {
      do {
        name = kernels.name(name.name() + "_");
      } while (Kernels.mentions(whole, name)
          || !work.algebra.name(name.name()).equals(name.value()));
    }
    Polynomial renamed = renamed(whole, unknown, name, work).numerator();
    boolean inside = !new Unknowns(List.of(name)).areOutermostIn(List.of(Quotient.of(renamed)));
    KernelOrder order = inside ? new KernelOrder(List.of(name)) : work.exact.order();
    Polynomial signed = order.isNegative(renamed) ? renamed.negate() : renamed;
    return kernels.call("root_of", Quotient.of(signed), name.value()).value();
  }

  private static Quotient renamed(Quotient whole, Kernel unknown, Kernel name, SolveContext work) {
    // A derivative would vanish with the new name, which depends on nothing.
    if (holdsDerivative(whole, unknown)) {
      throw new GlmError(
          "solve cannot find "
              + Operands.shown(unknown)
              + " from an equation that holds it in a derivative");
    }
    return work.substitute(whole, Map.of(unknown, name.value()));
  }

  private static boolean holdsDerivative(Quotient value, Kernel unknown) {
    for (Kernel kernel : value.kernels()) {
      for (Value argument : kernel.equals(unknown) ? List.<Value>of() : kernel.arguments()) {
        if (argument instanceof Quotient scalar
            && (kernel.isCallOf("df")
                ? Kernels.mentions(scalar, unknown)
                : holdsDerivative(scalar, unknown))) {
          return true;
        }
      }
    }
    return false;
  }

  /** A value with a tag, if it is a {@code root_of} that has none. */
  static Quotient tagged(Quotient value, Value tag, Algebra algebra) {
    Kernel call = asCall(value);
    return call == null || call.arguments().size() > 2
        ? value
        : algebra.kernels().call("root_of", call.argument(0), call.argument(1), tag).value();
  }

  @Override
  public @Nullable Quotient value(Kernel call, Algebra algebra) {
    Kernel name = call.isCallOf("root_of") ? boundName(call) : null;
    if (name == null) {
      return null;
    }
    Quotient expression = call.argument(0);
    Unknowns unknowns = new Unknowns(List.of(name));
    if (!expression.numerator().contains(name)
        || expression.denominator().contains(name)
        || !unknowns.areOutermostIn(List.of(expression))) {
      return null;
    }
    SolveContext work = new SolveContext(algebra);
    List<Solution> solutions = new ArrayList<>();
    for (Root root :
        algebra.exactly(() -> new PolynomialRoots(work, name).of(expression.numerator()))) {
      solutions.add(Solution.ALL_FREE.with(name, root.value()));
    }
    List<Solution> finished = work.rounds ? RoundedSolutions.of(solutions, work) : solutions;
    List<Quotient> values = new ArrayList<>();
    List<Value> rest = call.arguments().subList(2, call.arguments().size());
    for (Solution solution : new SolutionOrder(unknowns, work).sorted(finished)) {
      Quotient value = Objects.requireNonNull(solution.values().get(name));
      values.add(rest.isEmpty() ? value : tagged(value, rest.get(0), algebra));
    }
    if (values.size() == 1) {
      return asCall(values.get(0)) == null ? values.get(0) : null;
    }
    return oneOf(ListValue.of(values), rest, algebra);
  }

  /** It always has a tag, since an operator is mapped over a lone list. */
  private static Quotient oneOf(ListValue options, List<Value> tags, Algebra algebra) {
    Value tag = tags.isEmpty() ? algebra.kernels().name("tag_0").value() : tags.get(0);
    return algebra.kernels().call("one_of", options, tag).value();
  }

  @Override
  public @Nullable Kernel dummy(Kernel call) {
    return call.isCallOf("root_of") ? boundName(call) : null;
  }

  @Override
  public Value call(Call call) {
    if (call.name().equals("one_of")) {
      call.expect(1, 2);
      return oneOf(call.list(0), call.values().subList(1, call.count()), call.algebra());
    }
    call.expect(1);
    List<Value> cases = new ArrayList<>();
    for (Value item : call.list(0).parts()) {
      expand(item, cases, call.algebra());
    }
    return new ListValue(cases);
  }

  private static void expand(Value item, List<Value> cases, Algebra algebra) {
    Interruption.check();
    Kernel choice = firstChoice(item);
    if (choice == null) {
      cases.add(item);
      return;
    }
    for (Value option : ((ListValue) choice.arguments().get(0)).parts()) {
      expand(algebra.substitute(item, Map.of(choice, option)), cases, algebra);
    }
  }

  private static @Nullable Kernel firstChoice(Value value) {
    List<Value> inner = new ArrayList<>();
    if (value instanceof Quotient scalar) {
      for (Kernel kernel : KernelOrder.DEFAULT.sorted(scalar.kernels())) {
        List<Value> arguments = kernel.arguments();
        if (kernel.isCallOf("one_of")
            && !arguments.isEmpty()
            && arguments.get(0) instanceof ListValue) {
          return kernel;
        }
        inner.addAll(arguments);
      }
    } else if (value instanceof Compound compound) {
      inner.addAll(compound.parts());
    }
    for (Value part : inner) {
      Kernel found = firstChoice(part);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
