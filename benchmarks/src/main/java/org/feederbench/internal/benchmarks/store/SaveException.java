package org.feederbench.internal.benchmarks.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A failed write. It names the file, which the system's own error for a full disk doesn't. */
public final class SaveException extends IOException {
  private static final long serialVersionUID = 1L;

  public SaveException(Path file, IOException cause) {
    this(file, cause, "");
  }

  /** With what became of the folder, or the remedy. */
  public SaveException(Path file, IOException cause, String outcome) {
    super(
        "can't save " + file + ": " + reason(cause) + (outcome.isEmpty() ? "" : "; " + outcome),
        cause);
  }

  /** The cause in words, without the paths of temporary files. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "there is no permission";
    } else if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    } else if (e instanceof NoSuchFileException) {
      return "its folder is missing";
    }
    String words = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return words == null ? e.toString() : words;
  }
}
