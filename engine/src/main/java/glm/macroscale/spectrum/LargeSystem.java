package glm.macroscale.spectrum;

import glm.macroscale.exact.Column;
import glm.macroscale.spectrum.Gap.Rate;
import java.util.List;

/** A system whose slow modes and gap are known without its characteristic polynomial. */
interface LargeSystem {
  List<Column> basis();

  List<Column> adjointBasis();

  /** How fast the other modes of its matrix decay. */
  Rate rate(Rates rates);
}
