package glm.macroscale;

import glm.base.error.GlmError;
import glm.eval.Call;
import glm.syntax.Expr;
import java.util.List;

/** The second argument of a command that has several forms, such as {@code form=series}. */
final class FormOption {
  private FormOption() {}

  /**
   * The form that a call names, perhaps after {@code form=}; empty if it has no second argument.
   */
  static String of(Call call, String... known) {
    if (call.count() < 2) {
      return "";
    }
    Expr form = call.written(1);
    if ("form".equals(CallReader.optionName(form))) {
      form = ((Expr.Binary) form).right();
    }
    if (form instanceof Expr.Name name && List.of(known).contains(name.text())) {
      return name.text();
    }
    throw new GlmError(
        form.place(),
        "the option of " + call.name() + " must be form=" + String.join(" or form=", known));
  }
}
