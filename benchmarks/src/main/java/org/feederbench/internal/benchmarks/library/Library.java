package org.feederbench.internal.benchmarks.library;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.Suggestion;

/** A folder of sets. Each is a folder with an index, and one file for each series. */
public final class Library {
  private static final String INDEX = "index.json";
  private static final ObjectMapper JSON =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private final Path folder;
  private final Map<String, LibrarySet> sets = new HashMap<>();

  /** The series last read, since its instances are usually wanted in a row. */
  private final Map<String, SeriesData> lastRead = new HashMap<>();

  public Library(Path folder) {
    this.folder = folder;
  }

  public static Library bundled() {
    return new Library(BundledFolder.of(Library.class, "library"));
  }

  /** In the order of the alphabet. */
  public List<String> setNames() {
    return BundledFolder.list(folder);
  }

  public LibrarySet set(String name) {
    return sets.computeIfAbsent(name, this::readIndex);
  }

  /** The instances that these names stand for, each a set, a series or an instance; all if none. */
  public List<LibraryInstance> select(List<String> names) {
    return (names.isEmpty() ? setNames() : names)
        .stream().flatMap(name -> required(name).stream()).distinct().toList();
  }

  private List<LibraryInstance> required(String name) {
    List<LibraryInstance> found = named(name);
    if (found.isEmpty()) {
      throw new InputException("library", unknown(name));
    }
    return found;
  }

  /** Empty if there is no set, series or instance of this name. */
  public List<LibraryInstance> named(String name) {
    return setNames().stream()
        .filter(name::startsWith)
        .flatMap(set -> set(set).instances().stream())
        .filter(each -> List.of(each.set(), each.series().name(), each.name()).contains(name))
        .toList();
  }

  /** What to say of a name that stands for nothing. */
  public String unknown(String name) {
    return "there is no set, series or instance '"
        + name
        + "'; of the sets, "
        + Suggestion.among(name, setNames());
  }

  /**
   * States the problem, and holds it to its checksum.
   *
   * @throws IllegalStateException if this build states another problem than the one released
   */
  public Instance load(LibraryInstance wanted) {
    SeriesData data = data(wanted);
    IndexEntry entry = wanted.entry();
    Instance instance =
        new Instance(
            entry.name(),
            data.problem(data.snapshot(entry.name())),
            entry.expected(),
            entry.objective());
    if (!instance.checksum().equals(entry.sha256())) {
      throw new IllegalStateException(
          "the instance "
              + entry.name()
              + " doesn't match its checksum: this build states another problem than the one"
              + " released");
    }
    return instance;
  }

  public SeriesData data(LibraryInstance instance) {
    String series = instance.series().name();
    lastRead.keySet().retainAll(Set.of(series));
    return lastRead.computeIfAbsent(
        series,
        unused -> {
          try {
            return SeriesData.read(seriesFile(instance.set(), series));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Adds a set, with the data of each of its series in turn. It never replaces one. */
  public void add(LibrarySet set, List<SeriesData> data) throws IOException {
    Files.createDirectory(folder.resolve(set.name()));
    for (int i = 0; i < data.size(); i++) {
      data.get(i).write(seriesFile(set.name(), set.series().get(i).name()));
    }
    // One line for each instance.
    DefaultPrettyPrinter lines =
        new DefaultPrettyPrinter()
            .withObjectIndenter(null)
            .withArrayIndenter(new DefaultIndenter(" ", "\n"))
            .withSeparators(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.NONE));
    Files.writeString(
        folder.resolve(set.name()).resolve(INDEX),
        JSON.writer(lines).writeValueAsString(set) + "\n");
  }

  private Path seriesFile(String set, String series) {
    return folder.resolve(set).resolve(series + ".json.gz");
  }

  private LibrarySet readIndex(String set) {
    try {
      return JSON.readValue(Files.readString(folder.resolve(set).resolve(INDEX)), LibrarySet.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
