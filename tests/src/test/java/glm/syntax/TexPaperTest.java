package glm.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glm.Scripts;
import glm.app.run.Check;
import glm.app.run.Input;
import glm.app.run.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TexPaperTest {
  @TempDir Path folder;

  private void save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private static String block(String code) {
    return "\\begin{reduce}\n" + code + "\n\\end{reduce}\n";
  }

  private Scripts.Run run(String paper) throws IOException {
    save("paper/main.tex", paper);
    return Scripts.run("in_tex \"paper/main.tex\"$ p;", settings -> settings.folder = folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\begin{reduce}[numbers=left,caption={a [b]}]\np:=2$\\end{reduce}",
        "See \\verb|\\begin{reduce}|. \\begin {reduce}p:=2$\\end{reduce}",
        "\\begin{lstlisting}[frame=single, language={REDUCE}]\np:=2$\\end{lstlisting}"
            + "\\begin{lstlisting}[language=C]p=3;\\end{lstlisting}"
            + "\\begin{lstlisting}p:=4$\\end{lstlisting}",
        "\\lstset{language=Reduce}\\lstset{frame=b}\\begin{lstlisting}p:=2$\\end{lstlisting}"
            + "\\begin{lstlisting}[language=]p:=3$\\end{lstlisting}",
        "\\begin{minted}[linenos]{reduce}\np:=2$\\end{minted}",
        "\\begin{reduce}p:=2$\\end{reduce}"
            + "\\begin{lstlisting}[language=Reduce]p:=3$\\end{lstlisting}",
        "\\iffalse \\ifx a b \\fi \\else \\begin{reduce}p:=2$\\end{reduce}\\fi"
      })
  void runsTheCodeAndNothingElse(String paper) throws IOException {
    Scripts.Run run = run(paper);
    assertEquals("2", run.value() + run.reports());
  }

  @Test
  void followsInputsInOrderWhenItHasNoEnvironment() throws IOException {
    save("paper/parts/one.tex", "\\input parts/two \n%\\input{absent}\n");
    save("paper/parts/two.tex", block("p:=10*p+2$ end;"));
    save("paper/three.red", "p:=10*p+3$");
    Scripts.Run run =
        run(
            "\\begin{lstlisting}[language=Reduce]p:=1$\\end{lstlisting}\\include{parts/one}"
                + "\\lstinputlisting[language=Reduce]{three.red}");
    assertEquals("123", run.value() + run.reports());
  }

  @Test
  void warnsOfCodeThatIsLeftOut() throws IOException {
    save("paper/part.tex", block("p:=2$"));
    save("paper/prose.tex", "Words.");
    Scripts.Run run = run(block("p:=1$") + "\\input{prose}\\input{part}");
    assertEquals("1", run.value());
    assertTrue(run.reports().startsWith("paper/main.tex:4:14: warning: the reduce environments"));
    assertTrue(run("\\input{part}\\input{absent}").reports().contains("cannot read absent"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\\iffalse %s\\fi", "\\begin{comment}%s\\end{comment}", "\\end{document}%s"})
  void disabledBlocksRunWithOneWarning(String wrapper) throws IOException {
    Scripts.Run run = run(block("p:=1$") + wrapper.formatted(block("p:=p+1$").repeat(2)));
    assertEquals("3", run.value());
    assertEquals(2, run.reports().split("warning: this code runs although").length);
  }

  @Test
  void nothingToRunAndCirclesAreErrors() throws IOException {
    assertTrue(run("\\begin{verbatim}p:=1;\\end{verbatim}").reports().contains("nothing to run"));
    assertTrue(run("\\input{main}").reports().contains("main.tex is already being read"));
  }

  @Test
  void anInputThatRunsIsNotOverwritten() throws IOException {
    save("paper/one.tex", block("out \"paper/two.tex\";"));
    save("paper/two.tex", block("p:=2$"));
    assertTrue(run("\\input{one}\\input{two}").reports().contains("glm is running that file"));
  }

  @Test
  void theExtensionMayBeInCapitals() throws IOException {
    save("PAPER.TEX", "\\section{A}" + block("p:=2$"));
    Input paper = new Input(Input.Kind.FILE, folder.resolve("PAPER.TEX").toString());
    assertEquals(List.of(), Check.faultsOf(List.of(paper), new Settings()));
  }
}
