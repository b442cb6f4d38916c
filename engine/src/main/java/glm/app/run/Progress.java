package glm.app.run;

import glm.algebra.term.Value;
import glm.eval.Whereabouts;
import glm.syntax.Place;

/** Shows where a top-level statement has got to, once it has run for two seconds. */
final class Progress {
  private static final long QUIET_MILLIS = 2000;
  private static final long MILLIS_BETWEEN_UPDATES = 250;

  private final Whereabouts whereabouts;
  private final StatusLine line;
  private int statement;
  private long began;
  private long updated;

  Progress(Whereabouts whereabouts, StatusLine line) {
    this.whereabouts = whereabouts;
    this.line = line;
  }

  /** Called often, with the time for which the work has run. */
  void tick(long millis) {
    if (statement != whereabouts.statementsBegun()) {
      statement = whereabouts.statementsBegun();
      began = millis;
      line.erase();
    }
    Place place = whereabouts.place();
    if (place != Place.NOWHERE
        && millis - began >= QUIET_MILLIS
        && millis - updated >= MILLIS_BETWEEN_UPDATES) {
      updated = millis;
      line.show(text(place, (millis - began) / 1000));
    }
  }

  void end() {
    began = 0;
    updated = 0;
    line.erase();
  }

  private String text(Place place, long seconds) {
    StringBuilder text = new StringBuilder(Reports.lineName(place));
    for (String loop : whereabouts.loopValues()) {
      text.append(", ").append(loop);
    }
    Value latest = whereabouts.latest();
    long terms = latest == null ? -1 : Sizes.termsIfFormed(latest);
    if (terms >= 0) {
      text.append(", ").append(Sizes.count(terms, "term"));
    }
    return text + ", " + seconds + " s";
  }
}
