package org.feederbench.internal.ir.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFilesTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static final String MPS =
      """
      NAME two words
      * a comment
      OBJSENSE
          MAX
      ROWS
       N cost
       L less
       G more
       E up
       E down
       N ignored
      COLUMNS
       x cost 1 less 1
       M 'MARKER' 'INTORG'
       b more 1 up 1
       n down 1 ignored 5
       M 'MARKER' 'INTEND'
       y cost -.5e+01
      RHS
       rhs cost 7 less 4
       more 1 up 2
       down 3
      RANGES
       r less -1 more 2
       r up 3 down -3
      BOUNDS
       UP bnd x -2
       LO bnd n 1
       LO bnd y -1e30
      QUADOBJ
       x x -4
       y x 3
      ENDATA
      """;

  private static final String CBF =
      """
      # a comment
      VER
      3
      OBJSENSE
      MIN
      VAR
      4 2
      QR 3
      L- 1
      INT
      1
      3
      CON
      1 1
      L= 1
      OBJBCOORD
      2.5
      ACOORD
      2
      0 0 1
      0 3 2
      BCOORD
      1
      0 -6
      """;

  @TempDir Path folder;

  private Problem read(String name, String text) throws IOException {
    return ProblemFiles.read(Files.writeString(folder.resolve(name), text));
  }

  @Test
  void readsMpsByItsConventions() throws IOException {
    var problem = read("a.MPS", "\uFEFF" + MPS.replace("\n", "\r\n"));
    assertThat(problem.rows())
        .extracting(row -> List.of(row.lower(), row.upper()))
        .containsExactly(
            List.of(3.0, 4.0), List.of(1.0, 3.0), List.of(2.0, 5.0), List.of(0.0, 3.0));
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(
                    j -> List.<Object>of(problem.lower(j), problem.upper(j), problem.isInteger(j))))
        .containsExactly(
            List.of(-INF, -2.0, false),
            List.of(0.0, 1.0, true),
            List.of(1.0, INF, true),
            List.of(-INF, INF, false));
    assertThat(problem.objective().isMaximised()).isTrue();
    assertThat(problem.objective().valueAt(new double[] {2, 0, 0, 10}))
        .isEqualTo(-7 + 2 - 50 - 8 + 60);
  }

  @Test
  void readsFixedColumnsWithSpacesInNamesFromAGzippedFile() throws IOException {
    try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.qps.gz")))) {
      out.write(
          "NAME\nROWS\n N  the cost\nCOLUMNS\n    my x      the cost  3.0\nENDATA\n"
              .getBytes(StandardCharsets.UTF_8));
    }
    assertThat(ProblemFiles.read(folder.resolve("a.qps.gz")).objective().linear())
        .hasToString("3.0 x0 + 0.0");
  }

  private Problem quadraticRow(String type, String rest) throws IOException {
    return read(
        "q.mps",
        "ROWS\n N o\n "
            + type
            + " q\nCOLUMNS\n a o 1\n b o 1\n w o 1\n"
            + rest.replace("/", "\n")
            + "\nENDATA");
  }

  /** Each row holds with equality at (a, b, w) = (2, 8, 4), and fails for a larger w. */
  @ParameterizedTest
  @CsvSource({
    "L, QCMATRIX q/ w w 1/ a b -0.5/ b a -0.5",
    "G, QCMATRIX q/ w w -1/ a a 4",
    "L, RHS/ r q 20/QCMATRIX q/ w w 1/ a a 1",
    "L, RHS/ r q -48/QCMATRIX q/ w w 1/ b b -1",
    "L, COLUMNS/ b q -4.5/QCMATRIX q/ w w 1/ a a 1/ a w 1/ w a 1"
  })
  void readsAQuadraticRowAsTheConeThatItIs(String type, String rest) throws IOException {
    var cone = quadraticRow(type, rest).cones().get(0);
    assertThat(ResidualChecker.violation(cone, new double[] {2, 8, 4})).isCloseTo(0, within(1e-14));
    assertThat(ResidualChecker.violation(cone, new double[] {2, 8, 4.1})).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "E, QCMATRIX q/ w w 1",
    "G, RHS/ r q 1/QCMATRIX q/ w w 1/ a a 1",
    "L, BOUNDS/ FR s a/QCMATRIX q/ w w 1/ a a -1",
    "L, SOS",
    "L, BOUNDS/ SC s a 3"
  })
  void whatTheIrLacksIsUnsupportedInMps(String type, String rest) {
    assertThatThrownBy(() -> quadraticRow(type, rest)).isInstanceOf(UnsupportedException.class);
  }

  @Test
  void readsCbfWithItsFactorOfTwo() throws IOException {
    var problem = read("a.cbf", CBF);
    assertThat(ResidualChecker.worstViolation(problem, new double[] {8, 1, 4, -1}).residual())
        .isZero();
    assertThat(ResidualChecker.worstViolation(problem, new double[] {8, 1, 4.1, -1}).place())
        .isEqualTo("cone 0");
    assertThat(
            List.<Object>of(
                problem.upper(3), problem.isInteger(3), problem.objective().linear().constant()))
        .containsExactly(0.0, true, 2.5);
    assertThatThrownBy(() -> read("a.cbf", CBF.replace("QR", "EXP")))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("line 8: the cone EXP");
    assertThatThrownBy(() -> read("a.cbf", CBF + "PSDVAR\n1\n2"))
        .isInstanceOf(UnsupportedException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "cbf, 0 3 2, 0 4 2, 21, below 4", "cbf, 0 3 2, 0 0 2, 21, repeated",
        "cbf, 0 -6, 0 nan, 24, not a finite number", "cbf, 0 -6, '', 24, the file ends",
    "cbf, L- 1, L- 2, 9, header says 4", "cbf, QR, QQ, 8, unknown cone",
        "mps, cost 1 less, cost 1 lass, 13, not in ROWS", "mps, ENDATA, '', 33, ENDATA",
    "mps, -.5e+01, '5,0', 18, not a finite number", "mps, x x -4, x y 3, 32, one triangle",
        "mps, LO bnd n, LO bnd m, 28, not in COLUMNS", "mps, RANGES, RANGE, 23, unknown section"
  })
  void aMalformedFileGetsItsLine(String format, String good, String bad, int line, String cause) {
    assertThatThrownBy(
            () -> read("bad." + format, (format.equals("cbf") ? CBF : MPS).replace(good, bad)))
        .isInstanceOf(ProblemFileException.class)
        .hasMessageContainingAll("bad." + format + ", line " + line + ":", cause);
  }

  @Test
  void damagedFilesGiveAProblemOrAClearError() throws IOException {
    var random = new Random(5);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      var text = new StringBuilder(round % 2 == 0 ? CBF : MPS);
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(4),
          List.of("", " ", "\n", "9", "-", "e99", "x", " 1e30 ").get(random.nextInt(8)));
      try {
        read(round % 2 == 0 ? "f.cbf" : "f.mps", text.toString());
      } catch (ProblemFileException | UnsupportedException e) {
        assertThat(e).hasMessageContaining(", line ");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 1999);
  }
}
