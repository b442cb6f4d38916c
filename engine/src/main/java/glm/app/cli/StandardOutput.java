package glm.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The standard output. Unlike {@code System.out} it reports a failure, and remembers it. */
final class StandardOutput extends OutputStream {
  private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
  private volatile @Nullable IOException failure;

  @Override
  public void write(int character) throws IOException {
    write(new byte[] {(byte) character}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      stream.write(bytes, from, length);
    } catch (IOException failed) {
      failure = failed;
      throw failed;
    }
  }

  /** Why a write failed, or null if none has. */
  @Nullable String failure() {
    IOException failed = failure;
    return failed == null ? null : String.valueOf(failed.getMessage());
  }

  /**
   * Whether the reader of a pipe has gone. Java gives no code for that, only the system's words.
   */
  boolean lostItsReader() {
    String why = failure();
    return why != null && why.contains("pipe");
  }
}
