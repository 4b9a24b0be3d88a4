package org.feederbench.internal.feeders.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.feederbench.internal.feeders.InputException;

/** The one place where users' files are decoded. */
final class TextFile {
  private TextFile() {}

  /** Reads UTF-8, or UTF-16 that has a byte order mark. Any other encoding would be a guess. */
  static String read(Path file) {
    String name = Bundled.describe(file);
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new InputException(name, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(name, "there is no permission to read it");
    } catch (IOException e) {
      throw new InputException(name, "can't read it: " + e.getMessage());
    }
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    Charset charset =
        mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString();
    if (result.isError() || text.indexOf('\0') >= 0) {
      long line = text.chars().takeWhile(c -> c != 0).filter(c -> c == '\n').count() + 1;
      throw new InputException(
          name + ", line " + line, "this is not " + charset + " text; save the file as UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
