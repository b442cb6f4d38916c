package glm.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The code of a paper. That is a file's {@code reduce} environments or, if it has none, its
 * listings that are marked as Reduce and the code of the files that it inputs.
 */
public final class TexPaper {
  /** A stretch of one file, in which all but the code is blank, so that places stay true. */
  public record Passage(Path file, Source source) {}

  private final Path main;
  private final List<Passage> passages = new ArrayList<>();
  private final Map<Place, String> warnings = new LinkedHashMap<>();
  private final List<Path> open = new ArrayList<>();

  /** What {@code \lstset} has last said, in whichever file. */
  private boolean listingsAreReduce;

  private boolean warnedOfDisabled;

  private TexPaper(Path main) {
    this.main = main;
  }

  public static boolean isNamedAsOne(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".tex");
  }

  /**
   * Reads a paper and the files that it inputs.
   *
   * @throws SyntaxError if there is nothing to run
   */
  public static TexPaper read(Path file, Source source) {
    TexPaper paper = new TexPaper(file);
    paper.add(file, source, false);
    if (paper.passages.isEmpty()) {
      throw new SyntaxError(
          Place.NOWHERE,
          source.name()
              + " has nothing to run: put the code in \\begin{reduce} ... \\end{reduce},"
              + " or in \\begin{lstlisting}[language=Reduce]");
    }
    return paper;
  }

  /** In the order in which they run. */
  public List<Passage> passages() {
    return Collections.unmodifiableList(passages);
  }

  public Map<Place, String> warnings() {
    return new LinkedHashMap<>(warnings);
  }

  private void add(Path file, Source source, boolean disabled) {
    List<TexScanner.Find> finds = TexScanner.scan(source.text());
    boolean hasOwn = hasEnvironment(finds);
    List<TexScanner.Find> code = new ArrayList<>();
    open.add(file.toAbsolutePath().normalize());
    for (TexScanner.Find find : finds) {
      Place place = new Place(source, find.at());
      if (find.kind() == TexScanner.Kind.SETTING) {
        listingsAreReduce = isReduce(find);
      } else if (hasOwn ? find.kind() == TexScanner.Kind.ENVIRONMENT : isReduceListing(find)) {
        noteIfDisabled(disabled || find.disabled(), place);
        code.add(find);
      } else if (find.kind() == TexScanner.Kind.INPUT && hasOwn) {
        noteIfSkipped(find, place, file);
      } else if (!hasOwn && namesCode(find)) {
        addPassage(file, source, code);
        follow(find, place, file, disabled || find.disabled());
      }
    }
    addPassage(file, source, code);
    open.remove(open.size() - 1);
  }

  private static boolean hasEnvironment(List<TexScanner.Find> finds) {
    for (TexScanner.Find find : finds) {
      if (find.kind() == TexScanner.Kind.ENVIRONMENT) {
        return true;
      }
    }
    return false;
  }

  private boolean isReduce(TexScanner.Find find) {
    return find.language().isEmpty() ? listingsAreReduce : find.language().equals("reduce");
  }

  private boolean isReduceListing(TexScanner.Find find) {
    return find.kind() == TexScanner.Kind.LISTING && isReduce(find);
  }

  private boolean namesCode(TexScanner.Find find) {
    return find.kind() == TexScanner.Kind.INPUT
        || find.kind() == TexScanner.Kind.LISTED_FILE && isReduce(find);
  }

  /** Takes the blocks gathered so far as one passage, since a statement may span several. */
  private void addPassage(Path file, Source source, List<TexScanner.Find> blocks) {
    if (blocks.isEmpty()) {
      return;
    }
    String text = source.text();
    char[] kept = new char[text.length()];
    for (int at = 0; at < kept.length; at++) {
      kept[at] = text.charAt(at) == '\n' ? '\n' : ' ';
    }
    for (TexScanner.Find block : blocks) {
      text.getChars(block.from(), block.to(), kept, block.from());
    }
    passages.add(new Passage(file, new Source(source.name(), new String(kept))));
    blocks.clear();
  }

  private void follow(TexScanner.Find find, Place place, Path from, boolean disabled) {
    Passage input = load(find, place, from);
    if (input == null) {
      String name = place.source().text().substring(find.from(), find.to());
      warnings.put(place, "cannot read " + name + ", so any code in it is not run");
    } else if (open.contains(input.file().toAbsolutePath().normalize())) {
      throw new SyntaxError(place, input.source().name() + " is already being read");
    } else if (find.kind() == TexScanner.Kind.INPUT) {
      add(input.file(), input.source(), disabled);
    } else {
      noteIfDisabled(disabled, place);
      passages.add(input);
    }
  }

  private void noteIfSkipped(TexScanner.Find find, Place place, Path from) {
    Passage input = load(find, place, from);
    if (input != null && hasEnvironment(TexScanner.scan(input.source().text()))) {
      String name = input.source().name();
      warnings.put(
          place,
          "the reduce environments of "
              + name
              + " are not run, since this file has its own; in_tex \""
              + name
              + "\"$ runs them");
    }
  }

  private void noteIfDisabled(boolean disabled, Place place) {
    if (disabled && !warnedOfDisabled) {
      warnedOfDisabled = true;
      warnings.put(
          place,
          "this code runs although TeX skips it, as does all code in \\iffalse, in a comment"
              + " environment or after \\end{document}; put % before its \\begin to leave it out");
    }
  }

  /** As TeX does, looks beside the main file, with .tex first; then beside the file that asks. */
  private @Nullable Passage load(TexScanner.Find find, Place place, Path from) {
    String name = place.source().text().substring(find.from(), find.to()).strip();
    for (Path beside : List.of(main, from)) {
      for (String spelling : List.of(name + ".tex", name)) {
        try {
          Path file = beside.resolveSibling(spelling);
          if (Files.isRegularFile(file)) {
            return new Passage(file, SourceLoader.read(file, spelling));
          }
        } catch (IOException | InvalidPathException unreadable) {
          return null;
        }
      }
    }
    return null;
  }
}
