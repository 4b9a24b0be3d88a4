package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.feeders.InputException;

/** One run's hold on a folder. The system lets go of it however the process ends. */
public final class FolderLock implements AutoCloseable {
  /** Closing any channel to a file drops a process's lock on it, so never open a second. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final RunFolder folder;
  private final Schedule plan;
  private final Path real;
  private final FileChannel lock;

  /** What {@code campaign.json} holds. */
  record Owner(String name, String identity, boolean scenario, boolean finished) {}

  private FolderLock(RunFolder folder, Schedule plan, Path real, FileChannel lock) {
    this.folder = folder;
    this.plan = plan;
    this.real = real;
    this.lock = lock;
  }

  /** Takes the folder, unless another run is in it or it holds another campaign. */
  public static FolderLock of(RunFolder folder, Schedule plan) throws IOException {
    Files.createDirectories(folder.state());
    Path real = folder.path().toRealPath();
    InputException busy =
        new InputException(
            folder.path().toString(),
            "another run is using this folder; wait for it, or choose another --out");
    if (!HELD.add(real)) {
      throw busy;
    }
    FileChannel lock = null;
    try {
      lock =
          FileChannel.open(
              folder.state().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        throw busy;
      }
      FolderLock claim = new FolderLock(folder, plan, real, lock);
      claim.begin();
      return claim;
    } catch (IOException | RuntimeException e) {
      if (lock != null) {
        lock.close();
      }
      HELD.remove(real);
      throw e;
    }
  }

  /** Whether the folder holds this plan, begun and not finished. */
  public static boolean awaits(Path folder, Schedule plan) {
    try {
      return owner(folder)
          .filter(owner -> !owner.finished && owner.identity.equals(plan.identity()))
          .isPresent();
    } catch (IOException | InputException e) {
      return false;
    }
  }

  private static Optional<Owner> owner(Path folder) throws IOException {
    return JsonFiles.readIfThere(folder.resolve("state").resolve("campaign.json"), Owner.class);
  }

  private void begin() throws IOException {
    Optional<Owner> owner = owner(folder.path());
    // The run of one scenario replaces a finished one, as the other commands replace their results.
    boolean afresh =
        owner
            .map(old -> old.finished && old.scenario && plan.campaign().isOneScenario())
            .orElse(true);
    if (afresh) {
      for (Cell cell : plan.cells()) {
        folder.forget(cell);
        folder.forget(cell.namedWorkload());
      }
    } else if (!owner.orElseThrow().identity.equals(plan.identity())) {
      throw new InputException(
          folder.path().toString(),
          "this folder holds a different campaign ('"
              + owner.orElseThrow().name
              + "', with other cells, settings or input files); repeat that one's command to resume"
              + " it, or choose another --out");
    }
    folder.makeFolders();
    mark(false);
  }

  public void finish() throws IOException {
    mark(true);
  }

  private void mark(boolean finished) throws IOException {
    JsonFiles.write(
        folder.state().resolve("campaign.json"),
        new Owner(
            plan.campaign().name(), plan.identity(), plan.campaign().isOneScenario(), finished));
  }

  @Override
  public void close() throws IOException {
    lock.close();
    HELD.remove(real);
  }
}
