package glm.eval;

import java.util.List;

/** What glm knows of Reduce's own names, so that it can say precisely what it lacks. */
public final class ReduceNames {
  /** Packages that need no loading here. */
  private static final String ALWAYS_LOADED =
      "alg arith compact defint ezgcd factor gnuplot int limits mathpr matrix odesolve plot poly polydiv residue rlfi solve"
          + " laplace numeric roots sum taylor tps trigsimp";

  /** Operators that keep their built-in meaning when a script declares them again. */
  private static final String PERMANENT =
      "abs acos acosh acot acoth acsc acsch asec asech asin asinh atan atan2 atanh ceiling conj cos"
          + " cosh cot coth csc csch df exp expt factorial fix floor impart int ln log log10 logb mat"
          + " max min mkid repart round sec sech sign sin sinh sqrt sub tan tanh";

  /**
   * The other operators to which a script may give elements and properties without taking the name.
   * Do not add to them: scripts that were written without a built-in must mean the same with it.
   */
  private static final String EXTENSIBLE =
      "*interval* acosd acotd acscd arbcomplex arbconst arbint arbreal arg asecd asind at"
          + " atan2d atand bernoulli beta binomial cbrt chebyshevt chebyshevu cosd cotd cscd"
          + " deg2rad e erf erfc erfi euler fibonacci gamma gegenbauerp hermitep hypot jacobip"
          + " laguerrep layers legendrep limit limit+ limit- local mean norm one_of phase pi"
          + " pochhammer point polygamma prod psi rad2deg root_of secd sind stirling1 stirling2"
          + " sum tand taylor taylor* z zeta zr";

  private static final String PACKAGES =
      "alg algint applysym arith arnum assert assist atensor avector bibasis boolean cali"
          + " camal cde cdiff cedit cgb changevr clprl compact conlaw crack defint dfpart dipoly"
          + " dummy eds ellipfn excalc factor fide fps gcref gentran geometry groebner guardian"
          + " hephys ineq int invbase lalr laplace lie liepde limits linalg listvecops lpdo mathml"
          + " mathpr matrix modsr mrvlimit ncpoly noncom2 normform numeric occal odesolve orthovec"
          + " pgauss physop pident plot pm poly qhull qsum randpoly ranum rataprx ratint rd"
          + " reacteqn redlog reduce4 reset residue rlisp rlisp88 roots rprint rsolve rtools"
          + " rtrace scope sets solve sparse spde specfn specfn2 sstools sum susy2 symmetry taylor"
          + " tmprint tps tri trigd trigint trigsimp utf8 vas wu xcolor xideal zeilberg ztrans"
          + " cantens coeff2 cvit desir ideals mathmlom ofsf redfront rubi_red tables turtle";

  private static final String SWITCHES =
      "adjprec algint allbranch allfac allowdfint arbvars arnum assert assertbreak"
          + " assertstatistics balanced_mod bfspace cf_taylor combineexpt combinelogs commutedf"
          + " comp complex cramer cref cvit defn demo dfint dfprint div echo errcont evallhseqp"
          + " exp expanddf expandlogs ezgcd factor fort fortupper fullroots gcd heugcd horner"
          + " ifactor int intstr lcm lhyp list listargs lmon ltrig mcd modular msg multiplicities"
          + " multiroot nat nero nocommutedf noconvert nosplit odesolve_basis odesolve_check"
          + " odesolve_expand odesolve_explicit odesolve_fast odesolve_full odesolve_implicit"
          + " odesolve_noint odesolve_verbose output period pgwd plap plotkeep plus_or_minus"
          + " precise precise_complex pret pri psprintorder pwrds qgosper_down qgosper_specialsol"
          + " qsum_nullspace qsum_trace qsumrecursion_certificate qsumrecursion_down"
          + " qsumrecursion_exp rat ratarg rational rationalize ratpri ratroot reduced revpri"
          + " rlisp88 rootmsg roundall roundbf rounded rtrace savesfs savestructr simpnoncomdf"
          + " solvesingular taylorautocombine taylorautoexpand taylorkeeporiginal taylorprintorder"
          + " time tra tracefps traceratint trdefint trfac trigform trint trintsubst trnumeric"
          + " trode trplot trroot trsolve trsum varopt verboseload zb_factor zb_proof zb_trace"
          + " anygcd asterisk compxroots expandexpt fancy fullprec groebprot limitedfactors noarg"
          + " noint nolnr nosturm numval partialint trcompact trlimit trtaylor usetaylor";

  /** Switches that glm lacks but acts as if they were off, as they are when Reduce starts. */
  private static final String ALWAYS_OFF =
      "adjprec algint arnum bfspace combineexpt combinelogs cref defn horner"
          + " intstr listargs nocommutedf noconvert precise_complex pret reduced rlisp88"
          + " fancy fullprec groebprot limitedfactors noarg noint nolnr trcompact trlimit trtaylor"
          + " rtrace savestructr simpnoncomdf trnumeric trode trroot";

  /** As those, but on. */
  private static final String ALWAYS_ON = "commutedf roundall";

