package org.feederbench.internal.feeders.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;

/** The one place where users' files are decoded. */
public final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern UTF_8_SEQUENCE =
      Pattern.compile("[\\xC2-\\xC5][\\x80-\\xBF]|[\\xE2\\xEF][\\x80-\\xBF]{2}");

  private TextFile() {}

  public static String read(Path file) {
    return read(file, Limits.FILE_MEGABYTES);
  }

  /**
   * Reads a program whose statements are ASCII, so that its comments and strings may be in any
   * encoding that extends ASCII. What can't be decoded becomes U+FFFD, which no statement may have.
   */
  public static String readCode(Path file) {
    byte[] bytes = bytes(file, BundledFolder.describe(file), Limits.FILE_MEGABYTES);
    boolean otherCodePage =
        unicode(bytes).equals(StandardCharsets.UTF_8)
            && firstError(bytes, StandardCharsets.UTF_8) >= 0
            && IntStream.range(0, bytes.length).noneMatch(i -> bytes[i] == 0);
    if (!otherCodePage) {
      return read(file);
    }
    // A no-break space may part two numbers: A0 in Windows-1252, or C2 A0 in UTF-8.
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .replaceFirst("^\\xEF\\xBB\\xBF", "")
        .replaceAll("\\xC2?\\xA0", " ")
        .replaceAll("[^\\p{ASCII}]", "\uFFFD");
  }

  /** Reads UTF-8, UTF-16, UTF-32 or, failing those, a Windows code page; gzipped or not. */
  static String read(Path file, int megabytes) {
    String name = BundledFolder.describe(file);
    byte[] bytes = bytes(file, name, megabytes);
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          name,
          "this is an archive, or a workbook that is old (.xls), locked or not named .xlsx; unpack"
              + " it, or save it as .xlsx or CSV");
    }
    Charset charset = unicode(bytes);
    int bad = firstError(bytes, charset);
    // A stray byte in what is otherwise UTF-8 is damage, and no code page.
    if (bad >= 0
        && charset.equals(StandardCharsets.UTF_8)
        && firstError(bytes, WINDOWS) < 0
        && !UTF_8_SEQUENCE.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
      Notes.add(
          name,
          "this is not UTF-8, so it is read as Windows-1252. Numbers are the same in every code"
              + " page; if names look wrong, save it as UTF-8");
      charset = WINDOWS;
      bad = -1;
    }
    int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    String text = new String(bytes, mark, (bad < 0 ? bytes.length : bad) - mark, charset);
    if (bad >= 0 || text.indexOf('\0') >= 0) {
      long line = text.chars().takeWhile(c -> c != 0).filter(c -> c == '\n').count() + 1;
      throw new InputException(
          name + ", line " + line,
          "this is not "
              + charset
              + " text, nor a code page that we can tell; save the file as UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static byte[] bytes(Path file, String name, int megabytes) {
    int most = megabytes << 20;
    try (InputStream stored = new BufferedInputStream(Files.newInputStream(file))) {
      stored.mark(2);
      boolean gzipped = startsWith(stored.readNBytes(2), 0x1F, 0x8B);
      stored.reset();
      byte[] bytes = (gzipped ? new GZIPInputStream(stored) : stored).readNBytes(most + 1);
      if (bytes.length > most) {
        throw Limits.exceeded(megabytes, "MB", name);
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(name, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(name, "there is no permission to read it");
    } catch (IOException e) {
      throw new InputException(name, "can't read it: " + e.getMessage());
    }
  }

  /** By the byte order mark, or else by where the zeros of ASCII characters fall. */
  private static Charset unicode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (bytes.length >= 4 && bytes[1] == 0 && bytes[3] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes.length >= 4 && bytes[0] == 0 && bytes[2] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** The offset of the first byte that isn't text in this encoding, or −1. */
  private static int firstError(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }
}
