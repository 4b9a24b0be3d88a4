package org.feederbench.internal.feeders.reader;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.matpower.MatpowerCase;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.pandapower.PandapowerCase;
import org.feederbench.internal.feeders.tables.FeederKeys;
import org.feederbench.internal.feeders.tables.TableFeeder;
import org.feederbench.internal.feeders.text.BundledFolder;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TextFile;

/** Reads a feeder: tables, a MATPOWER case or a pandapower file. */
public final class FeederReader {
  private static final Pattern CASE_FILE = Pattern.compile("(?is)(.+)\\.(m|json)(\\.gz)?");

  private FeederReader() {}

  /** Reads a folder or a file, or else the bundled feeder of this name. */
  public static Feeder read(String pathOrName) {
    return read(pathOrName, FeederKeys.NONE);
  }

  public static Feeder read(String pathOrName, FeederKeys keys) {
    return read(locate(Path.of(pathOrName), new Field("feeder", pathOrName)), keys);
  }

  public static Path locate(Path path, Field name) {
    // A folder of results may well be named after its bundled feeder.
    if (Bundled.feeders().contains(name.text()) && !Files.exists(path.resolve("buses.csv"))) {
      return Bundled.feeder(name.text());
    }
    if (TableFeeder.isAt(path) || (Files.isRegularFile(path) && caseFile(path).matches())) {
      return path;
    }
    throw name.error(
        "'"
            + BundledFolder.describe(path)
            + "' is neither a folder with buses.csv and lines.csv, a table (.csv, .xlsx), MATPOWER"
            + " (.m) or pandapower (.json) file that exists, nor a bundled feeder ("
            + String.join(", ", Bundled.feeders())
            + ")");
  }

  public static Feeder read(Path path) {
    return read(path, FeederKeys.NONE);
  }

  public static Feeder read(Path path, FeederKeys keys) {
    Matcher file = caseFile(path);
    if (Files.isDirectory(path) || !file.matches()) {
      return TableFeeder.read(path, keys);
    }
    if (!keys.isEmpty()) {
      throw new InputException(
          path.toString(),
          "it states its own units and buses; leave out base_kv, impedance and the like, which are"
              + " for tables");
    }
    return file.group(2).length() == 1
        ? MatpowerCase.read(file.group(1), path.toString(), TextFile.readCode(path))
        : PandapowerCase.read(file.group(1), path.toString(), TextFile.read(path));
  }

  private static Matcher caseFile(Path path) {
    return CASE_FILE.matcher(String.valueOf(path.getFileName()));
  }
}
