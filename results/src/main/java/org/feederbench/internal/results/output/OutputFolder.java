package org.feederbench.internal.results.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.store.FolderLock;
import org.feederbench.internal.benchmarks.store.SaveException;
import org.feederbench.internal.feeders.InputException;
import tech.tablesaw.api.Table;

/**
 * A folder of results, which one run holds at a time. Nothing in it changes until {@link #commit},
 * so it is all old or all new. Files are UTF-8, and the same in every locale.
 */
public final class OutputFolder implements AutoCloseable {
  private final FolderLock lock;
  private final StagedFiles files;

  /** At Ctrl-C, lets a commit finish and then tidies up. */
  private final Thread atExit = new Thread(this::release);

  /** A file that is no text. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  private OutputFolder(FolderLock lock) {
    this.lock = lock;
    files = new StagedFiles(lock.folder(), ".feederbench.partial");
  }

  /** Makes the folder and takes it, so that a bad one is found before the work and not after. */
  public static OutputFolder open(Path path) {
    OutputFolder folder;
    try {
      folder = new OutputFolder(FolderLock.of(path));
    } catch (IOException e) {
      throw unusable(path, e);
    }
    folder.files.discard();
    Runtime.getRuntime().addShutdownHook(folder.atExit);
    return folder;
  }

  /** Makes a folder and tries it without taking it, for a command that saves a single file. */
  public static void checkWritable(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      Files.delete(Files.createTempFile(path, ".probe", ""));
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  public static InputException unusable(Path path, IOException cause) {
    return new InputException(
        path.toString(),
        "can't use this folder for results: "
            + (Files.isRegularFile(path) ? "it is a file" : SaveException.reason(cause))
            + "; choose another --out");
  }

  public Path path() {
    return lock.folder();
  }

  public FolderLock lock() {
    return lock;
  }

  /** Where the files that were written since the last commit can be read. */
  public Path staged() {
    return files.staged("");
  }

  /** The name may begin with a subfolder and a slash. */
  public void write(String name, String text) throws IOException {
    files.write(name, text);
  }

  public void write(String name, Content content) throws IOException {
    files.write(name, content);
  }

  public void write(String name, Table table) throws IOException {
    write(name, Spreadsheets.csv(table));
  }

  /** Takes away an earlier run's file, which would pass for this one's, unless it is written. */
  public void remove(String name) {
    files.remove(name);
  }

  /** The names that a subfolder held at the last commit; "" is the folder itself. */
  public List<String> list(String subfolder) throws IOException {
    if (!Files.isDirectory(path().resolve(subfolder))) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path().resolve(subfolder))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  /** Puts everything in place, or else nothing. */
  public void commit() throws IOException {
    files.commit();
  }

  /** Drops what was not committed, and lets the next run in. */
  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The program is ending already.
    }
  }

  private void release() {
    files.close();
    lock.close();
  }
}
