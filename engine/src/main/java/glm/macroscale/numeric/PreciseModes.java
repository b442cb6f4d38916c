package glm.macroscale.numeric;

import glm.domain.ball.Ball;
import glm.macroscale.numeric.basis.Balls;
import glm.macroscale.numeric.linear.DenseMatrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/** {@link Modes} at the working precision, with both matrices by columns. */
public record PreciseModes(List<Ball[]> profiles, List<Ball[]> rates) {
  static PreciseModes of(Modes modes, int bits) {
    return new PreciseModes(
        modes.profiles().stream().map(profile -> Balls.of(profile, bits)).toList(),
        IntStream.range(0, modes.profiles().size())
            .mapToObj(
                j ->
                    Arrays.stream(modes.rates().getColumn(j))
                        .map(a -> Balls.of(a, bits))
                        .toArray(Ball[]::new))
            .toList());
  }

  static FieldMatrix<Complex> rough(List<Ball[]> square) {
    return DenseMatrices.of(square.size(), square.size(), (i, j) -> Balls.rough(square.get(j)[i]));
  }

  Modes rough() {
    return new Modes(profiles.stream().map(Balls::rough).toList(), rough(rates));
  }

  PreciseModes plus(PreciseModes other) {
    return new PreciseModes(sum(profiles, other.profiles), sum(rates, other.rates));
  }

  static List<Ball[]> sum(List<Ball[]> a, List<Ball[]> b) {
    return IntStream.range(0, a.size()).mapToObj(j -> Balls.plus(a.get(j), b.get(j))).toList();
  }

  static List<Ball[]> product(List<Ball[]> left, List<Ball[]> right) {
    return right.stream().map(column -> Balls.combination(left, column)).toList();
  }
}
