package org.feederbench.internal.feeders.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.feederbench.internal.feeders.Limits;

/**
 * Holds a workbook to the limits before the library reads it, since that keeps a whole row, and all
 * shared texts and styles, in memory. Sizes are measured, not taken from the archive's directory.
 */
final class WorkbookSize {
  /** A row, a cell with its column's letters, or an item of a list that the library keeps. */
  private static final Pattern ELEMENT =
      Pattern.compile(
          "<(?:[\\w.-]++:)?+(?:(?<row>row)|(?<cell>c)|si|xf|numFmt|sheet|Relationship)(?=[\\s/>])"
              + "(?:[^<]*?\\sr\\s*+=\\s*+[\"']\\$?(?<column>[A-Za-z]++))?");

  private static final int LETTERS_OF_A_COLUMN = 3;

  private WorkbookSize() {}

  /** The names of its parts. */
  static List<String> check(Path path) {
    List<String> parts = new ArrayList<>();
    long total = 0;
    try {
      if (Files.size(path) > Limits.FILE_MEGABYTES << 20) {
        throw Limits.exceeded(Limits.FILE_MEGABYTES, "MB", path.toString());
      }
      try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          parts.add(entry.getName());
          try (InputStream in = zip.getInputStream(entry)) {
            total += checkPart(in, path + ", part " + entry.getName());
          }
          if (total > Limits.WORKBOOK_MEGABYTES << 20) {
            throw Limits.exceeded(Limits.WORKBOOK_MEGABYTES, "MB unpacked", path.toString());
          }
        }
      }
    } catch (IOException e) {
      throw Workbook.unreadable(path, e);
    }
    return parts;
  }

  private static int checkPart(InputStream in, String place) throws IOException {
    byte[] bytes = in.readNBytes((Limits.FILE_MEGABYTES << 20) + 1);
    if (bytes.length > Limits.FILE_MEGABYTES << 20) {
      throw Limits.exceeded(Limits.FILE_MEGABYTES, "MB unpacked", place);
    }
    // Without its zeros, UTF-16 has the same tags as UTF-8.
    Matcher element =
        ELEMENT.matcher(new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", ""));
    int cells = 0;
    int items = 0;
    while (element.find()) {
      if (element.start("cell") >= 0) {
        boolean far = element.end("column") - element.start("column") > LETTERS_OF_A_COLUMN;
        cells++;
        Limits.check(far ? Long.MAX_VALUE : cells, Limits.SHEET_COLUMNS, "columns", place);
      } else if (element.start("row") >= 0) {
        cells = 0;
      } else {
        Limits.check(++items, Limits.ROWS, "different texts or styles", place);
      }
    }
    return bytes.length;
  }
}
