package glm.eval;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Named.named;

import glm.Scripts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However an editor saves a script, it gives the result of the clean one. */
class SavedFilesTest {
  private static final String CLEAN =
      """
      % Hermite, après Poincaré
      off nat$
      comment the recurrence, for n > 1;
      procedure herm n;
        begin integer i; scalar a,b; a:=1;
        again: if i=n then return a;
          b:=2*x*a - df(a,x); a:=b; i:=i+1; go to again
        end$
      write "3: ",herm 3 - 8*x^3;
      end;
      """;

  static List<Named<byte[]>> variants() {
    String pasted = CLEAN.replace('-', '−').replace("\"3: \"", "“3: ”");
    return List.of(
        named("clean", CLEAN.getBytes(UTF_8)),
        named("CRLF", CLEAN.replace("\n", "\r\n").getBytes(UTF_8)),
        named("CR", CLEAN.replace('\n', '\r').getBytes(UTF_8)),
        named("byte-order mark", ("\ufeff" + CLEAN).getBytes(UTF_8)),
        named("UTF-16", CLEAN.getBytes(UTF_16)),
        named("UTF-16 without a mark", CLEAN.getBytes(UTF_16LE)),
        named("Latin-1", CLEAN.getBytes(ISO_8859_1)),
        named("tabs", CLEAN.replace("  ", "\t").getBytes(UTF_8)),
        named("non-breaking spaces", CLEAN.replace(" - ", "\u00a0-\u00a0").getBytes(UTF_8)),
        named("pasted", pasted.getBytes(UTF_8)),
        named("pasted, with a ligature", pasted.replace("off", "oﬀ").getBytes(UTF_8)),
        named(
            "pasted, with typeset signs",
            pasted.replace('*', '∗').replace('^', 'ˆ').getBytes(UTF_8)),
        named(
            "pasted on Windows",
            pasted.replace('−', '–').getBytes(Charset.forName("windows-1252"))),
        named("upper case", CLEAN.toUpperCase(Locale.ROOT).getBytes(UTF_8)),
        named("no final end", CLEAN.replace(";\nend;\n", ";").getBytes(UTF_8)),
        named("no final terminator", CLEAN.replace(";\nend;\n", "").getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void givesTheSameResult(byte[] bytes, @TempDir Path folder) throws IOException {
    Files.write(folder.resolve("my script.red"), bytes);
    Scripts.Run run = Scripts.run("in \"my script.red\"$", settings -> settings.folder = folder);
    assertFalse(run.failed(), run.reports());
    assertEquals("3:  - 12*x$", run.output().strip());
  }
}
