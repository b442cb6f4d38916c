package glm.macroscale.result;

import glm.algebra.term.Quotient;
import glm.macroscale.exact.MultiIndex;
import glm.macroscale.exact.Scalar;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.CrossSection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Those of the exact recursion. */
final class ExactTerms extends LinearTerms {
  ExactTerms(Derivation derivation) {
    super(derivation);
  }

  @Override
  Scalar rate(MultiIndex n, int row, int mode) {
    return field.get(derivation.recursion().rates(n).get(mode), row);
  }

  @Override
  Scalar profile(MultiIndex n, int mode, int state) {
    CrossSection section = derivation.section();
    return section
        .space()
        .expression(section.component(derivation.recursion().get(n).profiles().get(mode), state));
  }

  @Override
  List<Quotient> fields() {
    List<MultiIndex> known = MultiIndex.upTo(problem.dimensions(), derivation.profileOrder());
    return IntStream.range(0, problem.fields().kernels().size())
        .mapToObj(state -> sum(known, (n, mode) -> profile(n, mode, state)))
        .toList();
  }

  @Override
  List<Quotient> residuals(Supplier<List<Quotient>> ofExpressions) {
    return ofExpressions.get();
  }
}
