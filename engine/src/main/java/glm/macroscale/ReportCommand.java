package glm.macroscale;

import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import glm.eval.Call;
import glm.macroscale.result.Model;
import glm.macroscale.result.Report;
import glm.syntax.Expr;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code report(m, "file.tex", sections={system,model}, title="...", figure="range.pdf")}. */
final class ReportCommand {
  private static final List<String> OPTIONS = List.of("sections", "title", "figure");

  private static final String PLAIN_NAME = "[\\w./-]*";

  private ReportCommand() {}

  /** With the figure of the model's last simulation, if it has one and no other is named. */
  static Value run(Call call, Model model, @Nullable Path simulated) {
    Map<String, Expr> options = new HashMap<>();
    for (int i = 2; i < call.count(); i++) {
      if (!CallReader.addOption(call, i, OPTIONS, options)) {
        throw call.wrong(i, "an option, such as sections={system,model}");
      }
    }
    Path file = call.session().file(call.text(1));
    String figure =
        options.containsKey("figure") || simulated == null
            ? text(call, options.get("figure"))
            : included(simulated, file, call);
    if (!figure.matches(PLAIN_NAME)) {
      throw new GlmError("for LaTeX's sake, name the figure with only letters, digits and . / - _");
    }
    if (figure.equals(typeset(file))) {
      throw new GlmError("LaTeX would write the report over its figure " + figure + "; rename one");
    }
    Report.Contents contents =
        new Report.Contents(
            text(call, options.get("title")), sections(options.get("sections")), figure);
    WholeFile.write(file, Report.of(model, contents, call.session().lexicon()));
    return Nothing.NOTHING;
  }

  private static String typeset(Path report) {
    return String.valueOf(report.getFileName()).replaceAll("\\.tex$", ".pdf");
  }

  /**
   * A picture as LaTeX finds it from the report; empty, with a warning, if LaTeX could not take it.
   */
  private static String included(Path picture, Path report, Call call) {
    Path folder = report.toAbsolutePath().normalize().resolveSibling("");
    String name =
        folder.relativize(picture.toAbsolutePath().normalize()).toString().replace('\\', '/');
    if (name.matches(PLAIN_NAME + "\\.(png|pdf)") && !name.equals(typeset(report))) {
      return name;
    }
    call.algebra()
        .warnSeparately(
            "the report leaves out the figure "
                + name
                + "; LaTeX needs a PNG or PDF with a plain name that is not the report's");
    return "";
  }

  private static String text(Call call, @Nullable Expr option) {
    if (option == null) {
      return "";
    }
    if (call.evaluate(option) instanceof Text text) {
      return text.text();
    }
    throw new GlmError(option.place(), "this option of report must be a string");
  }

  /** The words are taken as written, since a script may well have a variable called model. */
  private static List<Report.Part> sections(@Nullable Expr option) {
    if (option == null) {
      return List.of(Report.Part.values());
    }
    List<String> words = new ArrayList<>();
    for (Report.Part part : Report.Part.values()) {
      words.add(part.name().toLowerCase(Locale.ROOT));
    }
    List<Report.Part> parts = new ArrayList<>();
    for (Expr item : option instanceof Expr.ListOf list ? list.items() : List.of(option)) {
      int index = item instanceof Expr.Name name ? words.indexOf(name.text()) : -1;
      if (index < 0) {
        throw new GlmError(
            item.place(), "the sections of a report are " + String.join(", ", words));
      }
      parts.add(Report.Part.values()[index]);
    }
    return parts;
  }
}
