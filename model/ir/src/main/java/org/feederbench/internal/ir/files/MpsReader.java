package org.feederbench.internal.ir.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.ir.files.MpsModel.Column;
import org.feederbench.internal.ir.files.MpsModel.Constraint;
import org.jspecify.annotations.Nullable;

/** Reads MPS and QPS, free or fixed, with quadratic sections, ranges and integer markers. */
final class MpsReader {
  private static final double INFINITE = 1e20;
  private static final Pattern INFINITY =
      Pattern.compile("(?i)[+-]?(inf|infinity|1(\\.\\d*)?e\\+?[1-9]\\d\\d)");
  private static final Pattern SENSE_COMMENT =
      Pattern.compile("(?i)\\*\\s*(?:OBJ)?SENSE\\s*:?\\s*(MAX|MIN)(IMI[SZ]E)?");
  private static final Set<String> OTHER_SECTIONS =
      Set.of(
          "SOS",
          "SETS",
          "INDICATORS",
          "CSECTION",
          "GENCONS",
          "PWLOBJ",
          "LAZYCONS",
          "USERCUTS",
          "OBJNAME",
          "SCENARIOS");
  private static final int[][] FIXED_FIELDS = {
    {1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}
  };

  private final Lines lines;
  private final boolean fixed;
  private final MpsModel model = new MpsModel();
  private final Map<String, String> vectorNames = new HashMap<>();
  private final Set<String> products = new HashSet<>();
  private boolean integers;
  private boolean hasSense;

  private MpsReader(Lines lines, boolean fixed) {
    this.lines = lines;
    this.fixed = fixed;
  }

  /** Tries free format, and then fixed columns, in which alone a name may hold a space. */
  static ProblemFile read(Supplier<Lines> file) {
    Lines free = file.get();
    try {
      return new MpsReader(free, false).read();
    } catch (ProblemFileException asFree) {
      Lines columns = file.get();
      try {
        return new MpsReader(columns, true).read();
      } catch (ProblemFileException asFixed) {
        throw columns.lineNumber() > free.lineNumber() ? asFixed : asFree;
      }
    }
  }

  private ProblemFile read() {
    Consumer<String[]> section =
        words -> {
          throw lines.error(
              "expected a section such as NAME or ROWS, starting in the first column");
        };
    while (true) {
      String line = lines.next("ENDATA");
      if (Character.isWhitespace(line.charAt(0))) {
        section.accept(fixed ? fixedFields(line) : Lines.words(line));
      } else if (line.strip().equalsIgnoreCase("ENDATA")) {
        break;
      } else if (line.strip().matches("(?i)(MAX|MIN)(IMI[SZ]E)?")) {
        section.accept(Lines.words(line));
      } else {
        section = open(line, section);
      }
    }
    if (lines.hasNext()) {
      lines.next("more");
      throw lines.error("there is more after ENDATA");
    }
    senseInComment();
    return model.toFile();
  }

  /** PuLP gives the sense in a comment alone. */
  private void senseInComment() {
    for (String comment : lines.openingComments()) {
      Matcher sense = SENSE_COMMENT.matcher(comment.strip());
      if (sense.matches() && sense.group(1).equalsIgnoreCase("MAX") != model.maximise) {
        if (hasSense) {
          throw lines.errorInWhole(
              "OBJSENSE contradicts the comment '" + comment.strip() + "'; remove one of them");
        }
        model.maximise = !model.maximise;
        model.notes.add(
            "maximising, as the comment '"
                + comment.strip()
                + "' says; a program that skips comments would minimise");
      }
      hasSense |= sense.matches();
    }
  }

  private String[] fixedFields(String line) {
    List<String> fields = new ArrayList<>();
    StringBuilder between = new StringBuilder(line + " ".repeat(61));
    for (int[] field : FIXED_FIELDS) {
      fields.add(between.substring(field[0], field[1]).strip());
      between.replace(field[0], field[1], " ".repeat(field[1] - field[0]));
    }
    if (!between.toString().isBlank()) {
      throw lines.error("the line doesn't keep to the fixed columns");
    }
    return fields.stream().filter(field -> !field.isEmpty()).toArray(String[]::new);
  }

  /** The reader for the lines of the section that this header opens. */
  private Consumer<String[]> open(String header, Consumer<String[]> current) {
    String keyword = Lines.words(header)[0].toUpperCase(Locale.ROOT);
    String rest = header.substring(Lines.words(header)[0].length()).strip();
    return switch (keyword) {
      case "NAME" -> current;
      case "OBJSENSE" -> {
        if (!rest.isEmpty()) {
          sense(Lines.words(rest));
        }
        yield this::sense;
      }
      case "ROWS" -> this::declareRow;
      case "COLUMNS" -> this::declareColumn;
      case "RHS" -> words -> vector(keyword, words, this::setRight);
      case "RANGES" -> words -> vector(keyword, words, this::setRange);
      case "BOUNDS" -> this::bound;
      // One triangle of Q in ½ x'Qx; then both triangles of the same; then both of x'Qx.
      case "QUADOBJ", "QSECTION" -> {
        Constraint row = rest.isEmpty() ? objective() : row(rest);
        yield words -> product(row, words, 1, true);
      }
      case "QMATRIX" -> words -> product(objective(), words, 0.5, false);
      case "QCMATRIX" -> {
        Constraint row = row(rest);
        yield words -> product(row, words, 1, false);
      }
      default ->
          throw OTHER_SECTIONS.contains(keyword)
              ? lines.unsupported("the section " + keyword)
              : lines.error(
                  "unknown section '"
                      + Lines.shorten(keyword)
                      + "'; lines of data begin with a space");
    };
  }

