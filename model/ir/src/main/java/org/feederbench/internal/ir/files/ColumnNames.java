package org.feederbench.internal.ir.files;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.feederbench.ir.Problem;

/** The variables' names as every reader of MPS and LP takes them: plain, short and distinct. */
final class ColumnNames {
  /** No keyword, number or exponent, and not the form that a name is given here. */
  private static final Pattern SAFE = Pattern.compile("(?!x\\d)[a-df-zA-DF-Z][\\w.]*_[\\w.]*");

  private static final int LONGEST = 200;

  private ColumnNames() {}

  /** For the problem's own variables, and then those that the format adds, up to this count. */
  static List<String> of(Problem problem, int count) {
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>(count);
    for (int j = 0; j < count; j++) {
      String index = "x" + j;
      String name = j < problem.variableCount() ? escaped(problem.variableName(j)) : index;
      if (name.equals(index) || name.length() > LONGEST) {
        names.add(index);
      } else {
        names.add(SAFE.matcher(name).matches() && taken.add(name) ? name : index + "_" + name);
      }
    }
    return names;
  }

  /** Each byte that is no letter, digit or underscore becomes a dot and its hexadecimal code. */
  private static String escaped(String name) {
    StringBuilder text = new StringBuilder();
    for (byte code : name.getBytes(StandardCharsets.UTF_8)) {
      if (code == '_' || (code > 0 && Character.isLetterOrDigit(code))) {
        text.append((char) code);
      } else {
        text.append('.').append(HexFormat.of().toHexDigits(code));
      }
    }
    return text.toString();
  }
}
