package org.feederbench.internal.natives;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A C library, or the reason why it can't be used. Load each once. */
public final class SharedLibrary {
  // RTLD_LAZY with RTLD_LOCAL, and RTLD_DEEPBIND on Linux, so that a library calls its own
  // functions.
  // These bundle different builds of AMD and QDLDL, and QOCO's start_timer is also a name in Java's
  // AWT.
  private static final Map<String, ?> LOCAL_SYMBOLS =
      Platform.isWindows()
          ? Map.of()
          : Map.of(Library.OPTION_OPEN_FLAGS, Platform.isMac() ? 0x5 : 0x9);

  private final @Nullable NativeLibrary library;
  private final String reason;

  private SharedLibrary(@Nullable NativeLibrary library, String reason) {
    this.library = library;
    this.reason = reason;
  }

  /** Where {@code scripts/setup-solvers} puts a library. */
  public static String inCache(String name, String version) {
    String home = environment("HOME").orElse(System.getProperty("user.home"));
    String cache =
        environment("FEEDERBENCH_CACHE")
            .orElse(environment("XDG_CACHE_HOME").orElse(home + "/.cache") + "/feederbench");
    return Path.of(cache, name + "-" + version, System.mapLibraryName(name))
        .toAbsolutePath()
        .toString();
  }

  /**
   * Loads the file that {@code FEEDERBENCH_NAME} names, or else the default.
   *
   * @param byDefault a file, or a resource on the class path
   * @param objection why a library that loads must not be used, if there is a reason
   */
  public static SharedLibrary load(
      String name,
      String byDefault,
      String remedy,
      Function<NativeLibrary, Optional<String>> objection) {
    String variable = "FEEDERBENCH_" + name.toUpperCase(Locale.ROOT);
    String location =
        environment(variable)
            .map(file -> Path.of(file).toAbsolutePath().toString())
            .orElse(byDefault);
    String problem;
    try {
      boolean exists =
          Files.exists(Path.of(location)) || SharedLibrary.class.getResource(location) != null;
      NativeLibrary library = exists ? NativeLibrary.getInstance(location, LOCAL_SYMBOLS) : null;
      Optional<String> fault =
          library == null ? Optional.of("is missing") : objection.apply(library);
      if (fault.isEmpty()) {
        return new SharedLibrary(library, "");
      }
      problem = fault.get();
    } catch (LinkageError e) {
      problem = "can't be loaded (" + String.valueOf(e.getMessage()).replaceAll("\\s+", " ") + ")";
    }
    return new SharedLibrary(
        null,
        location + " " + problem + "; " + remedy + "set " + variable + " to the library's file");
  }

  private static Optional<String> environment(String variable) {
    return Optional.ofNullable(System.getenv(variable)).filter(value -> !value.isEmpty());
  }

  public Optional<String> unavailableReason() {
    return library == null ? Optional.of(reason) : Optional.empty();
  }

  /** Whether it, or a library that it links to, has this function. */
  public boolean has(String function) {
    try {
      return library != null && library.getFunction(function) != null;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  public <T> T call(Class<T> result, String function, @Nullable Object... arguments) {
    return result.cast(
        Objects.requireNonNull(library, reason).getFunction(function).invoke(result, arguments));
  }

  public void run(String function, @Nullable Object... arguments) {
    Objects.requireNonNull(library, reason).getFunction(function).invokeVoid(arguments);
  }
}
