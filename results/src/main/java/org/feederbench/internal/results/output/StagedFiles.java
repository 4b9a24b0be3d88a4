package org.feederbench.internal.results.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.feederbench.internal.benchmarks.store.SaveException;

/**
 * Changes to a folder that take effect together or not at all. New files wait in a hidden folder
 * inside it, so that only renaming is left for {@link #commit}, and that can be undone.
 */
public final class StagedFiles {
  private static final String UNCHANGED = "the folder keeps the files that it had";

  private final Path folder;
  private final Path staging;

  /** The files to replace; one that has no staged copy is to be removed. */
  private final Set<String> names = new LinkedHashSet<>();

  private boolean closed;

  StagedFiles(Path folder, String stagingName) {
    this.folder = folder;
    staging = folder.resolve(stagingName);
  }

  /** Saves files of one folder, which other runs may be using for files of other names. */
  public static void save(Map<Path, String> files) throws IOException {
    Path first = files.keySet().iterator().next();
    StagedFiles staged =
        new StagedFiles(first.resolveSibling(""), ".feederbench-" + UUID.randomUUID());
    try {
      for (Map.Entry<Path, String> file : files.entrySet()) {
        staged.write(file.getKey().getFileName().toString(), file.getValue());
      }
      staged.commit();
    } finally {
      staged.close();
    }
  }

  /** Where a file waits. */
  Path staged(String name) {
    return staging.resolve("new").resolve(name);
  }

  private Path backup(String name) {
    return staging.resolve("old").resolve(name);
  }

  void write(String name, String text) throws IOException {
    write(name, file -> Files.writeString(file, text));
  }

  synchronized void write(String name, OutputFolder.Content content) throws IOException {
    try {
      checkOpen();
      content.writeTo(withFolder(staged(name)));
    } catch (IOException e) {
      throw new SaveException(folder.resolve(name), e, UNCHANGED);
    }
    names.add(name);
  }

  /** Takes an old file away, unless a new one of that name is written. */
  synchronized void remove(String name) {
    if (Files.isRegularFile(folder.resolve(name))) {
      names.add(name);
    }
  }

  synchronized void commit() throws IOException {
    Deque<String> done = new ArrayDeque<>();
    String current = "";
    try {
      checkOpen();
      for (String name : names) {
        current = name;
        backUp(name);
      }
      for (String name : names) {
        current = name;
        replace(name, staged(name));
        done.push(name);
      }
    } catch (IOException e) {
      throw new SaveException(folder.resolve(current), e, undo(done));
    }
    discard();
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("the run was stopped");
    }
  }

  /** The old file stays in place meanwhile, so that a reader never finds it missing. */
  private void backUp(String name) throws IOException {
    Path old = folder.resolve(name);
    if (Files.isDirectory(old)) {
      throw new IOException("a folder has that name");
    }
    if (Files.exists(old, LinkOption.NOFOLLOW_LINKS)) {
      try {
        Files.createLink(withFolder(backup(name)), old);
      } catch (IOException | UnsupportedOperationException e) {
        Files.copy(
            old, backup(name), StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  private void replace(String name, Path source) throws IOException {
    Path target = folder.resolve(name);
    if (Files.exists(source, LinkOption.NOFOLLOW_LINKS)) {
      Files.move(source, withFolder(target), StandardCopyOption.ATOMIC_MOVE);
    } else if (Files.deleteIfExists(target)) {
      try {
        for (Path inner = Path.of(name).getParent();
            inner != null && !Files.isSymbolicLink(folder.resolve(inner));
            inner = inner.getParent()) {
          Files.delete(folder.resolve(inner));
        }
      } catch (IOException e) {
        // It holds other files, and stays.
      }
    }
  }

  /** Returns what to tell the user of the folder. */
  private String undo(Deque<String> done) {
    try {
      for (String name : done) {
        replace(name, backup(name));
      }
      return UNCHANGED;
    } catch (IOException e) {
      // Closing now keeps the backups from being discarded.
      closed = true;
      return "some of the old files could not be put back, and are in " + backup("");
    }
  }

  private static Path withFolder(Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return file;
  }

  /** Drops what is staged, and what a killed run left there. */
  synchronized void discard() {
    names.clear();
    try (Stream<Path> files = Files.walk(staging)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      // Nothing was staged, or it stays hidden until the next run drops it.
    }
  }

  synchronized void close() {
    if (!closed) {
      discard();
    }
    closed = true;
  }
}
