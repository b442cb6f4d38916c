package glm.base.switches;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The switches of {@code on} and {@code off}. */
public enum Switch {
  ALLFAC(Effect.PRINTING, true),
  DIV(Effect.PRINTING, false),
  LIST(Effect.PRINTING, false),
  NAT(Effect.PRINTING, true),
  NERO(Effect.PRINTING, false),
  NOSPLIT(Effect.PRINTING, true),
  PRI(Effect.PRINTING, true),
  RAT(Effect.PRINTING, false),
  RATPRI(Effect.PRINTING, true),
  REVPRI(Effect.PRINTING, false),
  LATEX(Effect.PRINTING, false),
  LASIMP(Effect.PRINTING, true),
  VERBATIM(Effect.PRINTING, false),
  FORT(Effect.PRINTING, false),
  FORTUPPER(Effect.PRINTING, false),
  DFPRINT(Effect.PRINTING, false),
  PERIOD(Effect.PRINTING, true),
  OUTPUT(Effect.PRINTING, true),
  TAYLORPRINTORDER(Effect.PRINTING, true),
  RATIONAL(Effect.NUMBERS, false),

  ECHO(Effect.RUNNING, false),
  TIME(Effect.RUNNING, false),
  MSG(Effect.RUNNING, true),
  ERRCONT(Effect.RUNNING, false),
  RAISE(Effect.RUNNING, true),
  LOWER(Effect.RUNNING, false),

  EXP(Effect.VALUES, true),
  MCD(Effect.VALUES, true),
  FACTOR(Effect.VALUES, false),
  GCD(Effect.VALUES, false),
  EZGCD(Effect.VALUES, false),
  RATIONALIZE(Effect.VALUES, false),
  COMPLEX(Effect.NUMBERS, false),
  ROUNDED(Effect.NUMBERS, false),
  MODULAR(Effect.NUMBERS, false),
  BALANCED_MOD(Effect.NUMBERS, false),
  PRECISE(Effect.VALUES, true),
  EXPANDDF(Effect.VALUES, false),
  ALLOWDFINT(Effect.VALUES, false),
  DFINT(Effect.VALUES, false),
  EXPANDLOGS(Effect.VALUES, false),
  TAYLORAUTOCOMBINE(Effect.VALUES, true),
  TAYLORAUTOEXPAND(Effect.VALUES, false),
  TAYLORKEEPORIGINAL(Effect.VALUES, false),
  ODESOLVE_EXPLICIT(Effect.RUNNING, false),
  ODESOLVE_FULL(Effect.RUNNING, false),
  ODESOLVE_BASIS(Effect.RUNNING, false),
  ODESOLVE_EXPAND(Effect.NONE, false),
  ODESOLVE_IMPLICIT(Effect.NONE, false),
  ODESOLVE_CHECK(Effect.NONE, false),
  ODESOLVE_FAST(Effect.NONE, false),
  ODESOLVE_NOINT(Effect.NONE, false),
  ODESOLVE_VERBOSE(Effect.NONE, false),
  TRODE(Effect.NONE, false),
  PSPRINTORDER(Effect.PRINTING, true),
  LMON(Effect.NONE, false),
  LHYP(Effect.VALUES, false),
  LTRIG(Effect.NONE, false),
  EVALLHSEQP(Effect.VALUES, true),
  RATARG(Effect.VALUES, false),
  ARBVARS(Effect.VALUES, true),
  MULTIPLICITIES(Effect.VALUES, false),
  MULTIROOT(Effect.VALUES, true),
  RATROOT(Effect.VALUES, false),
  FULLROOTS(Effect.VALUES, false),
  ALLBRANCH(Effect.VALUES, true),
  IFACTOR(Effect.VALUES, false),
  NOPOWERS(Effect.VALUES, false),
  SOLVESINGULAR(Effect.VALUES, true),
  TRIGFORM(Effect.VALUES, true),
  GLTBASIS(Effect.VALUES, false),
  GROEBFULLREDUCTION(Effect.NONE, true),
  GROEBOPT(Effect.NONE, false),
  GROEBSTAT(Effect.NONE, false),
  TRGROEB(Effect.NONE, false),
  TRGROEB1(Effect.NONE, false),
  TRGROEBR(Effect.NONE, false),
  TRGROEBS(Effect.NONE, false),
  VAROPT(Effect.VALUES, true),

  IMAGINARY(Effect.VALUES, false),
  NOT_NEGATIVE(Effect.VALUES, false),
  ONLY_INTEGER(Effect.VALUES, false),
  SYMMETRIC(Effect.VALUES, false),
  UPPER_MATRIX(Effect.VALUES, false),
  LOWER_MATRIX(Effect.VALUES, false),
  FASTSIMPLEX(Effect.NONE, true),
  INT(Effect.NONE, false),
  COMP(Effect.NONE, false),
  DEMO(Effect.NONE, false),
  BACKTRACE(Effect.NONE, false),
  GC(Effect.NONE, false),
  LCM(Effect.NONE, true),
  FAST_LA(Effect.NONE, false),
  OVERVIEW(Effect.NONE, false),
  PLAP(Effect.NONE, false),
  PGWD(Effect.NONE, false),
  PWRDS(Effect.NONE, false),
  PLOTKEEP(Effect.NONE, false),
  PROMPTNUMBERS(Effect.NONE, false),
  REDEFMSG(Effect.NONE, false),
  ROOTMSG(Effect.NONE, false),
  ROUNDBF(Effect.NONE, false),
  TRACELIMIT(Effect.NONE, false),
  TRACERATINT(Effect.NONE, false),
  TRACETRIG(Effect.NONE, false),
  TRALLFAC(Effect.NONE, false),
  TRDEFINT(Effect.NONE, false),
  TRFAC(Effect.NONE, false),
  TRINT(Effect.NONE, false),
  TRPLOT(Effect.NONE, false),
  TRSOLVE(Effect.NONE, false),
  TRSUM(Effect.NONE, false),
  USERMODE(Effect.NONE, false),
  VERBOSELOAD(Effect.NONE, false),
  CRAMER(Effect.NONE, false),
  BEZOUT(Effect.NONE, false),
  HEUGCD(Effect.NONE, false);

  /** What a switch acts on. */
  public enum Effect {
    /** How values are shown. */
    PRINTING,
    /** How scripts are read and run. */
    RUNNING,
    /** What expressions evaluate to. */
    VALUES,
    /** Which numbers coefficients are drawn from; ask the algebra for its domain. */
    NUMBERS,
    /** Nothing: it picks a method or a diagnostic of Reduce's that cannot change a value. */
    NONE
  }

  private final Effect effect;
  private final boolean initially;

  Switch(Effect effect, boolean initially) {
    this.effect = effect;
    this.initially = initially;
  }

  public Effect effect() {
    return effect;
  }

  boolean initially() {
    return initially;
  }

  /** The name in a script. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable Switch named(String word) {
    for (Switch candidate : values()) {
      if (candidate.word().equals(word)) {
        return candidate;
      }
    }
    return null;
  }
}
