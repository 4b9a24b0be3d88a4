package org.feederbench.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Referees;
import org.feederbench.internal.checks.CheckResult;
import org.feederbench.internal.checks.Conformance;
import org.feederbench.internal.ir.HeldResources;
import org.feederbench.internal.ir.proof.Accuracy;
import org.feederbench.internal.ir.proof.Ruling;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Children that print, lie, hang, crash and send nonsense. */
class FaultyChildrenTest {
  private static final Problem DISC = Children.disc();
  private static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withTimeLimitSeconds(60);

  @TempDir Path folder;
  private Children children;

  @BeforeEach
  void makeChildren() {
    children = new Children(folder);
  }

  @AfterEach
  void stopChildren() {
    HeldResources.release();
  }

  @Test
  void whatPythonOrItsLibrariesPrintDoesNoHarm() throws IOException {
    Solver child =
        children.clarabelBut(
            "print('ready'); os.write(1, b'\\0done\\n' * 100_000); sys.stdin.read()");
    assertThat(child.solve(DISC, OPTIONS).objective()).isCloseTo(-25, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          raise ValueError('no luck')                         | ValueError: no luck (child.py, line 9)
          a = None                                            | must return an Answer, not NoneType
          a = Answer('solved')                                | the status 'solved' is none of optimal
          a = Answer('optimal')                               | called optimal, but there is no x
          a = replace(a, x=[1, 2, 3])                         | gave 3 numbers in x, for 2 variables
          a = replace(a, x=[np.nan, 0])                       | x is not finite
          print('bye'); os.kill(os.getpid(), signal.SIGSEGV)  | (segmentation fault); its last words: bye
          sys.exit('no licence')                              | exit code 1; its last words: no licence
          """)
  void aFaultInPythonIsAStatus(String line, String message) throws IOException {
    Solution answer = children.clarabelBut(line).solve(DISC, OPTIONS);
    assertThat(answer.status()).isEqualTo(Status.FAILED);
    assertThat(answer.message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          echo 'iteration 1'                                            | sent 'iteration 1' on standard output, where 'ready' was due
          cat /dev/zero                                                 | a line without end
          printf 'ready\\ndone\\nanswer\\nstatus great\\n\\n'              | unknown status 'great'
          printf 'ready\\ndone\\nanswer\\nstatus optimal\\nx -2\\n\\n'      | gave '-2' for x
          printf 'ready\\ndone\\nanswer\\n'; yes 'status failed'           | a new field or an empty line
          printf 'ready\\ndone\\nanswer\\nstatus optimal\\nx 2\\n\\n1'; exit | ended with exit code 0
          exec >&-                                                      | closed its standard input or output
          printf '\\033[2Jgone\\n' >&2; sleep 600 & exit 3                 | exit code 3; its last words: [2Jgone
          """)
  void nonsenseIsAStatus(String commands, String message) throws IOException {
    Solver child = children.shell(Children.GREETING + "read -r line\n" + commands + "\nsleep 600");
    Solution answer = child.solve(DISC, OPTIONS);
    assertThat(answer.status()).isEqualTo(Status.FAILED);
    assertThat(answer.message()).startsWith("child ").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          echo 'no libfoo' >&2; exit 127                 | exit code 127; its last words: no libfoo
          yes                                            | sent no greeting
          printf 'feederbench 2\\n\\n'                     | speaks version 2 of the protocol
          printf 'feederbench 1\\n\\n'                     | must greet with a version
          printf 'feederbench 1\\ntakes cone\\n\\n'         | takes 'cone'
          printf 'feederbench 1\\nunavailable no seat\\n\\n' | no seat
          """)
  void aChildThatDoesNotStartIsUnavailable(String commands, String reason) throws IOException {
    assertThat(children.shell(commands).unavailableReason()).get().asString().contains(reason);
  }

  @Test
  void aChildThatHangsIsStoppedAndTheNextSolveGetsANewOne() throws IOException {
    Solver child =
        children.clarabelBut("options.time_limit < 1 and (print(os.getpid()), time.sleep(600))");
    Solution answer = child.solve(DISC, OPTIONS.withTimeLimitSeconds(0.5));
    assertThat(answer.status()).isEqualTo(Status.TIME_LIMIT);
    long pid = Long.parseLong(answer.message().replaceFirst(".*was stopped; its last words: ", ""));
    assertThat(ProcessHandle.of(pid)).isEmpty();
    assertThat(child.solve(DISC, OPTIONS).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aChildThatReadsNothingCannotBlockALargeProblem() throws IOException {
    ProblemBuilder large = new ProblemBuilder();
    IntStream.range(0, 20_000).forEach(j -> large.addToObjective(large.variable(0, 1)));
    Solution answer =
        children
            .shell(Children.GREETING + "sleep 600")
            .solve(large.build(), OPTIONS.withTimeLimitSeconds(1));
    assertThat(answer.status()).isEqualTo(Status.TIME_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = replace(a, x=np.array(a.x) * 0.9)",
        "a = replace(a, x=np.array(a.x) * 1.1)",
        "a = replace(a, status='infeasible')",
        "a = replace(a, status='unbounded')"
      })
  void aLieIsNeverProven(String lie) throws IOException {
    Solver child = children.clarabelBut(lie);
    Ruling ruling =
        Referees.of(child).settle(DISC, child.solve(DISC, OPTIONS), Accuracy.strict(OPTIONS));
    assertThat(ruling.isProven()).isFalse();
    assertThat(ruling.answer().status()).isIn(Status.INACCURATE, Status.FAILED);
  }

  @Test
  void wrongMultipliersOrRaysFailTheChecksAndNoneAtAllPass() throws IOException {
    assertThat(failures("a = replace(a, y=-np.array(a.y))"))
        .contains("solves a plain cone of affine expressions", "proves a cone infeasible");
    assertThat(failures("a = replace(a, y=None)")).isEmpty();
  }

  @Test
  void theChecksEndAtTheFirstHang() throws IOException {
    List<CheckResult> results =
        Conformance.run(
            children.shell(Children.GREETING + "sleep 600"), OPTIONS.withTimeLimitSeconds(0.2));
    assertThat(results.get(0).verdict()).isEqualTo(CheckResult.Verdict.FAILED);
    assertThat(results.subList(1, results.size()))
        .allMatch(result -> result.verdict() == CheckResult.Verdict.SKIPPED);
  }

  private List<String> failures(String line) throws IOException {
    return Conformance.run(children.clarabelBut(line), OPTIONS).stream()
        .filter(result -> result.verdict() == CheckResult.Verdict.FAILED)
        .map(CheckResult::name)
        .toList();
  }
}
