package glm.macroscale.problem;

import glm.algebra.term.Kernel;
import glm.algebra.term.KernelTable;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.base.error.GlmError;
import glm.domain.kernel.Kernels;
import glm.output.print.OneLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of a call's {@code name=value} arguments. A lone value serves as a list of one. */
public record NamedArguments(Map<String, Value> values) {
  public boolean has(String option) {
    return values.containsKey(option);
  }

  public List<Value> list(String option) {
    Value value = values.get(option);
    return value == null
        ? List.of()
        : value instanceof ListValue list ? list.parts() : List.of(value);
  }

  public List<Quotient> scalars(String option) {
    List<Quotient> scalars = new ArrayList<>();
    for (Value item : list(option)) {
      if (!(item instanceof Quotient scalar)) {
        throw wrong(option, "a list of scalars", item);
      }
      scalars.add(scalar);
    }
    return scalars;
  }

  public List<Kernel> names(String option) {
    List<Kernel> names = new ArrayList<>();
    for (Value item : list(option)) {
      Kernel name = name(option, item, "a list of names that have no value");
      if (names.contains(name)) {
        throw new GlmError("the option " + option + " has " + name.name() + " twice");
      }
      names.add(name);
    }
    return names;
  }

  /** A list such as {@code {x=h, y=1}}, of which {@code example} is one. */
  public Map<Kernel, Quotient> pairs(String option, String example) {
    Map<Kernel, Quotient> pairs = new LinkedHashMap<>();
    String wanted = "like " + example + ", with names that have no value on the left";
    for (Value item : list(option)) {
      if (!(item instanceof Equation pair) || !(pair.right() instanceof Quotient right)) {
        throw wrong(option, wanted, item);
      }
      Kernel name = name(option, pair.left(), wanted);
      if (pairs.put(name, right) != null) {
        throw new GlmError("the option " + option + " has " + name.name() + " twice");
      }
    }
    return pairs;
  }

  public Map<Kernel, Quotient> amplitudes() {
    return pairs("amplitude", "{u=(p+q)/2}");
  }

  public Kernel time(KernelTable kernels) {
    List<Kernel> times = names("time");
    if (has("time") && times.size() != 1) {
      throw new GlmError("the option time must be one name");
    }
    return times.isEmpty() ? kernels.name("t") : times.get(0);
  }

  public int count(String option, int otherwise) {
    Value value = values.get(option);
    if (value == null) {
      return otherwise;
    }
    if (value instanceof Quotient number && number.isInt() && number.signum() >= 0) {
      return number.intValue();
    }
    throw wrong(option, "a whole number that is not negative", value);
  }

  static Kernel name(String option, Value item, String wanted) {
    Kernel name = item instanceof Quotient scalar ? scalar.asKernel() : null;
    if (name == null || !name.isName()) {
      throw wrong(option, wanted, item);
    }
    // A lattice's index is bound as a loop's variable is, so it may be i.
    boolean index =
        name.name().equals("i") && List.of("sites", "period", "spacing").contains(option);
    if (Kernels.isConstant(name) && !index) {
      throw new GlmError(
          "the option "
              + option
              + " has "
              + name.name()
              + ", which is a constant; choose another name");
    }
    return name;
  }

  public static GlmError wrong(String option, String wanted, Value found) {
    return new GlmError(
        "the option " + option + " must be " + wanted + ", but it has " + brief(found));
  }

  /** A value as a message shows it. */
  public static String brief(Value value) {
    String text = OneLine.of(value);
    return text.length() > 100 ? text.substring(0, 97) + "..." : text;
  }
}
