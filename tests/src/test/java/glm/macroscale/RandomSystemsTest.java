package glm.macroscale;

import static glm.macroscale.Models.assertZeros;

import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded stable systems, checked by theorems that need only determinants and substitution. */
class RandomSystemsTest {
  /** The slow block of L_0, before a random change of basis hides it. */
  enum Centre {
    ZERO(new int[][] {{0}}),
    TWO_ZEROS(new int[][] {{0, 0}, {0, 0}}),
    JORDAN(new int[][] {{0, 1}, {0, 0}}),
    ROTATION(new int[][] {{0, -2}, {1, 0}});

    private final int[][] block;

    Centre(int[][] block) {
      this.block = block;
    }
  }

  private interface Entry {
    int at(int row, int column);
  }

  static Stream<Arguments> systems() {
    return Stream.of(Centre.values())
        .flatMap(centre -> IntStream.range(0, 6).mapToObj(seed -> Arguments.of(centre, seed)));
  }

  private static String matrix(int rows, int columns, Entry entry) {
    StringJoiner all = new StringJoiner(",", "mat(", ")");
    for (int row = 0; row < rows; row++) {
      StringJoiner line = new StringJoiner(",", "(", ")");
      for (int column = 0; column < columns; column++) {
        line.add(String.valueOf(entry.at(row, column)));
      }
      all.add(line.toString());
    }
    return all.toString();
  }

  /**
   * Makes the model m, and for the fields {@code exp(d*(x+2*y))} the matrices {@code symbol} of the
   * system and {@code slow} of the model. The fast block is diagonally dominant, so stable, and the
   * amplitudes {@code w*fields} are not the adjoint projection.
   */
  private static String system(Centre centre, int seed, int order) {
    Random random = new Random(31L * seed + centre.block.length);
    int modes = centre.block.length;
    int size = modes + 1 + seed % 3;
    Entry any = (row, column) -> random.nextInt(5) - 2;
    Entry blocks =
        (row, column) ->
            row < modes && column < modes
                ? centre.block[row][column]
                : row < modes || column < modes
                    ? 0
                    : row == column ? -5 - random.nextInt(3) : any.at(row, column);
    Entry lower = (row, column) -> row == column ? 1 : row > column ? any.at(row, column) : 0;
    Entry measure = (row, column) -> row == column ? 1 : column < modes ? 0 : any.at(row, column);
    return """
        nn := %d$ modes := %d$ size := %d$ basis := %s*tp %s$
        l0 := basis*%s/basis$ lx := %s$ ly := %s$ lxy := %s$ w := %s/basis$
        matrix fields(size,1), slow(modes,modes)$
        for j:=1:size do fields(j,1) := mkid(p,j)$
        amplitudes := w*fields$
        m := macroscale(df(fields,t) = l0*fields + lx*df(fields,x) + ly*df(fields,y)
                                       + lxy*df(fields,x,y),
          space={x,y}, amplitude=for j:=1:modes collect mkid(u,j)=amplitudes(j,1), order=nn)$
        symbol := l0 + d*lx + 2*d*ly + 2*d^2*lxy$
        for j:=0:nn do for k:=0:nn-j do slow := slow + slowcoeff(m,{j,k})*slow^0*d^(j+k)*2^k$
        """
        .formatted(
            order,
            modes,
            size,
            matrix(size, size, lower),
            matrix(size, size, lower),
            matrix(size, size, blocks),
            matrix(size, size, any),
            matrix(size, size, any),
            matrix(size, size, any),
            matrix(modes, size, measure));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theModelsMatrixIsARootOfTheCharacteristicPolynomial(Centre centre, int seed) {
    assertZeros(
        system(centre, seed, 5)
            + """
            chi := reverse coeff(det(s*symbol^0 - symbol),s)$ let d^6 = 0$ value := 0*slow$
            for each c in chi do value := value*slow + c*slow^0$
            for j:=1:modes join for k:=1:modes collect value(j,k);""");
  }

  /**
   * For an eigenpair (s,v) of the symbol, {@code (s - slow) w v} is the remainder of the fields
   * {@code v exp(s t + d(x+2y))}. A column of the adjugate of {@code s - symbol} is such a v
   * wherever the characteristic polynomial vanishes, so that polynomial divides the difference.
   */
  @ParameterizedTest
  @MethodSource("systems")
  void theRemainderIsExactOnEveryEigenpair(Centre centre, int seed) {
    assertZeros(
        system(centre, seed, 1 + seed % 2)
            + """
            shifted := s*symbol^0 - symbol$ chi := det shifted$ closure := remainder m$
            closure := (closure where {z(~f,tt,~mu) => f/(s-mu), zr(~f,ss,~r) => f*sub(ss=s,r)})$
            matrix v(size,1)$ for j:=1:size do v(j,1) := cofactor(shifted,1,j)$
            wave := for j:=1:size collect mkid(p,j) = v(j,1)*exp(d*(x+2*y))$
            closure := sub(x=0, y=0, sub(wave,closure))$
            exact := (s*slow^0 - slow)*w*v$ d := 3/7$
            procedure onroots f; remainder(num f*lcof(num chi,s)^(deg(num f,s)+1), num chi)$
            for j:=1:modes collect
              if onroots exact(j,1) = 0 then trivial else onroots(exact(j,1) - part(closure,j));""");
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theSubspaceIsInvariant(Centre centre, int seed) {
    assertZeros(
        system(centre, seed, 3)
            + """
            profiles := subspace m$ residuals := verify m$ matrix v(size,modes)$
            for k:=1:modes do <<
              wave := for j:=1:modes collect mkid(u,j) = if j=k then exp(d*(x+2*y)) else 0;
              for j:=1:size do v(j,k) := sub(x=0, y=0, sub(wave,rhs part(profiles,j))) >>$
            let d^4 = 0$ left := symbol*v - v*slow$ measured := w*v - slow^0$
            append(residuals,
              for k:=1:modes join append(for j:=1:size collect left(j,k),
                                         for j:=1:modes collect measured(j,k)));""");
  }
}
