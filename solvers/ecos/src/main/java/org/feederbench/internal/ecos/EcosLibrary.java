package org.feederbench.internal.ecos;

import com.sun.jna.Platform;
import java.util.Optional;
import org.feederbench.internal.natives.SharedLibrary;
import org.feederbench.internal.natives.Struct;

/**
 * ECOS 2.0.10 as {@code ecos4j-native} ships it, with 64-bit indices; the layouts follow ecos.h.
 */
final class EcosLibrary {
  static final String VERSION = "2.0.10";

  static final Struct.Layout SETTINGS =
      new Struct.Layout()
          .doubles("gamma delta eps feastol abstol reltol feastol_inacc abstol_inacc reltol_inacc")
          .longs("nitref maxit verbose");

  static final Struct.Layout STATS =
      new Struct.Layout().doubles("pcost dcost pres dres").skip(11 * 8).longs("iter");

  static final Struct.Layout WORKSPACE =
      new Struct.Layout().longs("n m p D").pointers("x y z").skip(50 * 8).pointers("info stgs");

  static final SharedLibrary ECOS =
      SharedLibrary.load(
          "ecos",
          bundled(),
          "build ECOS " + VERSION + " with 64-bit indices and ",
          library -> {
            String found = library.getFunction("ECOS_ver").invokeString(new Object[0], false);
            return found.equals(VERSION)
                ? Optional.empty()
                : Optional.of("is ECOS " + found + ", not " + VERSION);
          });

  private EcosLibrary() {}

  private static String bundled() {
    String system = Platform.isWindows() ? "windows" : Platform.isMac() ? "osx" : "linux";
    return "/natives/"
        + system
        + (Platform.isARM() ? "_arm64/" : "_64/")
        + System.mapLibraryName("ecos");
  }
}
