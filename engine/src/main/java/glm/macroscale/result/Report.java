package glm.macroscale.result;

import glm.algebra.term.Form;
import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.Equation;
import glm.algebra.value.ListValue;
import glm.algebra.value.Text;
import glm.domain.kernel.Kernels;
import glm.domain.numeric.TableSpellings;
import glm.macroscale.problem.Direction;
import glm.macroscale.problem.KernelReplacement;
import glm.macroscale.problem.Layer;
import glm.macroscale.problem.NamedArguments;
import glm.macroscale.problem.Problem;
import glm.macroscale.problem.Variables;
import glm.macroscale.recursion.Derivation;
import glm.macroscale.section.Sentences;
import glm.macroscale.section.catalogue.SectionKinds;
import glm.output.latex.Lexicon;
import glm.output.latex.Publication;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A LaTeX document with a model's system, assumptions, PDEs, slow subspace and remainder. */
public final class Report {
  /** The exact remainder of more states than this would fill hundreds of pages. */
  private static final int MOST_WITH_REMAINDER = 10;

  /** The sections that a report may have. */
  public enum Part {
    SYSTEM,
    ASSUMPTIONS,
    MODEL,
    SUBSPACE,
    REMAINDER
  }

  /** What goes into a report. An empty title is the usual one, and an empty figure is none. */
  public record Contents(String title, List<Part> parts, String figure) {}

  private final Model model;
  private final Lexicon lexicon;
  private boolean abbreviationsAreGiven;
  private final Derivation derivation;
  private final Problem problem;
  private final Statements statements;
  private final Typography typography;

  /** For the problem itself, in which nothing is abbreviated. */
  private final Typography asWritten;

  private final StringBuilder text = new StringBuilder();

  /** Short names for the calls of {@code layers} in the problem. */
  private final Map<Kernel, Quotient> layerNames = new LinkedHashMap<>();

  private Report(Model model, Lexicon lexicon) {
    this.lexicon = lexicon;
    this.model = model;
    this.derivation = model.derivation();
    this.problem = derivation.problem();
    this.statements = new Statements(derivation);
    this.typography = model.typography(lexicon);
    this.asWritten = model.typography(new Lexicon(TableSpellings.TABLE));
    Set<Kernel> layers = new LinkedHashSet<>();
    Variables.addCalls(ListValue.of(problem.request().written()), "layers", layers);
    Variables.addCalls(ListValue.of(problem.request().amplitudes()), "layers", layers);
    for (Kernel call : layers) {
      String number = layers.size() == 1 ? "" : String.valueOf(layerNames.size() + 1);
      layerNames.put(call, derivation.field().kernels().name("K" + number).value());
    }
  }

  public static String of(Model model, Contents contents, Lexicon lexicon) {
    return new Report(model, lexicon).document(contents);
  }

  private String document(Contents contents) {
    begin(contents);
    int body = text.length();
    for (Part part : contents.parts()) {
      switch (part) {
        case SYSTEM -> system();
        case ASSUMPTIONS -> assumptions();
        case MODEL -> evolution();
        case SUBSPACE -> subspace();
        case REMAINDER -> remainder();
      }
    }
    if (!typography.caveat().isEmpty()) {
      text.insert(body, typography.caveat() + ".\n");
    }
    if (!contents.figure().isEmpty()) {
      text.append("\\begin{center}\n\\includegraphics[width=0.7\\textwidth]{");
      text.append(contents.figure()).append("}\n\\end{center}\n");
    }
    // Displays that follow one another are one display, without the space around each.
    return text.append("\\end{document}\n")
        .toString()
        .replace("\n\\end{align*}\n\\begin{align*}\n", " \\\\[1ex]\n");
  }

  private void begin(Contents contents) {
    text.append("\\documentclass[a4paper]{article}\n\\usepackage{amsmath}\n");
    text.append(contents.figure().isEmpty() ? "" : "\\usepackage{graphicx}\n");
    text.append("\\allowdisplaybreaks\n");
    text.append("\\addtolength{\\textwidth}{3cm}\n\\addtolength{\\hoffset}{-1.5cm}\n");
    text.append("\\addtolength{\\textheight}{4cm}\n\\addtolength{\\voffset}{-2.5cm}\n");
    text.append("\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n\\raggedright\n");
    String title = contents.title().isEmpty() ? statements.title() : contents.title();
    text.append("\\begin{document}\n\\begin{center}\\Large ").append(Publication.escape(title));
    text.append("\\end{center}\n");
  }

