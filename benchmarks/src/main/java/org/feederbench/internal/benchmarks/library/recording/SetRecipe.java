package org.feederbench.internal.benchmarks.library.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.feederbench.internal.benchmarks.library.Library;
import org.feederbench.internal.benchmarks.library.LibrarySet;

/** How a set is made. */
record SetRecipe(String name, int version, String description, List<Recipe> series) {
  /** Records the set, and adds it to the library. */
  void addTo(Library library, Consumer<String> log) throws IOException {
    List<SeriesRecorder> recorded = new ArrayList<>();
    for (Recipe recipe : series) {
      recorded.add(
          new SeriesRecorder(
              recipe.label.isEmpty() ? name : name + "-" + recipe.label, recipe, log));
    }
    library.add(
        new LibrarySet(
            LibrarySet.FORMAT,
            name,
            version,
            description,
            recorded.stream().map(SeriesRecorder::series).toList()),
        recorded.stream().map(SeriesRecorder::data).toList());
  }
}
