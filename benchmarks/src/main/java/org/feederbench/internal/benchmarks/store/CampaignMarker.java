package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.feederbench.internal.benchmarks.campaign.Cell;
import org.feederbench.internal.benchmarks.campaign.Schedule;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Notes;
import org.jspecify.annotations.Nullable;

/** {@code state/campaign.json}, which says what campaign a folder holds and who may resume it. */
public final class CampaignMarker {
  private static final String OTHER_BUILD =
      "another build of feederbench began this campaign, and this build's times would not be"
          + " comparable with it; the folder is unchanged, and 'report' opens it";

  private final RunFolder folder;
  private final Schedule schedule;
  private final Build build;

  /**
   * The file's content.
   *
   * @param build absent from what release 0.1.0 wrote
   */
  record Saved(
      String name, String identity, boolean scenario, boolean finished, @Nullable Build build) {
    boolean isBy(Build other) {
      return build != null && build.isSameAs(other);
    }
  }

  private CampaignMarker(RunFolder folder, Schedule schedule) throws IOException {
    this.folder = folder;
    this.schedule = schedule;
    build = Build.current();
  }

  /** Marks the folder as this campaign's, unless it holds another, or another build's work. */
  public static CampaignMarker begin(RunFolder folder, Schedule schedule) throws IOException {
    CampaignMarker marker = new CampaignMarker(folder, schedule);
    Optional<Saved> earlier = read(folder);
    // The run of one scenario replaces a finished one, as the other commands replace their results.
    if (earlier
        .map(old -> old.finished && old.scenario && schedule.campaign().isOneScenario())
        .orElse(true)) {
      for (Cell cell : schedule.cells()) {
        folder.forget(cell);
        folder.forget(cell.namedWorkload());
      }
    } else {
      marker.checkResumes(earlier.orElseThrow());
    }
    folder.makeFolders();
    marker.write(false);
    return marker;
  }

  private void checkResumes(Saved earlier) {
    if (!earlier.isBy(build)) {
      throw new InputException(
          folder.path().toString(),
          OTHER_BUILD + "; resume it with the build that began it, or choose another --out");
    }
    if (!earlier.identity.equals(schedule.identity())) {
      throw new InputException(
          folder.path().toString(),
          "this folder holds a different campaign ('"
              + earlier.name
              + "', with other cells, settings or input files); repeat that one's command to resume"
              + " it, or choose another --out");
    }
  }

  /** Whether the folder holds this campaign, begun by this build and not finished. */
  public static boolean awaits(Path folder, Schedule schedule) {
    try {
      Saved saved = read(new RunFolder(folder)).filter(old -> !old.finished).orElse(null);
      if (saved != null && !saved.isBy(Build.current())) {
        Notes.add(folder.toString(), OTHER_BUILD + "; this run gets a folder of its own");
        return false;
      }
      return saved != null && saved.identity.equals(schedule.identity());
    } catch (IOException | InputException e) {
      return false;
    }
  }

  /** For a task on a cluster, which may start after the program was rebuilt. */
  public static void requireThisBuild(RunFolder folder) throws IOException {
    if (!read(folder).orElseThrow().isBy(Build.current())) {
      throw new InputException(folder.path().toString(), OTHER_BUILD);
    }
  }

  public void finish() throws IOException {
    if (schedule.campaign().isOneScenario()) {
      folder.forgetAllBut(schedule.cells());
    }
    write(true);
  }

  private static Optional<Saved> read(RunFolder folder) throws IOException {
    return JsonFiles.readIfThere(fileIn(folder), Saved.class);
  }

  private void write(boolean finished) throws IOException {
    JsonFiles.write(
        fileIn(folder),
        new Saved(
            schedule.campaign().name(),
            schedule.identity(),
            schedule.campaign().isOneScenario(),
            finished,
            build));
  }

  private static Path fileIn(RunFolder folder) {
    return folder.state().resolve("campaign.json");
  }
}