  private void sense(String[] words) {
    expect(words.length == 1 && words[0].matches("(?i)(MAX|MIN)(IMI[SZ]E)?"), "MAX or MIN");
    hasSense = true;
    model.maximise = words[0].toUpperCase(Locale.ROOT).startsWith("MAX");
  }

  private void declareRow(String[] words) {
    expect(words.length == 2 && words[0].matches("(?i)[NLGE]"), "N, L, G or E, and a row's name");
    Constraint row = new Constraint(words[1], Character.toUpperCase(words[0].charAt(0)));
    once(model.rows.put(row.name, row), "the row '" + row.name + "'");
    model.objective = model.objective == null && row.type == 'N' ? row : model.objective;
  }

  private void declareColumn(String[] words) {
    if (words.length == 3 && words[1].equals("'MARKER'")) {
      expect(
          words[2].equals(integers ? "'INTEND'" : "'INTORG'"), integers ? "'INTEND'" : "'INTORG'");
      integers = !integers;
      return;
    }
    expect(
        words.length == 3 || words.length == 5,
        "a column, then one or two rows with a number each");
    int index = model.columns.size();
    Column column = model.columns.computeIfAbsent(words[0], name -> new Column(index, integers));
    for (int k = 1; k < words.length; k += 2) {
      once(row(words[k]).terms.put(column.index, lines.number(words[k + 1])), "this entry");
    }
  }

  /** A line of RHS or RANGES, whose first word, the vector's name, may be absent. */
  private void vector(String section, String[] words, BiConsumer<Constraint, Double> entry) {
    expect(words.length >= 2 && words.length <= 5, "one or two rows with a number each");
    if (words.length % 2 == 1) {
      oneVector(section, words[0]);
    }
    for (int k = words.length % 2; k < words.length; k += 2) {
      entry.accept(row(words[k]), limit(words[k + 1]));
    }
  }

  private void oneVector(String section, String name) {
    if (!vectorNames.computeIfAbsent(section, unused -> name).equals(name)) {
      throw lines.unsupported("a second vector ('" + Lines.shorten(name) + "') in " + section);
    }
  }

  private void setRight(Constraint row, double value) {
    once(row.right, "the right-hand side of '" + row.name + "'");
    expect(
        Double.isFinite(value) || (row.range == null && row.type == (value > 0 ? 'L' : 'G')),
        "a finite right-hand side");
    row.right = value;
  }

  private void setRange(Constraint row, double value) {
    once(row.range, "the range of '" + row.name + "'");
    expect(
        row.type != 'N' && (row.right == null || Double.isFinite(row.right)),
        "a row that has a finite limit");
    row.range = value;
  }

  private void bound(String[] words) {
    String type = words[0].toUpperCase(Locale.ROOT);
    if (type.equals("SC") || type.equals("SI")) {
      throw lines.unsupported("a semi-continuous variable");
    }
    boolean valued = type.matches("UP|LO|FX|LI|UI");
    int least = valued ? 3 : 2;
    expect(
        (valued || type.matches("FR|MI|PL|BV")) && words.length >= least && words.length <= 4,
        "a type of bound, a column and, for most types, a number");
    int at = words.length == least ? 1 : 2;
    Column column = column(words[at]);
    if (at == 2) {
      oneVector("BOUNDS", words[1]);
    }
    setBounds(column, type, valued ? limit(words[at + 1]) : 0);
  }

  private void setBounds(Column column, String type, double value) {
    column.integer |= type.matches("BV|LI|UI");
    if (type.matches("LO|LI|FX|BV|FR|MI")) {
      expect(value < Double.POSITIVE_INFINITY, "a lower bound below infinity");
      column.lower = type.matches("FR|MI") ? Double.NEGATIVE_INFINITY : value;
    }
    if (type.matches("UP|UI|FX|BV|FR|PL")) {
      expect(value > Double.NEGATIVE_INFINITY, "an upper bound above minus infinity");
      column.upper =
          type.matches("FR|PL") ? Double.POSITIVE_INFINITY : type.equals("BV") ? 1 : value;
    }
  }

  private void product(Constraint row, String[] words, double factor, boolean triangle) {
    expect(
        words.length == 3 || words.length == 5,
        "a column, then one or two columns with a number each");
    for (int k = 1; k < words.length; k += 2) {
      int i = column(words[0]).index;
      int j = column(words[k]).index;
      if (!products.add(
          row.name + " " + (triangle ? Math.min(i, j) + " " + Math.max(i, j) : i + " " + j))) {
        throw lines.error(
            "this entry is repeated"
                + (triangle ? "; this section lists one triangle, and QMATRIX both" : ""));
      }
      row.products
          .computeIfAbsent(i, unused -> new HashMap<>())
          .put(j, (triangle && i == j ? 0.5 : factor) * lines.number(words[k + 1]));
    }
  }

  private double limit(String word) {
    double value =
        INFINITY.matcher(word).matches()
            ? (word.startsWith("-") ? -INFINITE : INFINITE)
            : lines.number(word);
    return Math.abs(value) >= INFINITE ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
  }

  private Constraint objective() {
    return known(model.objective, "there is no N row for the objective");
  }

  private Constraint row(String name) {
    return known(model.rows.get(name), "the row '" + Lines.shorten(name) + "' is not in ROWS");
  }

  private Column column(String name) {
    return known(
        model.columns.get(name), "the column '" + Lines.shorten(name) + "' is not in COLUMNS");
  }

  private <T> T known(@Nullable T found, String complaint) {
    if (found == null) {
      throw lines.error(complaint);
    }
    return found;
  }

  private void once(@Nullable Object earlier, String what) {
    if (earlier != null) {
      throw lines.error(what + " is repeated");
    }
  }

  private void expect(boolean holds, String expected) {
    if (!holds) {
      throw lines.error("expected " + expected);
    }
  }
}
