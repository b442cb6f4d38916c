package glm.library.groebner;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.domain.groebner.MonomialOrder;
import glm.eval.Call;
import glm.output.print.OneLine;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What {@code torder} declares.
 *
 * @param variables none, if they are to be taken from the polynomials
 * @param mode the name of the order, then its parameters
 */
record OrderDeclaration(List<Kernel> variables, List<Value> mode) {
  /** The declaration is the value of this name, so that memos see it change. */
  private static final String STORE = "term order";

  static OrderDeclaration inForce(Algebra algebra) {
    return algebra.simplify((Value) algebra.kernels().name(STORE).value())
            instanceof ListValue stored
        ? of(stored.parts())
        : new OrderDeclaration(List.of(), List.of(algebra.kernels().name("lex").value()));
  }

  /** Runs {@code torder}, which gives the declaration that it replaces. */
  static Value declare(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    Value previous = inForce(call.algebra()).value();
    OrderDeclaration next =
        of(
            call.count() == 1 && call.value(0) instanceof ListValue all
                ? all.parts()
                : call.values());
    next.order(next.variables.size());
    call.session().assign(STORE, next.value());
    return previous;
  }

  /** Runs {@code torder_compile}, after which the name stands for an order. */
  static Value name(Call call) {
    call.expect(2);
    Kernel name = call.kernel(0);
    Value order = ListValue.of(call.algebra().kernels().name("matrix").value(), call.matrix(1));
    of(List.of(order)).order(0);
    call.session().assign(name, order);
    return Nothing.NOTHING;
  }

  static OrderDeclaration of(List<Value> parts) {
    boolean listed = parts.size() > 1 && parts.get(0) instanceof ListValue;
    List<Value> mode = new ArrayList<>();
    for (Value part : parts.subList(listed ? 1 : 0, parts.size())) {
      mode.addAll(part instanceof ListValue list ? list.parts() : List.of(part));
    }
    if (mode.isEmpty()) {
      throw new GlmError("torder needs the name of an order, as in torder({x,y},lex)");
    }
    return new OrderDeclaration(listed ? variables((ListValue) parts.get(0)) : List.of(), mode);
  }

  static List<Kernel> variables(ListValue list) {
    List<Kernel> variables = new ArrayList<>();
    for (Value item : list.parts()) {
      Kernel kernel = item instanceof Quotient scalar ? scalar.asKernel() : null;
      if (kernel == null || variables.contains(kernel)) {
        throw new GlmError(
            "the variables of a Groebner basis must be different kernels, not " + OneLine.of(list));
      }
      variables.add(kernel);
    }
    return variables;
  }

  private Value value() {
    List<Value> parts = new ArrayList<>(mode);
    parts.add(0, ListValue.of(variables.stream().map(Kernel::value).toList()));
    return new ListValue(parts);
  }

  /** For some number of variables. */
  MonomialOrder order(int count) {
    return order(mode, count);
  }

  private static MonomialOrder order(List<Value> mode, int count) {
    String name = OneLine.of(mode.get(0));
    List<Value> rest = mode.subList(1, mode.size());
    int[] numbers =
        rest.stream()
            .takeWhile(OrderDeclaration::isInt)
            .mapToInt(OrderDeclaration::toInt)
            .toArray();
    return switch (name) {
      case "lex" -> MonomialOrder.LEX;
      case "gradlex" -> MonomialOrder.gradlex(0, count);
      case "revgradlex" -> MonomialOrder.revgradlex(0, count);
      case "lexgradlex", "lexrevgradlex", "gradlexgradlex", "gradlexrevgradlex" ->
          inGroups(name, numbers, count);
      case "weighted", "graded" ->
          weighted(numbers, count)
              .then(
                  numbers.length == rest.size()
                      ? MonomialOrder.LEX
                      : order(rest.subList(numbers.length, rest.size()), count));
      case "matrix" -> byMatrix(rest, count);
      default ->
          throw new GlmError(
              name
                  + " is no term order; those are lex, gradlex, revgradlex, lexgradlex,"
                  + " lexrevgradlex, gradlexgradlex, gradlexrevgradlex, weighted, graded and matrix");
    };
  }

  private static MonomialOrder inGroups(String name, int[] numbers, int count) {
    if (numbers.length != 1 || numbers[0] < 0) {
      throw new GlmError("the order " + name + " needs the number of variables in its first group");
    }
    int split = Math.min(numbers[0], count);
    MonomialOrder first =
        name.startsWith("lex") ? MonomialOrder.lex(0, split) : MonomialOrder.gradlex(0, split);
    return first.then(
        name.endsWith("revgradlex")
            ? MonomialOrder.revgradlex(split, count)
            : MonomialOrder.gradlex(split, count));
  }

  private static MonomialOrder weighted(int[] given, int count) {
    if (Arrays.stream(given).anyMatch(weight -> weight < 0)) {
      throw new GlmError("the weights of a term order must not be negative");
    }
    int[] weights = new int[count];
    Arrays.setAll(weights, k -> k < given.length ? given[k] : 1);
    return new MonomialOrder(List.of(weights));
  }

  private static MonomialOrder byMatrix(List<Value> rest, int count) {
    if (rest.size() != 1
        || !(rest.get(0) instanceof Matrix matrix)
        || !matrix.parts().stream().allMatch(OrderDeclaration::isInt)
        || count > 0 && matrix.columns() != count) {
      throw new GlmError(
          "the order matrix needs a matrix of integers with a column for each variable");
    }
    List<int[]> rows = new ArrayList<>();
    for (int row = 0; row < matrix.rows(); row++) {
      List<Value> entries =
          matrix.parts().subList(row * matrix.columns(), (row + 1) * matrix.columns());
      rows.add(entries.stream().mapToInt(OrderDeclaration::toInt).toArray());
    }
    for (int k = 0; k < matrix.columns(); k++) {
      int column = k;
      if (rows.stream().mapToInt(row -> row[column]).filter(w -> w != 0).findFirst().orElse(1)
          < 0) {
        throw new GlmError(
            "each column of an order's matrix must start with a positive entry, after any zeros");
      }
    }
    return new MonomialOrder(rows);
  }

  private static boolean isInt(Value value) {
    return value instanceof Quotient scalar && scalar.isInt();
  }

  private static int toInt(Value value) {
    return ((Quotient) value).intValue();
  }
}
