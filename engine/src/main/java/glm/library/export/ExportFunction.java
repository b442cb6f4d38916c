package glm.library.export;

import glm.algebra.term.Kernel;
import glm.algebra.term.Quotient;
import glm.algebra.term.Value;
import glm.algebra.value.ListValue;
import glm.algebra.value.Nothing;
import glm.algebra.value.Text;
import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import glm.domain.numeric.TableSpellings;
import glm.eval.Call;
import glm.eval.Library;
import glm.eval.Session;
import glm.output.export.Exporter;
import glm.output.export.Language;
import glm.output.print.OneLine;
import glm.syntax.Expr;
import glm.syntax.Infix;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code export(value, language, "file", name=f, args={x,y})}. */
final class ExportFunction implements Library {
  private static final String LANGUAGES = "python, numpy, matlab, julia or c";
  private static final String COPY_MARK = "% A copy that glm's export replaces.\n";

  @Override
  public Value call(Call call) {
    call.expect(2, 5);
    Options options = new Options(call);
    Value value = call.value(0);
    Session session = call.session();
    Path file = options.file == null ? null : session.file(options.file);
    String wished = options.name == null ? defaultName(call, file) : options.name;
    Exporter exporter =
        new Exporter(value, options.language(), wished, options.arguments, TableSpellings.TABLE);
    String source = exporter.source();
    if (file == null) {
      session.output().finishLine();
      session.output().separate();
      session.output().text(source);
    } else {
      if (exporter.reservesFile(stemOf(file))) {
        throw new GlmError(
            "a file named "
                + options.file
                + " would hide "
                + stemOf(file)
                + " from its own code; choose another name");
      }
      WholeFile.write(file, source);
      if (options.language() == Language.MATLAB && !stemOf(file).matches("[A-Za-z]\\w{0,62}")) {
        copyToCallableFile(session, file, exporter.name(), source);
      }
    }
    if (!exporter.name().equals(wished)) {
      session.note("the exported function is named " + exporter.name());
    }
    return Nothing.NOTHING;
  }

  /** MATLAB calls a function by its file's name. Only an earlier copy is ever replaced. */
  private static void copyToCallableFile(Session session, Path file, String name, String source) {
    Path copy = session.file(file.toAbsolutePath().resolveSibling(name + ".m").toString());
    String problem = "MATLAB cannot call a file named " + file.getFileName();
    try {
      if (Files.exists(copy)
          && !Files.readString(copy, StandardCharsets.ISO_8859_1).endsWith(COPY_MARK)) {
        session.algebra().warn(problem + "; use only letters, digits and _");
        return;
      }
    } catch (IOException failure) {
      throw WholeFile.cannotWrite(copy, failure);
    }
    WholeFile.write(copy, source + COPY_MARK);
    session.algebra().warn(problem + ", so the function is also in " + copy.getFileName());
  }

  private static String stemOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The file's name, as MATLAB requires, or else that of the variable exported. */
  private static String defaultName(Call call, @Nullable Path file) {
    if (file != null) {
      return stemOf(file);
    }
    return call.written(0) instanceof Expr.Name name ? name.text() : "f";
  }

  /** The arguments after the first. Their words are taken as written, so c may have a value. */
  private static final class Options {
    @Nullable Language chosen;
    @Nullable String file;
    @Nullable String name;
    @Nullable List<Kernel> arguments;

    Options(Call call) {
      for (int i = 1; i < call.count(); i++) {
        Expr written = call.written(i);
        if (written instanceof Expr.Binary option && option.operator() == Infix.EQUAL) {
          named(option, call);
        } else if (written instanceof Expr.Name word && Language.named(word.text()) != null) {
          choose(word.text());
        } else {
          positional(call, i);
        }
      }
    }

    private void named(Expr.Binary option, Call call) {
      String key = option.left() instanceof Expr.Name word ? word.text() : "";
      if (key.equals("name") && option.right() instanceof Expr.Name word) {
        name = once(name, word.text(), "name");
      } else if (key.equals("name") && call.evaluate(option.right()) instanceof Text text) {
        name = once(name, text.text(), "name");
      } else if (key.equals("args") && call.evaluate(option.right()) instanceof ListValue list) {
        arguments = once(arguments, kernels(list), "list of arguments");
      } else {
        throw new GlmError(option.place(), "the options of export are name=NAME and args={...}");
      }
    }

    private void positional(Call call, int index) {
      Value value = call.value(index);
      String word = value instanceof Text text ? text.text() : OneLine.of(value);
      if (Language.named(word) != null) {
        choose(word);
      } else if (value instanceof Text) {
        file = once(file, word, "file");
      } else if (value instanceof ListValue list) {
        arguments = once(arguments, kernels(list), "list of arguments");
      } else {
        throw call.wrong(index, "a language (" + LANGUAGES + ") or a file's name in quotes");
      }
    }

    private void choose(String word) {
      Language language = Language.named(word);
      if (language != null) {
        chosen = once(chosen, language, "language");
      }
    }

    private static <T> T once(@Nullable T earlier, T value, String what) {
      if (earlier != null) {
        throw new GlmError("export takes only one " + what);
      }
      return value;
    }

    private static List<Kernel> kernels(ListValue list) {
      List<Kernel> kernels = new ArrayList<>();
      for (Value element : list.parts()) {
        Kernel kernel = element instanceof Quotient scalar ? scalar.asKernel() : null;
        if (kernel == null) {
          String shown = OneLine.abridged(element.form());
          throw new GlmError(
              "an exported function's argument must be a name or other kernel, not " + shown);
        }
        kernels.add(kernel);
      }
      return kernels;
    }

    Language language() {
      Language language = chosen == null && file != null ? Language.ofFile(file) : chosen;
      if (language == null) {
        throw new GlmError("export needs a language: " + LANGUAGES);
      }
      return language;
    }
  }
}
