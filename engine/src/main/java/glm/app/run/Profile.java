package glm.app.run;

import glm.algebra.term.Value;
import glm.eval.Observer;
import glm.output.print.OneLine;
import glm.rewrite.rules.RuleValue;
import glm.syntax.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gathers the time and the largest value of each source line, and how often each rule fires. */
public final class Profile implements Observer {
  private static final int ROWS = 12;
  private static final int TEXT_WIDTH = 50;

  private static final class Line {
    final Place start;
    long nanos;
    long terms;

    Line(Place start) {
      this.start = start;
    }
  }

  private static final class Firings {
    final Place place;
    final RuleValue rule;
    long count;

    Firings(Place place, RuleValue rule) {
      this.place = place;
      this.rule = rule;
    }
  }

  private final Map<Place, Line> linesByStart = new HashMap<>();
  private final Map<Place, Line> linesByStatement = new IdentityHashMap<>();
  private final Map<Place, Firings> firings = new IdentityHashMap<>();
  private final Line between = new Line(Place.NOWHERE);
  private Line current = between;
  private long since = System.nanoTime();

  @Override
  public synchronized void statement(Place place) {
    long now = System.nanoTime();
    current.nanos += now - since;
    since = now;
    current = place == Place.NOWHERE ? between : lineOf(place);
  }

  @Override
  public synchronized void result(Place place, Value value) {
    if (place != Place.NOWHERE) {
      Line line = lineOf(place);
      line.terms = Math.max(line.terms, Sizes.terms(value));
    }
  }

  @Override
  public synchronized void ruleFired(Place place, RuleValue rule, Value[] bindings, Value result) {
    firings.computeIfAbsent(place, unseen -> new Firings(place, rule)).count++;
  }

  private Line lineOf(Place statement) {
    return linesByStatement.computeIfAbsent(
        statement,
        place ->
            linesByStart.computeIfAbsent(
                new Place(place.source(), place.offset() - place.column() + 1), Line::new));
  }

  public synchronized String report() {
    statement(Place.NOWHERE);
    List<Line> lines = new ArrayList<>(linesByStart.values());
    long total = Math.max(1, lines.stream().mapToLong(line -> line.nanos).sum());
    StringBuilder text = new StringBuilder();
    text.append(format("Profile: %.3f s in statements, ", total / 1e9));
    text.append(format("%.3f s starting and reading\n", between.nanos / 1e9));
    lines.sort(Comparator.comparingLong((Line line) -> -line.nanos));
    table("Slowest lines", lines, total, text);
    lines.removeIf(line -> line.terms < 2);
    lines.sort(Comparator.comparingLong((Line line) -> -line.terms));
    table("Largest values", lines.subList(0, Math.min(lines.size(), ROWS / 2)), total, text);
    rules(text);
    return text.toString();
  }

  private static void table(String title, List<Line> lines, long total, StringBuilder text) {
    if (!lines.isEmpty()) {
      text.append('\n').append(title).append("\n  seconds  share    terms  line\n");
    }
    for (Line line : lines.subList(0, Math.min(lines.size(), ROWS))) {
      String source = line.start.lineText().strip();
      text.append(
          format(
              "%9.3f %5.1f%% %8s  %s  %s\n",
              line.nanos / 1e9,
              100.0 * line.nanos / total,
              line.terms == 0 ? "" : line.terms,
              Reports.lineName(line.start),
              source.length() > TEXT_WIDTH ? source.substring(0, TEXT_WIDTH - 3) + "..." : source));
    }
  }

  private void rules(StringBuilder text) {
    List<Firings> rules = new ArrayList<>(firings.values());
    rules.sort(
        Comparator.comparingLong((Firings rule) -> -rule.count)
            .thenComparingInt(rule -> rule.place.offset()));
    if (!rules.isEmpty()) {
      text.append("\nRules that fired most\n    times  rule\n");
    }
    for (Firings fired : rules.subList(0, Math.min(rules.size(), ROWS))) {
      String rule = OneLine.abridged(fired.rule.form());
      text.append(format("%9d  %s  %s\n", fired.count, Reports.lineName(fired.place), rule));
    }
  }

  private static String format(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values);
  }
}
