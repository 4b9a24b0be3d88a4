package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;

/** One run's hold on a folder. The system lets go of it however the process ends. */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".feederbench.lock";

  /** Closing any channel to a file drops a process's lock on it, so never open a second. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path folder, Path file, FileChannel channel) {
    this.folder = folder;
    this.file = file;
    this.channel = channel;
  }

  /** Makes the folder if need be and takes it, unless another run is in it. */
  public static FolderLock of(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path file = folder.toRealPath().resolve(FILE);
    InputException busy =
        new InputException(
            folder.toString(),
            "another run is using this folder; wait for it, or choose another --out");
    if (!HELD.add(file)) {
      throw busy;
    }
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!takes(channel, folder) || channel.size() > 0) {
        throw busy;
      }
      return new FolderLock(folder, file, channel);
    } catch (IOException | RuntimeException e) {
      if (channel != null) {
        channel.close();
      }
      HELD.remove(file);
      throw e;
    }
  }

  private static boolean takes(FileChannel channel, Path folder) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some clusters' file systems are mounted without locks.
      Notes.add(
          folder.toString(),
          "this folder can't be locked (" + e.getMessage() + "); start no second run in it");
      return true;
    }
  }

  public Path folder() {
    return folder;
  }

  @Override
  public synchronized void close() {
    if (!channel.isOpen()) {
      return;
    }
    try (channel) {
      Files.deleteIfExists(file);
      // A run that opened the file just before it went sees by this byte that its lock is void.
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      // The lock went with the channel, and a file that is left behind stops nobody.
    } finally {
      HELD.remove(file);
    }
  }
}
