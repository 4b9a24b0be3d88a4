package org.feederbench.internal.results.output;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.feederbench.internal.feeders.InputException;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** Writes each file whole or not at all, in UTF-8, the same in every locale. */
public record OutputFolder(Path path) {
  /** Makes the folder and tries it, so that a bad one is found before the work and not after. */
  public static OutputFolder create(Path path) {
    try {
      Files.createDirectories(path);
      Files.delete(Files.createTempFile(path, ".probe", ""));
    } catch (IOException e) {
      String cause =
          e instanceof FileAlreadyExistsException
              ? "it is a file"
              : e instanceof AccessDeniedException ? "there is no permission" : e.getMessage();
      throw new InputException(
          path.toString(),
          "can't use this folder for results: " + cause + "; choose another --out");
    }
    return new OutputFolder(path);
  }

  public void write(String name, String text) throws IOException {
    Path partial = path.resolve("." + name + ".partial");
    Files.writeString(partial, text);
    Files.move(partial, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  public void write(String name, Table table) throws IOException {
    StringWriter text = new StringWriter();
    Spreadsheets.guarded(table).write().csv(CsvWriteOptions.builder(text).lineEnd("\n").build());
    write(name, text.toString());
  }
}
