package org.feederbench.internal.bridges;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import org.feederbench.internal.ir.BackendSource;
import org.feederbench.ir.Solver;
import org.jspecify.annotations.Nullable;

/** The Java backends in the jars that {@code FEEDERBENCH_PLUGINS} names. */
final class Plugins implements BackendSource {
  static final String VARIABLE = "FEEDERBENCH_PLUGINS";

  private final String jars;
  private @Nullable Map<String, Supplier<Solver>> byName;

  /** The jars are joined as in a class path. */
  Plugins(String jars) {
    this.jars = jars;
  }

  @Override
  public List<String> names() {
    return List.copyOf(loaded().keySet());
  }

  @Override
  public Optional<Supplier<Solver>> find(String name) {
    return Optional.ofNullable(loaded().get(name));
  }

  private synchronized Map<String, Supplier<Solver>> loaded() {
    if (byName == null) {
      // A plug-in may ask for one of our solvers while it is being made.
      byName = Map.of();
      Map<String, Supplier<Solver>> found = null;
      try {
        found = jars.isBlank() ? Map.of() : load();
      } catch (ServiceConfigurationError | LinkageError | IOException e) {
        throw fault(
            "a plug-in can't be loaded: "
                + e.getMessage()
                + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
      } finally {
        byName = found;
      }
    }
    return Objects.requireNonNull(byName);
  }

  private Map<String, Supplier<Solver>> load() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String jar : jars.split(File.pathSeparator, -1)) {
      if (!jar.isEmpty()) {
        urls.add(urlOf(new File(jar)));
      }
    }
    // One loader for all, so that a plug-in finds its libraries among the other jars.
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Solver.class.getClassLoader());
    Map<String, Supplier<Solver>> found = new LinkedHashMap<>();
    for (ServiceLoader.Provider<Solver> provider :
        ServiceLoader.load(Solver.class, loader).stream().toList()) {
      if (loader.equals(provider.type().getClassLoader())) {
        String name = provider.get().name();
        if (name == null || !name.matches("[A-Za-z0-9][A-Za-z0-9._+-]*")) {
          throw fault(
              provider.type().getName()
                  + " has the name '"
                  + name
                  + "'; use letters, digits and . _ + -");
        }
        if (found.put(name, () -> new PluginSolver(provider.get())) != null) {
          throw fault(
              "two plug-ins have the name '" + name + "'; rename one, or leave its jar out");
        }
      }
    }
    if (found.isEmpty()) {
      throw fault(
          "no jar of "
              + jars
              + " names a class of its own in META-INF/services/"
              + Solver.class.getName());
    }
    return found;
  }

  private static URL urlOf(File jar) throws IOException {
    if (!jar.exists()) {
      throw fault("there is no file " + jar + "; separate jars with '" + File.pathSeparator + "'");
    }
    if (jar.isFile()) {
      try {
        new JarFile(jar).close();
      } catch (IOException e) {
        throw fault(jar + " can't be read as a jar: " + e.getMessage());
      }
    }
    return jar.toURI().toURL();
  }

  private static UnavailableSolverException fault(String message) {
    return new UnavailableSolverException(VARIABLE + ": " + message);
  }
}
