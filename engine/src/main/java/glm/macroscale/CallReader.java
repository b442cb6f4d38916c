package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.eval.Call;
import glm.macroscale.problem.Definitions;
import glm.macroscale.problem.EquationList;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Request;
import glm.macroscale.problem.TimeSteps;
import glm.macroscale.section.lattice.LatticeReader;
import glm.rewrite.simplify.Algebra;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates the arguments of a call of {@code macroscale}, with derivatives held. */
public final class CallReader {
  private static final List<String> OPTIONS =
      List.of(
          "space",
          "time",
          "amplitude",
          "order",
          "digits",
          "positive",
          "eigenvalues",
          "across",
          "boundary",
          "period",
          "small",
          "degree",
          "sites",
          "spacing",
          "timestep",
          "about",
          "weights");

  private CallReader() {}

  public static Request read(Call call) {
    call.expect(1, Integer.MAX_VALUE);
    Map<String, Expr> written = new LinkedHashMap<>();
    for (int i = 1; i < call.count(); i++) {
      if (!addOption(call, i, OPTIONS, written)) {
        throw new GlmError(
            call.written(i).place(),
            "argument "
                + (i + 1)
                + " of macroscale must be an option, such as order=2; several"
                + " equations go in one list");
      }
    }
    Set<String> held = new HashSet<>(List.of("df", "mean", "at"));
    if (written.containsKey("across") || written.containsKey("period")) {
      held.add("int");
    }
    if (written.containsKey("sites") || written.containsKey("timestep")) {
      held.add(Algebra.SUBSCRIPTS);
      LatticeReader.addFieldNames(call.written(0), held);
    }
    Map<String, Value> values = new LinkedHashMap<>();
    for (Map.Entry<String, Expr> option : written.entrySet()) {
      values.put(option.getKey(), EquationList.evaluate(call, option.getValue(), held));
    }
    Value boundary = values.get("boundary");
    if (boundary != null) {
      values.put("boundary", ListValue.of(conditions(boundary, call.algebra().kernels())));
    }
    NamedArguments options = new NamedArguments(values);
    if (options.has("sites")) {
      return new LatticeReader(call, options, held).read();
    }
    List<Equation> equations =
        Definitions.eliminate(
            EquationList.of(EquationList.evaluate(call, call.written(0), held)),
            options.time(call.algebra().kernels()),
            values,
            call.algebra());
    TimeSteps steps = new TimeSteps(equations, options, call.algebra());
    steps.addTo(values);
    List<Quotient> amplitudes = List.copyOf(options.amplitudes().values());
    return new Request(
        equations,
        EquationList.differences(steps.inDifferences(equations), call),
        amplitudes,
        List.of(),
        List.of(),
        options);
  }

  /** One by one, from nested lists and from lists at one place, as in {@code at(y=0,{p=0,q=0})}. */
  private static List<Value> conditions(Value value, KernelTable kernels) {
    List<Value> conditions = new ArrayList<>();
    Kernel call = value instanceof Quotient scalar ? scalar.asKernel() : null;
    if (value instanceof ListValue list) {
      for (Value item : list.parts()) {
        conditions.addAll(conditions(item, kernels));
      }
    } else if (call != null && call.isCallOf("at") && call.arguments().size() == 2) {
      for (Value item : conditions(call.arguments().get(1), kernels)) {
        conditions.add(kernels.call(call.head(), List.of(call.arguments().get(0), item)).value());
      }
    } else {
      conditions.add(value);
    }
    return conditions;
  }

  /** Notes an argument written {@code name=value}; false if it has any other form. */
  public static boolean addOption(
      Call call, int index, List<String> known, Map<String, Expr> into) {
    Expr argument = call.written(index);
    String name = optionName(argument);
    if (name == null) {
      return false;
    }
    if (!known.contains(name)) {
      throw new GlmError(
          argument.place(),
          "unknown option "
              + name
              + " of "
              + call.name()
              + "; the options are "
              + String.join(", ", known));
    }
    if (into.put(name, ((Expr.Binary) argument).right()) != null) {
      throw new GlmError(argument.place(), "the option " + name + " is given twice");
    }
    return true;
  }

  /** The name of an argument written {@code name=value}; null for any other form. */
  public static @Nullable String optionName(Expr argument) {
    return argument instanceof Expr.Binary pair
            && pair.operator() == Infix.EQUAL
            && pair.left() instanceof Expr.Name name
        ? name.text()
        : null;
  }
}
