package org.feederbench.internal.feeders.series;

import java.util.Set;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;

/** What the name of a column of dates or times says, apart from its clock. */
record ColumnName(HeaderWords words) {
  /** The edge of an interval. */
  enum Edge {
    START,
    END,
    UNSAID
  }

  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^(\\[)\\]]*+[)\\]]");
  private static final Set<String> FORMAT = Vocabulary.words("yyyy yy mm dd hh ss h");

  static ColumnName of(String name) {
    HeaderWords all = HeaderWords.of(name);
    boolean edgeInBrackets = all.hasAny(Vocabulary.START) || all.hasAny(Vocabulary.END);
    HeaderWords outside = HeaderWords.of(BRACKETS.matcher(name).replaceAll(" "));
    boolean edgeOutside = outside.hasAny(Vocabulary.START) || outside.hasAny(Vocabulary.END);
    return new ColumnName(edgeInBrackets && !edgeOutside ? all : outside);
  }

  /** A name with both, such as "From - To", begins with the start. */
  Edge edge() {
    if (words.hasAny(Vocabulary.START)) {
      return Edge.START;
    }
    return words.hasAny(Vocabulary.END) ? Edge.END : Edge.UNSAID;
  }

  /** What it is the date or the time of: "Start Date" and "Start Time (UTC)" are both "start". */
  HeaderWords subject() {
    return ClockNames.without(words).without(Vocabulary.MOMENT).without(FORMAT);
  }

  boolean contradicts(ColumnName other) {
    return edge() != Edge.UNSAID && other.edge() != Edge.UNSAID && edge() != other.edge();
  }
}
