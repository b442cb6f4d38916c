package glm.base.file;

import glm.base.error.GlmError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: a draft beside it takes its place once that is on the disk. A
 * link stays a link, and a file keeps its permissions.
 */
public final class WholeFile {
  private static final int MOST_LINKS = 40;

  private WholeFile() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe has no contents to lose, and must not be replaced.
        Files.write(file, bytes);
      } else {
        replace(behindLinks(file), bytes);
      }
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    String mark = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(file.resolveSibling(".glm-draft-" + mark));
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (exists && old != null) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Unlike a real path, this also serves a link to a file that is yet to be made. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links lead in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Whether two paths name one file, through links or other spellings. */
  public static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /** A file's path without links, or the path as it is for a pipe, which has no other. */
  public static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException nameless) {
      return file;
    }
  }

  /** The error for any failure to write a file, with the system's own reason. */
  public static GlmError cannotWrite(Path file, IOException failure) {
    return new GlmError("cannot write " + file + ": " + why(failure));
  }

  private static String why(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }
}
