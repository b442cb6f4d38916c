package glm.eval;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.base.error.Unwinding;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.rewrite.simplify.EquationRule;
import glm.rewrite.simplify.RuleBook;
import glm.rewrite.simplify.Simplifier;
import glm.syntax.Expr;
import glm.syntax.Infix;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes that put rules in force and withdraw them. */
final class RuleStatements {
  private RuleStatements() {}

  /** Compiles some rules, where an equation that is written out counts as one. */
  static Node[] compile(
      Interpreter engine, List<Expr> written, Expr.@Nullable ForAll quantifier, Scope scope) {
    List<Node> nodes = new ArrayList<>();
    for (Expr expr : written) {
      Expr.Binary rule = asRule(expr);
      if (rule != null) {
        nodes.add(new RuleNode(engine, rule.left(), rule.right(), quantifier, scope));
      } else if (expr instanceof Expr.ListOf list) {
        nodes.addAll(List.of(compile(engine, list.items(), quantifier, scope)));
      } else if (quantifier != null) {
        nodes.add(
            new Leaves.Failure(
                engine, expr.place(), "for all needs its rules written out, as left = right"));
      } else {
        nodes.add(engine.compiler().value(expr, scope));
      }
    }
    return nodes.toArray(new Node[0]);
  }

  /** As in Reduce, a {@code where} tries its single rules, and then its lists from the last. */
  static List<Expr> inPriority(Expr.Where where) {
    List<Expr> ordered = new ArrayList<>();
    int singles = 0;
    for (Expr each : where.rules()) {
      ordered.add(isRule(each) ? singles++ : singles, each);
    }
    return ordered;
  }

  static boolean isRule(Expr expr) {
    return asRule(expr) != null;
  }

  /** An expression as {@code left => right}, with any condition on the right; otherwise null. */
  private static Expr.@Nullable Binary asRule(Expr expr) {
    if (!(expr instanceof Expr.Binary binary)) {
      return null;
    }
    if (binary.operator() != Infix.WHEN) {
      return binary.operator() == Infix.RULE || binary.operator() == Infix.EQUAL ? binary : null;
    }
    Expr.Binary rule = asRule(binary.left());
    return rule == null
        ? null
        : new Expr.Binary(
            rule.place(),
            Infix.RULE,
            rule.left(),
            new Expr.Binary(binary.place(), Infix.WHEN, rule.right(), binary.right()));
  }

  private static List<RuleValue> rulesOf(Node[] nodes, Frame frame) {
    List<RuleValue> rules = new ArrayList<>();
    for (Node node : nodes) {
      gather(node.evaluate(frame), node, rules);
    }
    return rules;
  }

  private static void gather(Value value, Node source, List<RuleValue> rules) {
    if (value instanceof RuleValue rule) {
      rules.add(rule);
    } else if (value instanceof Equation equation) {
      rules.add(EquationRule.of(equation, source.engine.simplifier()));
    } else if (value instanceof ListValue list) {
      for (Value item : list.parts()) {
        gather(item, source, rules);
      }
    } else {
      throw new GlmError(
          source.place, "expected a rule or a list of rules, but this is " + Context.brief(value));
    }
  }

  /** {@code let}, or {@code match}. */
  static final class Let extends Node {
    private final Node[] rules;
    private final boolean exactPowers;

    Let(Interpreter engine, Place place, Node[] rules, boolean exactPowers) {
      super(engine, place);
      this.rules = rules;
      this.exactPowers = exactPowers;
    }

    @Override
    Value evaluate(Frame frame) {
      try {
        engine.simplifier().rules().add(rulesOf(rules, frame), exactPowers).warnOfHidden();
        engine.simplifier().values().nextStatement();
        return Nothing.NOTHING;
      } catch (Unwinding error) {
        throw error.at(place);
      }
    }
  }

  static final class Where extends Node {
    private final Node body;
    private final Node[] rules;
    private final boolean bodyRunsFirst;

    /** As in Reduce, a body that is a statement has run before the rules come in force. */
    Where(Interpreter engine, Expr.Where written, Node body, Node[] rules) {
      super(engine, written.place());
      this.body = body;
      this.rules = rules;
      Expr inner = written.body();
      this.bodyRunsFirst =
          inner instanceof Expr.Assignment
              || inner instanceof Expr.For
              || inner instanceof Expr.ForEach
              || inner instanceof Expr.If
              || inner instanceof Expr.Block
              || inner instanceof Expr.Group;
    }

    @Override
    Value evaluate(Frame frame) {
      Simplifier simplifier = engine.simplifier();
      long version = simplifier.tracker().version();
      Value early = bodyRunsFirst ? body.evaluate(frame) : null;
      RuleBook.Undo undo = null;
      try {
        undo = simplifier.rules().add(rulesOf(rules, frame), false);
        simplifier.values().nextStatement();
        return early == null ? body.evaluate(frame) : simplifier.current(early, version);
      } catch (Unwinding error) {
        throw error.at(place);
      } finally {
        if (undo != null) {
          undo.run();
          simplifier.values().nextStatement();
        }
      }
    }
  }

  /** {@code clearrules}, or {@code clear}, whose arguments are compiled as rules that give 0. */
  static final class Clear extends Node {
    private final Node[] rules;
    private final boolean clearsNames;

    Clear(Interpreter engine, Place place, Node[] rules, boolean clearsNames) {
      super(engine, place);
      this.rules = rules;
      this.clearsNames = clearsNames;
    }

    /** The statement {@code clear}. */
    static Clear of(
        Interpreter engine, Expr.Command command, Expr.@Nullable ForAll quantifier, Scope scope) {
      return new Clear(
          engine,
          command.place(),
          compile(engine, asRules(command.arguments()), quantifier, scope),
          true);
    }

    private static List<Expr> asRules(List<Expr> lefts) {
      List<Expr> rules = new ArrayList<>();
      for (Expr left : lefts) {
        if (left instanceof Expr.ListOf list) {
          rules.addAll(asRules(list.items()));
        } else {
          rules.add(asRule(left) != null ? left : zeroRule(left));
        }
      }
      return rules;
    }

    private static Expr zeroRule(Expr left) {
      if (left instanceof Expr.Binary when && when.operator() == Infix.WHEN) {
        return new Expr.Binary(when.place(), Infix.WHEN, zeroRule(when.left()), when.right());
      }
      return new Expr.Binary(left.place(), Infix.RULE, left, new Expr.Empty(left.place()));
    }

    @Override
    Value evaluate(Frame frame) {
      for (Node node : rules) {
        try {
          for (RuleValue rule : rulesOf(new Node[] {node}, frame)) {
            clear(rule, node.place);
          }
        } catch (Unwinding error) {
          throw error.at(node.place);
        }
      }
      return Nothing.NOTHING;
    }

    private void clear(RuleValue rule, Place source) {
      Simplifier simplifier = engine.simplifier();
      if (clearsNames && rule.left() instanceof Form.Name name) {
        Kernel kernel = simplifier.kernels().name(name.text());
        simplifier.declarations().clear(kernel);
      } else if (!(rule.left() instanceof Form.Whole) && !simplifier.rules().remove(rule)) {
        engine.remark(
            source, "there is no rule for " + OneLine.abridged(rule.left()) + " to clear");
      }
    }
  }
}
