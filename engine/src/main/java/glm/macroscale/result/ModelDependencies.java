package glm.macroscale.result;

import glm.algebra.term.Kernel;
import glm.macroscale.problem.Problem;
import glm.macroscale.recursion.Derivation;
import glm.rewrite.simplify.Algebra;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the fields and amplitudes of a run's models depend on their variables. */
public final class ModelDependencies {
  private final Set<Kernel> declared = new HashSet<>();

  /** The names that depend on space and time only because a model declared it. */
  Set<Kernel> names() {
    return Set.copyOf(declared);
  }

  /** Notes that a stored model, and not the script, gave a name its dependence. */
  void adopt(Kernel name) {
    declared.add(name);
  }

  /** Where a dependence, or the lack of one, may have changed what the script meant. */
  List<String> warnings(Problem problem) {
    List<String> warnings = new ArrayList<>();
    for (Kernel parameter : problem.parameters()) {
      if (declared.contains(parameter.head())) {
        warnings.add(
            parameter.name()
                + " is a constant here, although an earlier model made it depend on space and time");
      }
    }
    Algebra algebra = problem.variables().algebra();
    for (Kernel field : problem.fields().kernels()) {
      for (Kernel variable : problem.variables().all()) {
        if (algebra.wasTakenAsConstant(field.head(), variable)
            && !algebra.dependsOn(field, variable)) {
          warnings.add(
              "a derivative of "
                  + field.name()
                  + " in "
                  + variable.name()
                  + " was taken as 0 before the call; if it belongs in these equations, first say depend "
                  + field.name()
                  + ","
                  + variable.name());
          return warnings;
        }
      }
    }
    return warnings;
  }

  void declare(Derivation derivation) {
    Problem problem = derivation.problem();
    Algebra algebra = problem.variables().algebra();
    List<Kernel> large = new ArrayList<>(problem.variables().space());
    large.add(problem.variables().time());
    for (Kernel amplitude : derivation.amplitudes().names()) {
      declare(amplitude, large, algebra);
    }
    Set<Kernel> heads = new HashSet<>();
    for (Kernel field : problem.fields().kernels()) {
      if (heads.add(field.head())) {
        if (!field.isName()) {
          algebra.declareOperator(field.head());
        }
        declare(field.head(), problem.variables().all(), algebra);
      }
    }
  }

  private void declare(Kernel name, List<Kernel> variables, Algebra algebra) {
    for (Kernel variable : variables) {
      if (!algebra.dependsOn(name, variable)) {
        algebra.depend(name, variable);
        declared.add(name);
      }
    }
  }
}
