package glm.library.help;

import glm.base.error.GlmError;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The function reference: the pages of docs/functions, which the build puts in the jar. */
public final class Manual {
  private static final String FOLDER = "glm/manual/";
  private static final String HEADING = "## ";

  /** One section of a page. Its heading is a list of names, or the title of a topic. */
  public record Entry(String heading, String markdown) {
    /** Whether this is about a subject rather than built-in names, which are in lower case. */
    public boolean isTopic() {
      return Character.isUpperCase(heading.charAt(0));
    }

    /** The names as the engine knows them, without the {@code !} that escapes a character. */
    public List<String> names() {
      String plain = heading.replace("`", "").replaceAll("!(.)", "$1");
      return List.of(plain.toLowerCase(Locale.ROOT).split(", *"));
    }
  }

  /** One file, named without its extension. */
  public record Page(String name, String introduction, List<Entry> entries) {}

  private final List<Page> pages = new ArrayList<>();

  public Manual() {
    try {
      read().forEach((file, text) -> pages.add(page(file, text)));
    } catch (IOException | URISyntaxException failure) {
      throw new GlmError("cannot read glm's manual: " + failure.getMessage());
    }
  }

  public List<Page> pages() {
    return Collections.unmodifiableList(pages);
  }

  public List<Entry> entriesFor(String name) {
    return entries().stream().filter(entry -> entry.names().contains(name)).toList();
  }

  /** The entries whose text has some words in it, in either case. */
  public List<Entry> entriesMentioning(String words) {
    String wanted = words.toLowerCase(Locale.ROOT);
    return entries().stream()
        .filter(e -> e.markdown().replace('\n', ' ').toLowerCase(Locale.ROOT).contains(wanted))
        .toList();
  }

  /** Every function and command that has an entry. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>();
    entries().stream().filter(e -> !e.isTopic()).forEach(entry -> names.addAll(entry.names()));
    return names;
  }

  private List<Entry> entries() {
    return pages.stream().flatMap(page -> page.entries().stream()).toList();
  }

  private static Page page(String file, String text) {
    String[] sections = text.replace("\r", "").split("(?m)^" + HEADING);
    List<Entry> entries = new ArrayList<>();
    for (int i = 1; i < sections.length; i++) {
      String[] parts = (sections[i] + "\n").split("\n", 2);
      entries.add(new Entry(parts[0].strip(), parts[1].strip()));
    }
    return new Page(file.substring(0, file.lastIndexOf('.')), sections[0].strip(), entries);
  }

  private static Map<String, String> read() throws IOException, URISyntaxException {
    URL folder = Manual.class.getResource("/" + FOLDER);
    if (folder == null) {
      throw new IOException("this build lacks it");
    }
    Map<String, String> texts = new TreeMap<>();
    if (folder.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().startsWith(FOLDER) && entry.getName().endsWith(".md")) {
            texts.put(
                entry.getName().substring(FOLDER.length()),
                new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
          }
        }
      }
    } else {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(Path.of(folder.toURI()), "*.md")) {
        for (Path file : files) {
          texts.put(file.getFileName().toString(), Files.readString(file));
        }
      }
    }
    return texts;
  }
}
