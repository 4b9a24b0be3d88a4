package org.feederbench.internal.feeders.matpower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.text.Vocabulary;

/**
 * A statement that we don't run, read only far enough to tell what it could change.
 *
 * @param targets the variables that it may assign
 * @param blocks how many blocks it opens, less those that it ends
 * @param contained whether it can change nothing but its targets
 */
record SkippedStatement(List<String> targets, int blocks, boolean contained) {
  private static final Set<String> OPENERS = Vocabulary.words("if for parfor while switch try");
  private static final Set<String> CLOSERS =
      Vocabulary.words("end endif endfor endwhile endswitch end_try_catch endfunction");

  private static final Set<String> EVERYTHING = Vocabulary.words("all variables classes");

  /** Keywords after which another statement may follow on the same line. */
  private static final Set<String> LEAD_INS = Vocabulary.words("else otherwise try catch");

  /**
   * Keywords and calls that leave every variable as it is. Any other bare name could be a script.
   */
  private static final Set<String> HARMLESS =
      Vocabulary.words(
          "if elseif while switch case break continue disp display fprintf printf puts warning"
              + " error assert clc close format tic toc figure plot hold grid title xlabel ylabel"
              + " legend save savecase printpf runpf runopf rundcpf rundcopf");

  /** They run text as code, leave early, or reach into the caller's variables. */
  private static final Set<String> UNCONTAINED =
      Vocabulary.words(
          "eval evalc evalin assignin feval builtin str2func str2num cellfun run source return"
              + " global persistent keyboard input");

  /**
   * Passes one statement. Empty if its brackets don't close, so that its end can't be told.
   *
   * @param variables a variable's name alone only displays it
   */
  static Optional<SkippedStatement> read(ScriptCursor source, Variables variables) {
    Scan scan = new Scan(source);
    while (!scan.open.isEmpty() || ";,\n\0".indexOf(source.peek()) < 0) {
      if (!scan.next()) {
        return Optional.empty();
      }
    }
    if (scan.first.matches("clear|clearvars") && !scan.assigns) {
      // With names alone, it takes away just those. With none, or all, it takes away everything.
      List<String> names = scan.outerNames.subList(1, scan.outerNames.size());
      boolean some =
          !names.isEmpty()
              && scan.tokens == names.size() + 1
              && Collections.disjoint(names, EVERYTHING);
      return Optional.of(
          new SkippedStatement(some ? names : List.of(), 0, some || variables.size() == 0));
    }
    boolean inert =
        scan.first.isEmpty()
            ? scan.tokens == 0
            : HARMLESS.contains(scan.first) || (scan.tokens == 1 && variables.has(scan.first));
    return Optional.of(
        new SkippedStatement(
            scan.targets,
            scan.blocks,
            scan.contained && (scan.assigns ? !scan.targets.isEmpty() : inert)));
  }

  private static final class Scan {
    final ScriptCursor source;
    final Deque<Character> open = new ArrayDeque<>();
    final List<String> outerNames = new ArrayList<>();
    List<String> targets = List.of();
    String first = "";
    int tokens;
    int blocks;
    boolean assigns;
    boolean contained = true;
    boolean afterValue;

    Scan(ScriptCursor source) {
      this.source = source;
    }

    boolean next() {
      if (source.peek() == 0
          || open.size() > Limits.NESTING
          || outerNames.size() > Limits.COLUMNS) {
        return false;
      }
      String name = source.name();
      if (!name.isEmpty()) {
        name(name);
        afterValue = true;
        return true;
      }
      tokens++;
      if (source.isAtString() && !isTranspose()) {
        source.skipString();
        afterValue = true;
        return true;
      }
      if (Stream.of("==", "~=", "!=", "<=", ">=").anyMatch(source::take)) {
        afterValue = false;
        return true;
      }
      return symbol(source.peek());
    }

    private void name(String name) {
      contained &= !UNCONTAINED.contains(name);
      if (open.isEmpty()) {
        blocks += OPENERS.contains(name) ? 1 : CLOSERS.contains(name) ? -1 : 0;
        if (tokens == 0 && (LEAD_INS.contains(name) || CLOSERS.contains(name))) {
          return;
        }
      }
      first = tokens++ == 0 ? name : first;
      if (!assigns && (open.isEmpty() || (open.size() == 1 && open.element() == ']'))) {
        outerNames.add(name);
      }
    }

    private boolean isTranspose() {
      boolean spaceParts = open.isEmpty() ? !assigns : open.element() != ')';
      return source.peek() == '\'' && afterValue && !(spaceParts && source.isSpacedBefore());
    }

    private boolean symbol(char symbol) {
      source.expect(String.valueOf(symbol));
      afterValue = Character.isDigit(symbol) || ")]}'.".indexOf(symbol) >= 0;
      if ("([{".indexOf(symbol) >= 0) {
        open.push(")]}".charAt("([{".indexOf(symbol)));
      } else if (")]}".indexOf(symbol) >= 0) {
        return !open.isEmpty() && open.pop() == symbol;
      } else if (symbol == '=') {
        // A second one, or one in brackets, means that a separator or a bracket is missing.
        contained &= !assigns && open.isEmpty();
        assigns = true;
        targets = List.copyOf(outerNames);
      }
      return true;
    }
  }
}
