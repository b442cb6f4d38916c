package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.syntax.Children;
import glm.syntax.Expr;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Refuses {@code sub(y=1,c)} for the value of a field at a point. It would be worked out before the
 * field is known to vary, and so give {@code c} itself.
 */
public final class LostPointValues {
  private final Set<String> across = new HashSet<>();
  private final Set<String> fields = new HashSet<>();

  private LostPointValues() {}

  /** Given the equations that a call evaluated to, and its options. */
  public static void refuse(Call call, List<Equation> equations, NamedArguments options) {
    LostPointValues search = new LostPointValues();
    AcrossEntry.of(options)
        .forEach(
            entry -> entry.variables().forEach(variable -> search.across.add(variable.name())));
    if (search.across.isEmpty()) {
      return;
    }
    for (Kernel kernel : Kernels.within(ListValue.of(equations))) {
      Kernel field = kernel.isCallOf("df") ? kernel.argument(0).asKernel() : null;
      if (field != null) {
        search.fields.add(field.name());
      }
    }
    for (int i = 0; i < call.count(); i++) {
      search.visit(call.written(i));
    }
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.Call call
        && call.head() instanceof Expr.Name head
        && head.text().equals("sub")
        && call.arguments().size() == 2
        && call.arguments().get(0) instanceof Expr.Binary point
        && point.left() instanceof Expr.Name variable
        && across.contains(variable.text())
        && namesField(call.arguments().get(1))) {
      throw new GlmError(
          expr.place(),
          "sub cannot take a field at another point; write at(%s=position, ...) for a value, and mean or int over %1$s itself for an integral"
              .formatted(variable.text()));
    }
    Children.of(expr).forEach(this::visit);
  }

  private boolean namesField(Expr expr) {
    return expr instanceof Expr.Name name
        ? fields.contains(name.text())
        : Children.of(expr).stream().anyMatch(this::namesField);
  }
}
