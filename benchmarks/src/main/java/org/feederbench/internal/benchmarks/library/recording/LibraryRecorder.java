package org.feederbench.internal.benchmarks.library.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.feederbench.internal.benchmarks.library.Library;

/**
 * Records the sets that the library's folder lacks; docs/development.md has the command. Its
 * arguments are that folder, and then the names of the sets, if not all.
 */
public final class LibraryRecorder {
  private LibraryRecorder() {}

  public static void main(String[] arguments) throws IOException {
    Library library = new Library(Path.of(arguments[0]));
    List<String> wanted = List.of(arguments).subList(1, arguments.length);
    for (SetRecipe set : Recipes.all()) {
      if ((wanted.isEmpty() || wanted.contains(set.name()))
          && !library.setNames().contains(set.name())) {
        set.addTo(library, System.err::println);
      }
    }
  }
}