  /** The functions that Reduce has without loading anything, and those of linalg and specfn. */
  private static final String FUNCTIONS =
      "abs acos acosd acosh acot acotd acoth acsc acscd acsch airy_ai airy_aiprime airy_bi"
          + " airy_biprime append arbcomplex arbint arccd arccn arccs arcdc arcdn arcds arcnc"
          + " arcnd arcns arcsc arcsd arcsn arg argd arglength asec asecd asech asin asind asinh"
          + " atan atan2 atan2d atand atanh bernoulli bernstein_base besseli besselj besselk"
          + " bessely beta binomial bounds ceiling cf cf_continuents cf_convergent cf_convergents"
          + " cf_euler cf_even_odd cf_expression cf_remove_constant cf_remove_fractions"
          + " cf_transform cf_unit_denominators cf_unit_numerators changevar chebyshev_base_t"
          + " chebyshev_base_u chebyshev_df chebyshev_eval chebyshev_fit chebyshev_int chi ci"
          + " coeff coeffn compact companion conj cons contfrac continued_fraction convert"
          + " convert_log cos cosd cosh cot cotd coth csc cscd csch decompose deg deg2dms deg2rad"
          + " den dfp dilog divide dms2deg dms2rad down_qratio ei elliptice ellipticf elliptick"
          + " elliptictheta1 elliptictheta2 elliptictheta3 elliptictheta4 erf erfc euler evenp"
          + " extended_gosper extended_sumrecursion factorial factorize fibonacci fibonaccip first"
          + " firstroot fix fixp flag floor fourier_cos fourier_sin fps fresnel_c fresnel_s"
          + " frobenius gamma gcd gegenbauer_base getd gfnewt gfroot gnuplot gosper hankel1"
          + " hankel2 hankel_transform hermite_base horner hypergeometric hyperrecursion hypersum"
          + " hyperterm hypot i_solve ibeta igamma impart ineq_solve infsum int interpol invlap"
          + " isolater jacobiam jacobicd jacobicn jacobics jacobidc jacobidn jacobids jacobie"
          + " jacobinc jacobind jacobins jacobisc jacobisd jacobisn jordan jordansymbolic"
          + " k_transform kummerm kummeru laguerre_base lambert_w laplace laplace_transform lcm"
          + " lcof legendre_base length lerch_phi lhs li limit linelength list log log10 log_sum"
          + " logb logtoatan lommel1 lommel2 lpower lterm m_gamma m_roots m_solve mainvar mateigen"
          + " max meijerg min mkid mod monomial_base motzkin mrv_limit nearestroot nextprime norm"
          + " nullspace num num_fit num_int num_min num_odesolve num_solve numberp odesolve"
          + " optimize ordp part pf plot pochhammer poleorder poly_quotient polygamma polylog"
          + " precision primep print_conditions print_precision prod ps pseudo_div pseudo_divide"
          + " pseudo_quotient pseudo_remainder psexplim psi pssum pstaylor qbinomial qbrackets"
          + " qfactorial qgosper qphihyperterm qpochhammer qpsihyperterm qsimpcomb qsumrecursion"
          + " r_solve rad2deg rad2dms random random_new_seed ratint ratjordan realroots"
          + " realvaluedp recip reduct reimpart remainder remprop repart residue rest resultant"
          + " reverse rhs rlrootno root_val roots round scientific_notation sec secd sech second"
          + " select set setmod shi showrules si sign simplede simplify_combinatorial"
          + " simplify_gamma simplify_gamma2 simplify_gamman sin sind sinh smithex smithex_int"
          + " solidharmonicy solve sort sphericalharmonicy split_field structr struveh"
          + " struveh_transform struvel sturm sum summ sumrecursion sumtohyper tan tand tanh"
          + " taylor taylorcombine third totaldeg trigfactorize triggcd trigonometric_base"
          + " trigsimp up_qratio weierstrass weierstrass1 weierstrass_sigma weierstrass_sigma1"
          + " weierstrass_sigma2 weierstrass_sigma3 weierstrasszeta weierstrasszeta1 whittakerm"
          + " whittakerw y_transform zb_f zb_sigma zeta"
          + " bernoullip eulerp fibonaccip legendreq clebsch_gordan threejsymbol sixjsymbol legendre_symbol unset"
          + " aeval dd_groebner defpoly deg_sort dfp_commute evalf extended_hyperrecursion"
          + " fastresultant generic_function greduce_orders jordanblock knowledge_about multroot"
          + " offindex old_factorize partlength print_noindexed qhull rlset root_of_unity rtr rtrst"
          + " square_free trigquot trrl unrtr unrtrst untrrl vecdim";

  private ReduceNames() {}

  static boolean lists(String names, String name) {
    for (int at = names.indexOf(name);
        at >= 0 && !name.isEmpty();
        at = names.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || names.charAt(at - 1) == ' ')
          && (end == names.length() || names.charAt(end) == ' ')) {
        return true;
      }
    }
    return false;
  }

  static boolean isAlwaysLoaded(String name) {
    return lists(ALWAYS_LOADED, name);
  }

  static List<String> alwaysLoaded() {
    return List.of(ALWAYS_LOADED.split(" "));
  }

  public static boolean isPermanent(String name) {
    return lists(PERMANENT, name);
  }

  static boolean isExtensible(String name) {
    return isPermanent(name) || lists(EXTENSIBLE, name);
  }

  public static List<String> packages() {
    return List.of(PACKAGES.split(" "));
  }

  public static boolean isSwitch(String name) {
    return lists(SWITCHES, name);
  }

  /** Whether {@code on} or {@code off} of a switch that glm lacks asks for what it does anyway. */
  public static boolean isDefaultSetting(String name, boolean on) {
    return lists(on ? ALWAYS_ON : ALWAYS_OFF, name);
  }

  public static boolean isFunction(String name) {
    return lists(FUNCTIONS, name);
  }

  /** Whether a function would reach the operating system. */
  public static boolean isRefused(String name) {
    return lists("system pipe-open pipe_open spawn exec shell chdir cd getenv setenv", name);
  }
}
