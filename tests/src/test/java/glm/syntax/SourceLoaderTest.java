package glm.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceLoaderTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "ISO-8859-1,false",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true"
  })
  void decodesFilesAsPeopleSaveThem(String charset, boolean marked) {
    String saved = (marked ? "\ufeff" : "") + "% café\r\na;\rb;\n";
    byte[] bytes = saved.getBytes(Charset.forName(charset));
    assertEquals("% café\na;\nb;\n", SourceLoader.decode("test", bytes).text());
  }

  @Test
  void keepsOnlyReduceEnvironmentsWhereTheyStood() {
    String tex =
        """
        Prose; % \\begin{reduce} hidden;
        5\\% \\begin{reduce} a:=1+
        %\\end{reduce}
        \\end{reduce} more; \\begin{reduce}
        2; b;\\end{reduce} c;
        """;
    Reading reading =
        new Reading(
            TexPaper.read(Path.of("t"), SourceLoader.of("t", tex))
                .passages()
                .get(0)
                .source()
                .text());
    assertEquals("(:= a (+ 1 2)) b", reading.trees());
    assertEquals(
        List.of("test:2:21", "test:5:4"),
        reading.statements.stream().map(s -> s.expr().place().toString()).toList());
  }
}
