package glm.library.export;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import glm.eval.Call;
import glm.eval.Library;
import glm.rewrite.simplify.ArrayVariable;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Source;
import java.util.List;

/** {@code store("file", a, b=value)}, and the check with which such a file begins. */
final class StoreFunctions implements Library {
  @Override
  public Value call(Call call) {
    if (call.name().equals("store")) {
      store(call);
    } else {
      checkFormat(call);
    }
    return Nothing.NOTHING;
  }

  private static void store(Call call) {
    call.expect(2, Integer.MAX_VALUE);
    String file = call.text(0);
    StoreText text = new StoreText(call.session());
    for (int i = 1; i < call.count(); i++) {
      Expr argument = call.written(i);
      for (Expr item : argument instanceof Expr.ListOf list ? list.items() : List.of(argument)) {
        add(item, call, text);
      }
    }
    WholeFile.write(call.session().file(file), text.script());
  }

  private static void add(Expr item, Call call, StoreText text) {
    if (item instanceof Expr.Binary pair
        && pair.operator() == Infix.EQUAL
        && pair.left() instanceof Expr.Name name) {
      text.add(name.text(), call.evaluate(pair.right()));
    } else if (item instanceof Expr.Name name) {
      Kernel kernel = call.algebra().kernels().name(name.text());
      if (call.session().simplifier().definition(kernel).callable()
          instanceof ArrayVariable array) {
        text.add(name.text(), array);
        return;
      }
      // Otherwise on rounded would leave only the digits of an exact value.
      Value value = call.algebra().exactly(() -> call.evaluate(name));
      if (value instanceof Quotient scalar && scalar.asKernel() == kernel) {
        throw new GlmError(
            item.place(),
            name.text() + " has no value to store; an operator's elements can go in a list");
      }
      text.add(name.text(), value);
    } else {
      throw new GlmError(item.place(), "store needs a name for this value, as in result=...");
    }
  }

  /** Runs before anything is assigned, so that a file is taken whole or not at all. */
  private static void checkFormat(Call call) {
    call.expect(1);
    Source source = call.written(0).place().source();
    int version = call.integer(0);
    if (version > StoreText.VERSION) {
      throw new GlmError(
          source.name()
              + " was stored in format version "
              + version
              + " by a later glm; this one reads up to version "
              + StoreText.VERSION);
    }
    if (!source.text().contains("\n" + StoreText.LAST_LINE)) {
      throw new GlmError(source.name() + " is truncated: it lacks the last line that store writes");
    }
  }
}
