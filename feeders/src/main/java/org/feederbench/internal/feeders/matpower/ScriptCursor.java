package org.feederbench.internal.feeders.matpower;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;

/** A cursor over MATLAB text, which knows comments, continued lines, names, numbers and strings. */
final class ScriptCursor {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.]{0,200}");
  // The point in "2./x" belongs to the operator, and those in "2..." continue the line.
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++(\\.(?![*/^.])\\d*+)?|\\.\\d++)([eEdD][+-]?\\d++)?(?!\\w|\\.\\d)");

  private final String file;
  private final String text;
  private final Matcher name;
  private final Matcher number;
  private int at;
  private int line = 1;
  private long numbers;

  ScriptCursor(String file, String text) {
    this.file = file;
    this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    name = NAME.matcher(this.text);
    number = NUMBER.matcher(this.text);
  }

  /** A place in the text to which the cursor can return. */
  record Mark(int at, int line) {}

  Mark mark() {
    peek();
    return new Mark(at, line);
  }

  void returnTo(Mark mark) {
    at = mark.at;
    line = mark.line;
  }

  boolean isOverspent() {
    return numbers > Limits.NUMBERS;
  }

  int line() {
    return line;
  }

  /** The next character after spaces and comments; 0 at the end of the text. */
  char peek() {
    while (true) {
      char next = ahead(0);
      if (isSpace(next)) {
        at++;
      } else if (next == '%' || next == '#') {
        skipComment();
      } else if (text.startsWith("...", at)) {
        at = endOfLine();
        advance();
      } else {
        return next;
      }
    }
  }

  /** Whether a space or the start of a line comes just before the next character. */
  boolean isSpacedBefore() {
    peek();
    return at > 0 && (isSpace(text.charAt(at - 1)) || text.charAt(at - 1) == '\n');
  }

  boolean isSpacedAfter() {
    peek();
    return isSpace(ahead(1));
  }

  boolean take(String symbol) {
    peek();
    if (!text.startsWith(symbol, at)) {
      return false;
    }
    for (int i = 0; i < symbol.length(); i++) {
      advance();
    }
    return true;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected();
    }
  }

  /** A name, with any fields after it, such as {@code mpc.bus}; empty if none comes next. */
  String name() {
    peek();
    if (!name.region(at, text.length()).lookingAt()) {
      return "";
    }
    String word = name.group();
    int end =
        word.contains("..") ? word.indexOf("..") : word.length() - (word.endsWith(".") ? 1 : 0);
    at += end;
    return word.substring(0, end);
  }

  double number() {
    peek();
    if (!number.region(at, text.length()).lookingAt() || number.end() - at > 100) {
      throw unexpected();
    }
    at = number.end();
    return Double.parseDouble(number.group().replace('d', 'e').replace('D', 'e'));
  }

  boolean isAtString() {
    return peek() == '\'' || peek() == '"';
  }

  /** Passes a quoted string, in which a doubled quote stands for one. */
  void skipString() {
    char quote = peek();
    do {
      do {
        at++;
      } while (ahead(0) != quote && ahead(0) != '\n' && ahead(0) != 0);
      if (ahead(0) != quote) {
        throw error("a string is never closed");
      }
      at++;
    } while (ahead(0) == quote);
  }

  /** Counts numbers about to be made, so that a short file can't ask for a huge computation. */
  void spend(long count) {
    numbers += Math.min(count, Integer.MAX_VALUE);
    if (isOverspent()) {
      throw Limits.exceeded(Limits.NUMBERS, "numbers", place());
    }
  }

  String place() {
    return file + ", line " + line;
  }

  InputException error(String cause) {
    return new InputException(place(), cause);
  }

  InputException unexpected() {
    return peek() == 0
        ? error("the file ends in the middle of a statement; is it cut short?")
        : notUnderstood(
            "'"
                + (peek() == '\n'
                    ? "the end of the line"
                    : text.substring(at, Math.min(endOfLine(), at + 20)).strip())
                + "' is unexpected");
  }

  InputException notUnderstood(String why) {
    int start = text.lastIndexOf('\n', at - 1) + 1;
    return error(
        "can't follow '"
            + text.substring(start, Math.min(endOfLine(), start + 80)).strip()
            + "': "
            + why
            + ". Correct it, or load the case in MATPOWER and write it out with savecase");
  }

  private void skipComment() {
    int open = 0;
    do {
      int end = endOfLine();
      int start = text.lastIndexOf('\n', at - 1) + 1;
      String whole = text.substring(start, end).strip();
      open += whole.equals("%{") || whole.equals("#{") ? 1 : 0;
      open -= whole.equals("%}") || whole.equals("#}") ? 1 : 0;
      at = end;
      if (open > 0) {
        if (at == text.length()) {
          throw error("a block comment is never closed");
        }
        advance();
      }
    } while (open > 0);
  }

  private void advance() {
    line += ahead(0) == '\n' ? 1 : 0;
    at = Math.min(text.length(), at + 1);
  }

  private int endOfLine() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private char ahead(int offset) {
    return at + offset < text.length() ? text.charAt(at + offset) : 0;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0' || c == '\f';
  }
}
