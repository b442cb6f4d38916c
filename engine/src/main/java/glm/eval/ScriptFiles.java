package glm.eval;

import glm.base.error.GlmError;
import glm.base.file.WholeFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the files that scripts name, and keeps those that are being read from being written. */
public final class ScriptFiles {
  private final Path folder;

  /** The files whose statements are running, outermost first. */
  private final List<Path> open = new ArrayList<>();

  /** Files that hold code of this run although no statement of theirs is running. */
  private final List<Path> guarded = new ArrayList<>();

  public ScriptFiles(Path folder) {
    this.folder = folder;
  }

  Path named(String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException invalid) {
      throw new GlmError("\"" + name + "\" is not a valid name for a file");
    }
  }

  /** A script is looked for in the working folder, as in Reduce, and then beside its reader. */
  public Path toRead(String name) {
    Path file = named(name);
    Path beside = open.isEmpty() ? file : open.get(open.size() - 1).resolveSibling(name);
    return Files.exists(file) || !Files.exists(beside) ? file : beside;
  }

  Path toWrite(String name) {
    Path file = named(name);
    if (Files.isRegularFile(file) && (indexIn(open, file) >= 0 || indexIn(guarded, file) >= 0)) {
      throw new GlmError(
          "cannot write " + name + ": glm is running that file; choose another name");
    }
    return file;
  }

  /** Begins the reading of a file, which {@link #leave} ends. */
  public void enter(Path file, String name) {
    int first = indexIn(open, file);
    if (first >= 0) {
      StringBuilder chain = new StringBuilder();
      for (Path each : open.subList(first, open.size())) {
        chain.append(each.getFileName()).append(" reads ");
      }
      throw new GlmError(name + " is already being read: " + chain + file.getFileName());
    }
    open.add(WholeFile.real(file));
  }

  public void leave() {
    open.remove(open.size() - 1);
  }

  boolean isReading() {
    return !open.isEmpty();
  }

  void guard(List<Path> files) {
    guarded.addAll(files);
  }

  /** Ends the latest {@link #guard}, which was of these files. */
  void release(List<Path> files) {
    guarded.subList(guarded.size() - files.size(), guarded.size()).clear();
  }

  private static int indexIn(List<Path> files, Path file) {
    for (int i = 0; i < files.size(); i++) {
      if (WholeFile.isSame(files.get(i), file)) {
        return i;
      }
    }
    return -1;
  }

  public static GlmError cannotRead(String name, Path file) {
    String why = Files.isDirectory(file) ? "it is a folder" : "permission denied";
    if (!Files.exists(file)) {
      why = "there is no such file in " + file.toAbsolutePath().normalize().getParent();
    }
    return new GlmError("cannot read " + name + ": " + why);
  }
}
