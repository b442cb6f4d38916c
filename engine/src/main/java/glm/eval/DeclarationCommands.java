package glm.eval;

import glm.algebra.matrix.Matrix;
import glm.algebra.term.Kernel;
import glm.algebra.term.KernelOrder;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.rewrite.simplify.ArrayVariable;
import glm.rewrite.simplify.Definition.Property;
import glm.rewrite.simplify.Simplifier;
import glm.rewrite.simplify.Truncations;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.ArrayList;
import java.util.List;

/** The commands that say what names are, how they depend on each other and how they are ordered. */
final class DeclarationCommands {
  private static final long MOST_MATRIX_ENTRIES = 100_000_000;

  private final CommandNode command;
  private final Frame frame;
  private final Interpreter engine;
  private final Simplifier simplifier;

  private DeclarationCommands(CommandNode command, Frame frame) {
    this.command = command;
    this.frame = frame;
    this.engine = command.engine;
    this.simplifier = engine.simplifier();
  }

  static Value run(CommandNode command, Frame frame) {
    return new DeclarationCommands(command, frame).run();
  }

  private Value run() {
    switch (command.word) {
      case "operator" -> operators();
      case "linear" -> declare(Property.LINEAR);
      case "symmetric" -> declare(Property.SYMMETRIC);
      case "antisymmetric" -> declare(Property.ANTISYMMETRIC);
      case "even" -> declare(Property.EVEN);
      case "odd" -> declare(Property.ODD);
      case "nonzero" -> declare(Property.NONZERO);
      case "noncom" -> noncommuting();
      case "remember" -> remember();
      case "array" -> arrays();
      case "matrix" -> matrices();
      case "depend", "nodepend" -> dependence();
      case "realvalued", "notrealvalued" -> realValued();
      case "factor", "remfac", "order", "korder" -> ordering();
      case "weight" -> {
        return weights();
      }
      case "wtlevel" -> {
        return level();
      }
      default -> throw new GlmError(Complaints.ofCommand(command.word));
    }
    return Nothing.NOTHING;
  }

  private void operators() {
    for (Expr argument : command.flattened()) {
      Kernel name = command.name(argument, frame);
      if (!ReduceNames.isPermanent(name.name())) {
        simplifier.declarations().set(name, Property.OWN, true);
      }
      if (simplifier.definition(name).callable() != null) {
        simplifier.declarations().define(name, null);
      }
      simplifier.declareOperator(name);
    }
  }

  private void declare(Property property) {
    for (Expr argument : command.flattened()) {
      Kernel name = command.name(argument, frame);
      simplifier.declarations().describe(name, false);
      simplifier.declarations().set(name, property, true);
    }
  }

  private void remember() {
    for (Expr argument : command.flattened()) {
      Kernel name = command.name(argument, frame);
      if (!(simplifier.definition(name).callable() instanceof Procedure procedure)) {
        throw new GlmError(argument.place(), "remember needs the name of a procedure");
      }
      procedure.remember();
    }
  }

  private void noncommuting() {
    for (Expr argument : command.flattened()) {
      simplifier.declarations().declareNoncommuting(command.name(argument, frame));
    }
  }

  private void arrays() {
    for (Expr argument : command.written) {
      if (!(argument instanceof Expr.Call call) || call.arguments().isEmpty()) {
        throw new GlmError(argument.place(), "an array needs its bounds, as in: array a(3)");
      }
      int[] sizes = new int[call.arguments().size()];
      for (int i = 0; i < sizes.length; i++) {
        sizes[i] = command.integer(call.arguments().get(i), 0, "the bound of an array", frame) + 1;
      }
      Kernel name = command.name(call.head(), frame);
      simplifier.store().clear(name);
      simplifier
          .declarations()
          .define(name, new ArrayVariable(name.name(), sizes, simplifier.store()));
    }
  }

