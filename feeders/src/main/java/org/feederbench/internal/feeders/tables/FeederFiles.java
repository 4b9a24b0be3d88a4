package org.feederbench.internal.feeders.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.text.Field;
import org.feederbench.internal.feeders.text.TableFile;
import org.feederbench.internal.feeders.text.TableText;
import org.feederbench.internal.feeders.text.Workbook;

/**
 * Where a feeder's tables are.
 *
 * @param buses empty if the lines' table must have the loads
 */
record FeederFiles(TableFile lines, Optional<TableFile> buses) {
  static final Pattern TABLE_NAME =
      Pattern.compile("(?is)(?![.~])(.+?)\\.(csv|tsv|txt|dat|xlsx|xlsm)(\\.gz)?");

  private static final int MOST_FILES = 200;
  private static final String KIND = "(?i)(lines?|branch(es)?|edges?|bus(s?es)?|nodes?|loads?)";

  /** In a folder or a workbook, they are known by their headers. */
  static FeederFiles at(Path path, FeederKeys keys) {
    Optional<TableFile> given =
        keys.busFile()
            .or(() -> keys.get("bus_sheet").map(unused -> path))
            .map(file -> new TableFile(file, sheet(keys, "bus_sheet", file)));
    if (Files.exists(path.resolve("buses.csv"))
        && (Files.exists(path.resolve("lines.csv"))
            || fitting(path, FeederHeaders::hasLines).isEmpty())) {
      return new FeederFiles(
          new TableFile(path.resolve("lines.csv"), sheet(keys, "sheet", path)),
          given.or(() -> Optional.of(TableFile.of(path.resolve("buses.csv")))));
    }
    TableFile lines =
        Files.isDirectory(path)
            ? only(
                    fitting(path, FeederHeaders::hasLines),
                    path,
                    "lines",
                    "name its file, and not the folder")
                .orElseThrow(
                    () ->
                        new InputException(
                            path.toString(),
                            "this folder has no table of lines, with columns such as from, to,"
                                + " r_ohm and x_ohm; name its file, and not the folder"))
            : new TableFile(path, sheet(keys, "sheet", path));
    return new FeederFiles(lines, given.or(() -> buses(path)));
  }

  private static Optional<TableFile> buses(Path path) {
    if (Files.isDirectory(path)) {
      return only(
          fitting(path, FeederHeaders::hasBuses),
          path,
          "buses",
          FeederKeys.remedy("buses", "FILE"));
    }
    return Workbook.isWorkbook(path)
        ? only(
            TableFile.thatFit(path, FeederHeaders::hasBuses),
            path,
            "buses",
            FeederKeys.remedy("bus_sheet", "NAME"))
        : Optional.empty();
  }

  /**
   * For lines without loads: the table beside them whose name matches, as Nodes_34 does Lines_34.
   */
  Optional<TableFile> busesByName() {
    String name = String.valueOf(lines.path().getFileName());
    List<TableFile> found =
        tables(lines.path().resolveSibling(".")).stream()
            .map(file -> String.valueOf(file.getFileName()))
            .filter(other -> other.replaceAll(KIND, "").equalsIgnoreCase(name.replaceAll(KIND, "")))
            .flatMap(
                other ->
                    quietly(lines.path().resolveSibling(other), FeederHeaders::hasBuses).stream())
            .toList();
    return Optional.of(found).filter(all -> all.size() == 1).map(all -> all.get(0));
  }

  private static Field sheet(FeederKeys keys, String key, Path file) {
    return keys.get(key).orElse(new Field(file.toString(), ""));
  }

  private static Optional<TableFile> only(
      List<TableFile> found, Path path, String what, String remedy) {
    if (found.size() > 1) {
      throw new InputException(
          path.toString(),
          "it has several tables of "
              + what
              + ": "
              + Notes.quoted(
                  found.stream()
                      .map(
                          table ->
                              (table.path().getFileName() + " " + table.sheet().text()).strip())
                      .toList())
              + "; "
              + remedy);
    }
    return found.stream().findFirst();
  }

  private static List<TableFile> fitting(Path folder, Predicate<TableText> fits) {
    return tables(folder).stream().flatMap(file -> quietly(file, fits).stream()).toList();
  }

  /**
   * A folder's other files are no concern of ours, but one that can't be read might be the table.
   */
  private static List<TableFile> quietly(Path file, Predicate<TableText> fits) {
    try {
      return Notes.during(unused -> {}, () -> TableFile.thatFit(file, fits));
    } catch (InputException e) {
      Notes.add(
          file.toString(), "passed over in the search for the feeder's tables: " + e.getMessage());
      return List.of();
    }
  }

  private static List<Path> tables(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> tables =
          entries
              .filter(
                  file ->
                      TABLE_NAME.matcher(String.valueOf(file.getFileName())).matches()
                          && Files.isRegularFile(file))
              .sorted()
              .toList();
      Limits.check(tables.size(), MOST_FILES, "tables in a folder", folder.toString());
      return tables;
    } catch (IOException e) {
      throw new InputException(folder.toString(), "can't list this folder: " + e.getMessage());
    }
  }
}
