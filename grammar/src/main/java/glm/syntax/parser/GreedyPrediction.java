package glm.syntax.parser;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;

/**
 * Settles the grammar's ambiguities as Reduce does: a construct runs as far right as it can. So the
 * first alternative that can start with the next token wins, and failing that the last, which is
 * the way out of a loop or an option. ANTLR's own prediction would agree, but only after a search
 * that costs more than running a small script.
 */
final class GreedyPrediction extends ParserATNSimulator {
  private enum Reach {
    TOKEN,
    END_OF_RULE,
    NOTHING
  }

  /** By decision and token type, from -1 up; 0 until needed. Threads can only write the same. */
  private static final byte[] CHOICES =
      new byte[GlmParser._ATN.getNumberOfDecisions() * (GlmParser._ATN.maxTokenType + 2)];

  GreedyPrediction(GlmParser parser) {
    super(
        parser,
        parser.getATN(),
        parser.getInterpreter().decisionToDFA,
        parser.getInterpreter().getSharedContextCache());
  }

  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
    int next = input.LA(1);
    int at = decision * (atn.maxTokenType + 2) + next + 1;
    if (CHOICES[at] == 0) {
      CHOICES[at] = (byte) choose(atn.getDecisionState(decision), next);
    }
    return CHOICES[at];
  }

  private int choose(DecisionState state, int next) {
    int last = state.getNumberOfTransitions();
    for (int alternative = 1; alternative < last; alternative++) {
      if (reach(state.transition(alternative - 1).target, next) == Reach.TOKEN) {
        return alternative;
      }
    }
    return last;
  }

  /** What lies ahead of a state within its rule. ANTLR's own search for that is far slower. */
  private Reach reach(ATNState state, int token) {
    if (state instanceof RuleStopState) {
      return Reach.END_OF_RULE;
    }
    Reach found = Reach.NOTHING;
    for (int i = 0; i < state.getNumberOfTransitions(); i++) {
      Reach next = reach(state.transition(i), token);
      if (next == Reach.TOKEN) {
        return next;
      }
      found = next == Reach.END_OF_RULE ? next : found;
    }
    return found;
  }

  private Reach reach(Transition step, int token) {
    if (!step.isEpsilon()) {
      return step.matches(token, 0, atn.maxTokenType) ? Reach.TOKEN : Reach.NOTHING;
    }
    Reach found = reach(step.target, token);
    return found == Reach.END_OF_RULE && step instanceof RuleTransition call
        ? reach(call.followState, token)
        : found;
  }
}
