package glm.app.run;

/** The version of glm. */
public final class Version {
  private Version() {}

  public static String number() {
    String number = Version.class.getPackage().getImplementationVersion();
    return number == null ? "unpackaged" : number;
  }
}
