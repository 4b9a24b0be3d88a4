package org.feederbench.internal.ir.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.feederbench.internal.ir.UnsupportedException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damaged problem files, from a seed: each gives a problem or a message, and never a stack trace.
 */
class ProblemFileFuzzTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 400);
  private static final List<String> PIECES =
      List.of("~0~-1~1~2~3~1e308~1e-320~99999999999~NaN~Inf~'~\n~ ~\t~*~#~-~1,234~é~\0".split("~"));
  private static final Map<String, String> PROBLEMS =
      Map.of(
          "p.cbf",
              "VER\n"
                  + "3\n"
                  + "OBJSENSE\n"
                  + "MIN\n"
                  + "VAR\n"
                  + "3 1\n"
                  + "Q 3\n"
                  + "INT\n"
                  + "1\n"
                  + "0\n"
                  + "CON\n"
                  + "1 1\n"
                  + "L= 1\n"
                  + "OBJACOORD\n"
                  + "1\n"
                  + "0 1\n"
                  + "ACOORD\n"
                  + "2\n"
                  + "0 1 1\n"
                  + "0 2 2\n"
                  + "BCOORD\n"
                  + "1\n"
                  + "0 -1\n",
          "p.mps",
              "NAME\n"
                  + "ROWS\n"
                  + " N c\n"
                  + " L r\n"
                  + " L q\n"
                  + "COLUMNS\n"
                  + " x c 1 r 1\n"
                  + " y c 2 r 1\n"
                  + "RHS\n"
                  + " b r 4 q 9\n"
                  + "RANGES\n"
                  + " g r 2\n"
                  + "BOUNDS\n"
                  + " UP b x 3\n"
                  + "QUADOBJ\n"
                  + " x x 2\n"
                  + "QCMATRIX q\n"
                  + " y y 1\n"
                  + "ENDATA\n");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"p.cbf", "p.mps"})
  void aDamagedFileGivesAProblemOrAMessage(String name) throws IOException {
    Path file = folder.resolve(name);
    ProblemFiles.read(Files.writeString(file, PROBLEMS.get(name)));
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String[] tokens = PROBLEMS.get(name).split("(?<=\\s)|(?=\\s)");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        tokens[random.nextInt(tokens.length)] =
            random.nextInt(4) == 0
                ? tokens[random.nextInt(tokens.length)]
                : PIECES.get(random.nextInt(PIECES.size()));
      }
      int kept = random.nextInt(8) == 0 ? random.nextInt(tokens.length) : tokens.length;
      String text = String.join("", Arrays.copyOf(tokens, kept));
      try {
        ProblemFiles.read(Files.writeString(file, text));
      } catch (ProblemFileException | UnsupportedException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(e + " on:\n" + text, e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }
}
