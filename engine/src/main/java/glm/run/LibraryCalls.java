package glm.run;

/**
 * Ends a long call of library arithmetic, such as one product of huge integers, which cannot notice
 * an interrupt. Such a call changes nothing of the engine's, so the error that is thrown into it
 * unwinds as safely as running out of memory there would.
 */
final class LibraryCalls {
  private static final int LAST_JAVA_THAT_STOPS_THREADS = 19;

  private LibraryCalls() {}

  /** Ends the thread's work if it is in such a call and this Java can, and says whether it did. */
  @SuppressWarnings({"deprecation", "removal"})
  static boolean abort(Thread thread) {
    if (Runtime.version().feature() > LAST_JAVA_THAT_STOPS_THREADS
        || !isInArithmetic(thread.getStackTrace())) {
      return false;
    }
    thread.stop();
    return true;
  }

  private static boolean isInArithmetic(StackTraceElement[] frames) {
    for (StackTraceElement frame : frames) {
      // A class whose loading fails stays unusable.
      if (frame.getMethodName().equals("<clinit>") || frame.getMethodName().equals("loadClass")) {
        return false;
      }
    }
    return frames.length > 0 && frames[0].getClassName().startsWith("java.math.");
  }
}