  private void evolution() {
    resultsHeading("Model");
    for (Equation equation : model.shown()) {
      display(typography.of(equation));
    }
  }

  /** The first section of results says what the abbreviations for this model stand for. */
  private void resultsHeading(String title) {
    heading(title);
    Set<Kernel> known = new HashSet<>(problem.parameters());
    List<Value> definitions = new ArrayList<>();
    for (Equation definition : lexicon.definitions()) {
      if (Kernels.within(definition.right()).stream().anyMatch(known::contains)) {
        known.add(((Quotient) definition.left()).asKernel());
        definitions.add(definition);
      }
    }
    if (!abbreviationsAreGiven && !definitions.isEmpty()) {
      paragraph("With ", ListValue.of(definitions), ",");
    }
    abbreviationsAreGiven = true;
  }

  private void system() {
    heading("System");
    NamedArguments options = problem.request().options();
    for (Equation equation : problem.request().written()) {
      display(named(equation));
    }
    SectionKinds.description(problem).forEach(this::sentence);
    if (!options.list("boundary").isEmpty()) {
      paragraph("The boundary conditions are");
      options.list("boundary").forEach(this::condition);
    }
    Direction layered = problem.geometry().layered();
    for (int i = 0; layered != null && i < layered.layers().size(); i++) {
      List<Value> values = new ArrayList<>();
      for (Map.Entry<Kernel, Quotient> name : layerNames.entrySet()) {
        values.add(
            new Equation(
                name.getValue(),
                Objects.requireNonNull(layered.layers().get(i).value(name.getKey()))));
      }
      paragraph("For ", range(layered, i), ": ", ListValue.of(values));
    }
    if (!problem.request().tables().isEmpty()) {
      paragraph(
          "Coefficients, read modulo the period: ", ListValue.of(problem.request().tables()), ".");
    }
    String count = statements.amplitudes().size() == 1 ? "The amplitude is" : "The amplitudes are";
    paragraph(count + (statements.choice().isEmpty() ? "" : " " + statements.choice() + ","));
    for (Equation amplitude : statements.amplitudes()) {
      display(named(amplitude));
    }
  }

  private void condition(Value condition) {
    Kernel call = condition instanceof Quotient scalar ? scalar.asKernel() : null;
    if (call != null && call.isCallOf("at")) {
      Value inner = named(call.arguments().get(1));
      Form relation =
          asWritten.of(inner instanceof Equation ? inner : new Equation(inner, Quotient.ZERO));
      text.append("\\[").append(formula(relation)).append("\\quad\\text{at }");
      text.append(formula(asWritten.of(call.arguments().get(0)))).append("\\]\n");
    } else {
      display(named(condition));
    }
  }

  private Value named(Value value) {
    return KernelReplacement.replacing(layerNames, problem.variables().algebra()).of(value);
  }

  private Value range(Direction direction, int number) {
    Layer layer = direction.layers().get(number);
    Quotient end = derivation.field().arithmetic().add(layer.start(), layer.width());
    return Sentences.between(layer.start(), direction.variable(), end, problem.variables());
  }

  private void assumptions() {
    heading("Assumptions");
    sentence(statements.gapSentence());
    List<String> conditions = new ArrayList<>();
    for (Quotient condition : statements.positive()) {
      conditions.add(inline(asWritten.positive(condition)));
    }
    if (!conditions.isEmpty()) {
      text.append("Assumptions: ").append(String.join(", ", conditions)).append(".\n\n");
    }
    for (List<Value> note : statements.notes()) {
      sentence(note);
    }
    for (String warning : model.warnings()) {
      text.append("\\textbf{Warning:} ");
      paragraph(warning + ".");
    }
  }

