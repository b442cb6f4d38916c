package glm.macroscale;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.eval.Call;
import glm.macroscale.problem.Definitions;
import glm.macroscale.problem.EquationList;
import glm.macroscale.problem.LostPointValues;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Request;
import glm.macroscale.problem.TimeSteps;
import glm.macroscale.result.Model;
import glm.macroscale.result.ModelDependencies;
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
          "positions",
          "timestep",
          "about",
          "weights");

  private CallReader() {}

  /** Derives the model of some equations, or that of an earlier model with other options. */
  static Model model(Call call, ModelDependencies declarations) {
    Map<String, Expr> written = writtenOptions(call);
    Set<String> held = heldFor(written.keySet(), call);
    TimeSteps.declareFields(
        call.written(0),
        written.get("time") instanceof Expr.Name time ? time.text() : "t",
        call.algebra());
    if (written.containsKey("sites")) {
      NamedArguments options = new NamedArguments(options(call, written, held));
      return Model.of(new LatticeReader(call, options, held).read(), call.algebra(), declarations);
    }
    Value subject = EquationList.evaluate(call, call.written(0), held);
    return subject instanceof Model earlier
        ? earlier.again(changed(earlier.request(), call, written))
        : Model.of(
            request(subject, call, options(call, written, held)), call.algebra(), declarations);
  }

  private static Map<String, Expr> writtenOptions(Call call) {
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
    return written;
  }

  private static Set<String> heldFor(Set<String> options, Call call) {
    Set<String> held = new HashSet<>(List.of("df", "mean", "at"));
    if (options.contains("across") || options.contains("period")) {
      held.add("int");
    }
    if (hasSubscripts(options)) {
      held.add(Algebra.SUBSCRIPTS);
      LatticeReader.addFieldNames(call.written(0), held);
    }
    return held;
  }

  private static boolean hasSubscripts(Set<String> options) {
    return options.contains("sites") || options.contains("timestep");
  }

  private static Map<String, Value> options(
      Call call, Map<String, Expr> written, Set<String> held) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Map.Entry<String, Expr> option : written.entrySet()) {
      values.put(option.getKey(), EquationList.evaluate(call, option.getValue(), held));
    }
    Value boundary = values.get("boundary");
    if (boundary != null) {
      values.put("boundary", ListValue.of(conditions(boundary, call.algebra().kernels())));
    }
    return values;
  }

  private static Request changed(Request earlier, Call call, Map<String, Expr> written) {
    Map<String, Value> values = new LinkedHashMap<>(earlier.options().values());
    Set<String> given = new HashSet<>(values.keySet());
    given.addAll(written.keySet());
    values.putAll(options(call, written, heldFor(given, call)));
    if (!hasSubscripts(given)) {
      return request(ListValue.of(earlier.written()), call, values);
    }
    for (String option :
        List.of("space", "time", "timestep", "amplitude", "period", "boundary", "positions")) {
      if (written.containsKey(option)) {
        throw new GlmError(
            "to change the option "
                + option
                + " of a lattice or a map, give macroscale its equations again");
      }
    }
    return earlier.with(new NamedArguments(values));
  }

  private static Request request(Value subject, Call call, Map<String, Value> values) {
    NamedArguments options = new NamedArguments(values);
    List<Equation> equations =
        Definitions.eliminate(
            EquationList.of(subject),
            options.time(call.algebra().kernels()),
            values,
            call.algebra());
    LostPointValues.refuse(call, equations, options);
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
      // Decay at infinity is implied.
      if (Kernels.holdsName(call.arguments().get(0), "infinity")) {
        return conditions;
      }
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
