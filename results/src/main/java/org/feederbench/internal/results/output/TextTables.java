package org.feederbench.internal.results.output;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** A table of text as terminal columns, Markdown or LaTeX. Whatever a user typed stays text. */
public final class TextTables {
  private static final Pattern FIGURE =
      Pattern.compile(
          "-?|[-+]?\\d[-+\\d.e/]*( \\([\\d.]+\\)| to [\\d.]+|( ± [\\d.]+)?( \\*)?)|too loose|time"
              + " limit|iteration limit|inaccurate|failed|unavailable");

  private static final int ROWS_ON_A_PAGE = 45;

  private TextTables() {}

  public static String terminal(Table table) {
    StringBuilder text = new StringBuilder();
    List<List<String>> rows = headerAndRows(table);
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int c = 0; c < row.size(); c++) {
        int column = c;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElseThrow();
        String padding = " ".repeat(width - row.get(c).length());
        line.add(isNumeric(table, c) ? padding + row.get(c) : row.get(c) + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  public static String markdown(Table table) {
    List<String> lines = join(table, TextTables::escapeMarkdown, " | ");
    lines.add(1, String.join(" | ", alignments(table, "---", "---:")));
    return lines.stream().map(line -> "| " + line + " |\n").collect(Collectors.joining());
  }

  /** Needs the booktabs package. A table too long for a page becomes several. */
  public static String latex(Table table, String caption) {
    List<String> lines = join(table, Latex::escape, " & ");
    lines.replaceAll(line -> line + " \\\\\n");
    StringBuilder text = new StringBuilder();
    for (int first = 1; first == 1 || first < lines.size(); first += ROWS_ON_A_PAGE) {
      text.append(
              "\\begin{table}\n\\centering\\scriptsize\\setlength{\\tabcolsep}{3pt}\n\\caption{")
          .append(first == 1 ? Latex.escape(caption) : "Continued.")
          // The box lets a wide table use both margins, where it would run off the page.
          .append("}\n\\makebox[\\linewidth]{%\n\\begin{tabular}{")
          .append(String.join("", alignments(table, "l", "r")))
          .append("}\n\\toprule\n")
          .append(lines.get(0))
          .append("\\midrule\n")
          .append(
              String.join("", lines.subList(first, Math.min(lines.size(), first + ROWS_ON_A_PAGE))))
          .append("\\bottomrule\n\\end{tabular}%\n}\n\\end{table}\n");
      // LaTeX can hold only so many tables that wait for a place.
      text.append(first / ROWS_ON_A_PAGE % 8 == 7 ? "\\clearpage\n" : "");
    }
    return text.toString();
  }

  public static String escapeMarkdown(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0").replaceAll("\\R", " ");
  }

  static boolean isNumeric(Table table, int column) {
    return IntStream.range(0, table.rowCount())
        .allMatch(row -> FIGURE.matcher(table.column(column).getString(row)).matches());
  }

  static List<List<String>> headerAndRows(Table table) {
    List<List<String>> rows = new ArrayList<>(List.of(table.columnNames()));
    for (int i = 0; i < table.rowCount(); i++) {
      int row = i;
      rows.add(table.columns().stream().map(column -> column.getString(row)).toList());
    }
    return rows;
  }

  private static List<String> alignments(Table table, String left, String right) {
    return IntStream.range(0, table.columnCount())
        .mapToObj(c -> isNumeric(table, c) ? right : left)
        .toList();
  }

  private static List<String> join(Table table, UnaryOperator<String> escape, String separator) {
    return headerAndRows(table).stream()
        .map(row -> row.stream().map(escape).collect(Collectors.joining(separator)))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
