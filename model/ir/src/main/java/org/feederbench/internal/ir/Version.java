package org.feederbench.internal.ir;

/** The version of feederbench, which all its modules share. */
public final class Version {
  private Version() {}

  public static String current() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
