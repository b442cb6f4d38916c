package glm.output.latex;

import glm.output.lisp.LispLibrary;
import glm.output.lisp.Sexp;
import glm.output.lisp.Spelling;
import glm.output.lisp.Symbols;
import glm.output.print.Output;
import java.util.List;

/** rlfi's functions that open and close the document and each formula, and that fill lines. */
final class DocumentFrame implements LispLibrary {
  private final Symbols symbols;
  private final Output output;

  DocumentFrame(Symbols symbols, Output output) {
    this.symbols = symbols;
    this.output = output;
  }

  @Override
  public int arity(String function) {
    return switch (function) {
      case "latexon", "latexoff", "prinlabegin", "prinlaend" -> 0;
      case "prin2la" -> 1;
      default -> ABSENT;
    };
  }

  @Override
  public Sexp call(String function, List<Sexp> arguments) {
    switch (function) {
      case "latexon" -> openDocument();
      case "latexoff" -> closeDocument();
      case "prinlabegin" -> openFormula();
      case "prinlaend" -> closeFormula();
      default -> token(Spelling.plain(arguments.get(0)));
    }
    return Sexp.NIL;
  }

  private void openDocument() {
    symbols.set("**a2sfn", new Sexp.Symbol("texaeval"));
    symbols.set("*raise", Sexp.NIL);
    output.line("\\documentstyle{article}");
    output.line("\\begin{document}");
    openVerbatim();
  }

  private void closeDocument() {
    symbols.set("**a2sfn", new Sexp.Symbol("aeval"));
    symbols.set("*raise", Sexp.T);
    closeVerbatim();
    output.line("\\end{document}");
  }

  /** A file's lines follow laline!*; on the terminal, laline!* follows the line length. */
  private void openFormula() {
    closeVerbatim();
    Sexp width = symbols.value("laline*");
    symbols.set("linel*", new Sexp.Pair(Sexp.of(output.lineLength()), width));
    if (output.file() != null) {
      output.setLineLength(width.smallNumber() + 2);
    } else {
      symbols.set("laline*", Sexp.of(output.lineLength() - 2));
    }
    output.line("\\begin{" + Spelling.plain(symbols.value("mstyle*")) + "}");
  }

  private void closeFormula() {
    output.newline();
    output.line("\\end{" + Spelling.plain(symbols.value("mstyle*")) + "}");
    openVerbatim();
    symbols.set("ncharspr*", Sexp.of(0));
    Sexp saved = symbols.value("linel*");
    if (output.file() != null) {
      output.setLineLength(saved.car().smallNumber());
    } else {
      symbols.set("laline*", saved.cdr());
    }
  }

  private void openVerbatim() {
    if (!symbols.value("*verbatim").isNil()) {
      output.line("\\begin{verbatim}");
      output.line("REDUCE Input:");
    }
  }

  private void closeVerbatim() {
    if (!symbols.value("*verbatim").isNil()) {
      output.newline();
      output.line("\\end{verbatim}");
    }
  }

  /** Only an underscore on its own begins a subscript. */
  private void token(String token) {
    String text = token.equals("_") ? token : token.replace("_", "\\_");
    int printed = symbols.value("ncharspr*").smallNumber() + text.length();
    if (printed > symbols.value("laline*").smallNumber()) {
      output.newline();
      printed = text.length();
    }
    output.text(text);
    symbols.set("ncharspr*", Sexp.of(printed));
  }
}
