package glm.app.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The run from which the launcher learns which classes to archive: all of glm's own, and those of
 * Java and the libraries that a script loads.
 */
public final class Training {
  private static final String SUFFIX = ".class";

  private Training() {}

  /** Takes glm's jar and the script. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(arguments[0])) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(SUFFIX)) {
          String className = name.substring(0, name.length() - SUFFIX.length()).replace('/', '.');
          Class.forName(className, false, Training.class.getClassLoader());
        }
      }
    }
    // Java loads this when two threads happen to load classes at once.
    ThreadLocalRandom.current();
    Main.main(new String[] {"--keep-going", arguments[1]});
  }
}
