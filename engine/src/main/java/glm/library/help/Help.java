package glm.library.help;

import glm.algebra.term.Value;
import glm.algebra.value.Nothing;
import glm.base.error.GlmError;
import glm.base.switches.Switch;
import glm.eval.Call;
import glm.eval.Library;
import glm.eval.ReduceNames;
import glm.output.print.Output;
import glm.syntax.Expr;
import glm.syntax.Misspelling;
import glm.syntax.Place;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** {@code help;}, {@code help name;} and {@code help "some words";}. */
final class Help implements Library {
  private final Manual manual = new Manual();

  @Override
  public Value call(Call call) {
    if (call.count() == 0) {
      // A listing may have a variable of this name.
      Value variable = call.evaluate(new Expr.Name(Place.NOWHERE, "help"));
      if (!variable.equals(call.algebra().name("help"))) {
        return variable;
      }
      show(contents(), call);
    }
    for (int i = 0; i < call.count(); i++) {
      show(about(subject(call.written(i)), call), call);
    }
    return Nothing.NOTHING;
  }

  private static void show(String markdown, Call call) {
    Output output = call.session().output();
    output.separate();
    output.line(PlainText.of(markdown, output.lineLength()));
  }

  private static String subject(Expr written) {
    if (written instanceof Expr.Name name) {
      return name.text().toLowerCase(Locale.ROOT);
    }
    if (written instanceof Expr.Text text) {
      return text.text().toLowerCase(Locale.ROOT);
    }
    throw new GlmError(written.place(), "help needs a name, or words in quotes: help df;");
  }

  private String contents() {
    StringBuilder text =
        new StringBuilder(
            "help df; describes a function or command, help \"eigen\"; searches the manual, and"
                + " help calculus; lists one of these pages:\n\n");
    for (Manual.Page page : manual.pages()) {
      String title = page.introduction().lines().findFirst().orElse("").replaceFirst("#+ *", "");
      text.append("| ").append(page.name()).append(" | ").append(title).append(" |\n");
    }
    return text.toString();
  }

  private String about(String subject, Call call) {
    StringBuilder text = new StringBuilder();
    for (Manual.Entry entry : manual.entriesFor(subject)) {
      text.append("## ").append(entry.heading()).append('\n').append(entry.markdown()).append('\n');
    }
    for (Manual.Page page : manual.pages()) {
      if (page.name().equals(subject)) {
        text.append(text.isEmpty() ? page.introduction() : "");
        text.append("\n\nOn this page: ").append(headings(page.entries())).append(".\n");
      }
    }
    Switch which = Switch.named(subject);
    if (which != null) {
      String state = call.algebra().isOn(which) ? "on" : "off";
      text.append("\nThe switch ").append(subject).append(" is now ").append(state).append(".\n");
    }
    return text.isEmpty() ? search(subject) : text.toString();
  }

  private String search(String words) {
    if (ReduceNames.isFunction(words)) {
      throw new GlmError("glm lacks Reduce's function " + words);
    }
    List<Manual.Entry> found = manual.entriesMentioning(words);
    String hint = Misspelling.suggestion(words, manual.names());
    if (found.isEmpty()) {
      throw new GlmError("the manual has nothing on " + words + hint);
    }
    return "\"" + words + "\" is mentioned under " + headings(found) + ".";
  }

  private static String headings(List<Manual.Entry> entries) {
    return entries.stream().map(Manual.Entry::heading).collect(Collectors.joining(", "));
  }
}