  private void matrices() {
    for (Expr argument : command.written) {
      if (argument instanceof Expr.Call call && call.arguments().size() == 2) {
        int rows = command.integer(call.arguments().get(0), 1, "the number of rows", frame);
        int columns = command.integer(call.arguments().get(1), 1, "the number of columns", frame);
        if ((long) rows * columns > MOST_MATRIX_ENTRIES) {
          throw new GlmError(
              call.place(), "a matrix can have at most " + MOST_MATRIX_ENTRIES + " entries");
        }
        declareMatrix(call, Matrix.zero(rows, columns));
      } else if (!(argument instanceof Expr.Name)) {
        throw new GlmError(argument.place(), "a matrix has two sizes, as in: matrix m(2,3)");
      }
    }
  }

  private void declareMatrix(Expr.Call call, Matrix zero) {
    Kernel name = command.name(call.head(), frame);
    int slot = command.scope.lookUp(name.name());
    long version = simplifier.tracker().version();
    if (slot != Scope.GLOBAL) {
      frame.set(slot, zero, version);
      return;
    }
    if (simplifier.definition(name).callable() != null) {
      simplifier.declarations().define(name, null);
    }
    engine.assign(name, zero, version);
  }

  private void dependence() {
    if (command.written.size() < 2) {
      throw new GlmError(command.word + " needs a name and at least one variable");
    }
    List<Kernel> dependents = command.kernels(command.written.get(0), frame);
    for (Expr argument : command.written.subList(1, command.written.size())) {
      for (Kernel variable : command.kernels(argument, frame)) {
        for (Kernel dependent : dependents) {
          if (command.word.equals("depend")) {
            simplifier.depend(dependent, variable);
          } else {
            simplifier.nodepend(dependent, variable);
          }
        }
      }
    }
  }

  /** A real value is one whose imaginary part is 0. */
  private void realValued() {
    for (Kernel kernel : allKernels()) {
      Kernel imaginaryPart = simplifier.kernels().call("impart", kernel.value());
      if (command.word.equals("realvalued")) {
        simplifier.store().assign(imaginaryPart, Quotient.ZERO, simplifier.tracker().version());
      } else {
        simplifier.store().clear(imaginaryPart);
      }
    }
  }

  private List<Kernel> allKernels() {
    List<Kernel> kernels = new ArrayList<>();
    for (Expr argument : command.written) {
      kernels.addAll(command.kernels(argument, frame));
    }
    return kernels;
  }

  private void ordering() {
    boolean resets =
        command.written.size() == 1
            && command.written.get(0) instanceof Expr.Name name
            && name.text().equals("nil");
    List<Kernel> kernels = resets ? List.of() : allKernels();
    if (command.word.equals("korder")) {
      simplifier.setOrder(new KernelOrder(kernels));
      return;
    }
    simplifier.styleChanged();
    if (resets && command.word.equals("order")) {
      engine.style().clearOrder();
    }
    for (Kernel kernel : kernels) {
      switch (command.word) {
        case "factor" -> engine.style().factor(kernel);
        case "remfac" -> engine.style().remfac(kernel);
        default -> engine.style().order(kernel);
      }
    }
  }

  /** Gives the previous weights of those that had one. */
  private Value weights() {
    List<Value> previous = new ArrayList<>();
    for (Expr argument : command.flattened()) {
      if (!(argument instanceof Expr.Binary equation) || equation.operator() != Infix.EQUAL) {
        throw new GlmError(argument.place(), "weight needs equations, as in: weight a=1");
      }
      int weight = command.integer(equation.right(), 1, "a weight", frame);
      for (Kernel kernel : command.kernels(equation.left(), frame)) {
        Integer before = simplifier.rules().truncations().setWeight(kernel, weight);
        if (before != null) {
          previous.add(new Equation(kernel.value(), Quotient.of(before)));
        }
      }
    }
    return new ListValue(previous);
  }

  /** Gives the previous level. */
  private Value level() {
    Truncations truncations = simplifier.rules().truncations();
    int before = truncations.level();
    for (Expr argument : command.written) {
      if (!(argument instanceof Expr.Name name && name.text().equals("nil"))) {
        truncations.setLevel(command.integer(argument, 0, "the weight level", frame));
      }
    }
    return Quotient.of(before);
  }
}