  private void subspace() {
    resultsHeading("Slow subspace");
    List<Equation> fields = model.expansions().subspace();
    Direction layered = problem.geometry().layered();
    if (layered == null) {
      for (Equation field : fields) {
        display(typography.of(model.deliver(field)));
      }
      return;
    }
    for (int layer = 0; layer < layered.layers().size(); layer++) {
      paragraph(
          "For ",
          range(layered, layer),
          layered.shape() == Direction.Shape.PERIOD ? " in each period," : ",");
      for (Equation field : fields) {
        display(
            model.deliver(
                layered
                    .insideProfile(layer, problem.signs(), problem.variables().algebra())
                    .of(field)));
      }
    }
  }

  /** With sines at the walls, each further order costs many times what the model did. */
  private Closure closure() {
    if (Closure.isExact(derivation) && derivation.section().states() > MOST_WITH_REMAINDER) {
      return Closure.leading(derivation, "the exact remainder is too long for a report");
    }
    boolean circular =
        !problem.geometry().isFinite()
            && Kernels.within(ListValue.of(model.expansions().evolution())).stream()
                .anyMatch(
                    kernel ->
                        kernel.isCallOf("cos")
                            && !Kernels.within(problem.request().contents()).contains(kernel));
    return circular
        ? new Closure(List.of(), "the leading error is too long for a report; remainder gives it")
        : Closure.of(derivation, false);
  }

  private void remainder() {
    resultsHeading("Remainder");
    Closure closure = closure();
    if (closure.caveat().isEmpty()) {
      text.append(
          "Apart from the free motion of the fast modes, the right side of the model is in error by exactly");
      text.append(
          " the following, where $e^{\\mu t}{\\star}f=\\int_0^t e^{\\mu(t-\\tau)}f(\\tau)\\,d\\tau$.\n");
    } else {
      paragraph(
          Character.toUpperCase(closure.caveat().charAt(0)) + closure.caveat().substring(1) + ".");
    }
    List<Kernel> rational = new ArrayList<>();
    Variables.addCalls(ListValue.of(closure.errors()), "zr", rational);
    if (!rational.isEmpty()) {
      Form general =
          Form.node(
              "zr", new Form.Name("f"), rational.get(0).argument(1).form(), new Form.Name("r"));
      paragraph(
          "Also ",
          general,
          " is the convolution of ",
          new Form.Name("f"),
          " with the function whose Laplace transform is ",
          new Form.Name("r"),
          ".");
    }
    for (int i = 0; i < closure.errors().size(); i++) {
      Form name = new Form.Name(closure.errors().size() == 1 ? "R" : "R" + (i + 1));
      display(Form.node("equal", name, typography.of(model.deliver(closure.errors().get(i)))));
    }
  }

  private void heading(String title) {
    text.append("\n\\section{").append(title).append("}\n");
  }

  private void display(Value value) {
    display(asWritten.of(value));
  }

  private void display(Form form) {
    // An empty line would set the display apart from the words that lead to it.
    text.setLength(text.length() - (text.charAt(text.length() - 2) == '\n' ? 1 : 0));
    text.append(Publication.display(form, Publication.PAGE_WIDTH, lexicon)).append('\n');
  }

  private void sentence(List<Value> items) {
    List<Object> all = new ArrayList<>(items);
    all.add(".");
    paragraph(all.toArray());
  }

  /** From strings, forms and values. A list loses its braces, so that lines can break in it. */
  private void paragraph(Object... items) {
    for (Object item : items) {
      if (item instanceof ListValue list) {
        List<String> formulas = new ArrayList<>();
        for (Value part : list.parts()) {
          formulas.add(inline(asWritten.of(part)));
        }
        text.append(String.join(", ", formulas));
      } else if (item instanceof Text words) {
        text.append(Publication.escape(words.text()));
      } else if (item instanceof Value value) {
        text.append(inline(asWritten.of(value)));
      } else {
        text.append(item instanceof Form form ? inline(form) : Publication.escape(item.toString()));
      }
    }
    text.append("\n\n");
  }

  private String inline(Form form) {
    return "$" + formula(form) + "$";
  }

  private String formula(Form form) {
    return Publication.of(form, Publication.PAGE_WIDTH, lexicon);
  }
}
