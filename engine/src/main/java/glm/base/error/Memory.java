package glm.base.error;

/** How much memory there is, and what to say when it runs out. */
public final class Memory {
  private Memory() {}

  /** The bytes that {@code ulimit -v} allows the whole process, as the launcher reports; or 0. */
  public static long addressSpace() {
    return Long.getLong("glm.kilobytes", 0) << 10;
  }

  /** The share of the heap that is in use, with any garbage. */
  public static double shareInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  public static String exhausted() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String option = "GLM_OPTS=-Xmx" + (megabytes / 512 + 1) + "g";
    return "out of memory, with "
        + megabytes
        + " MB to use ("
        + (addressSpace() > 0 ? "a higher ulimit -v" : option)
        + " gives more)";
  }
}
