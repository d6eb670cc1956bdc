package ecall.ivs.service;

/** The release that is running. */
public final class Version {
  private Version() {}

  /** Such as {@code 0.1.0}, from the packaged jar's manifest; {@code dev} outside a package. */
  public static String current() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "dev" : version;
  }
}
