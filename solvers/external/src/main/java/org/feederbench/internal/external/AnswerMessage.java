package org.feederbench.internal.external;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Outcome;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/** Reads a child's answer. Its objective is worked out here, and never taken from the child. */
final class AnswerMessage {
  private AnswerMessage() {}

  static Outcome read(Channel channel, ConicForm form) throws IOException {
    channel.expect("answer");
    Map<String, String> fields = channel.fields();
    String label = fields.getOrDefault("status", "");
    Status status =
        Stream.of(Status.values())
            .filter(each -> each.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new Channel.Nonsense("gave the unknown status '" + label + "'"));
    int iterations = count(fields, "iterations");
    int xSize = size(fields, "x", form.variables(), "variables");
    int ySize = size(fields, "y", form.rows(), "rows");
    double[] x = ifFinite(channel.doubles(xSize));
    double[] y = ifFinite(channel.doubles(ySize));
    if (status == Status.OPTIMAL && (x == null || (y == null && ySize > 0))) {
      String fault = xSize == 0 ? "there is no x" : (x == null ? "x" : "y") + " is not finite";
      return Outcome.withoutPoint(Status.FAILED, "called optimal, but " + fault, iterations);
    }
    String message = fields.getOrDefault("message", "");
    return switch (status) {
      case INFEASIBLE -> new Outcome(status, message, null, y, Double.NaN, iterations);
      // Whether any point is feasible is asked next, since few solvers check that.
      case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED ->
          new Outcome(Status.INFEASIBLE_OR_UNBOUNDED, message, x, null, Double.NaN, iterations);
      default ->
          x == null
              ? Outcome.withoutPoint(status, message, iterations)
              : new Outcome(status, message, x, y, form.objectiveAt(x), iterations);
    };
  }

  private static int count(Map<String, String> fields, String key) throws IOException {
    String text = fields.getOrDefault(key, "0");
    if (!text.matches("\\d{1,9}")) {
      throw new Channel.Nonsense("gave '" + text + "' for " + key + ", which is no count");
    }
    return Integer.parseInt(text);
  }

  private static int size(Map<String, String> fields, String key, int due, String things)
      throws IOException {
    int size = count(fields, key);
    if (size != 0 && size != due) {
      throw new Channel.Nonsense(
          "gave " + size + " numbers in " + key + ", for " + due + " " + things);
    }
    return size;
  }

  private static double @Nullable [] ifFinite(double[] values) {
    return values.length > 0 && Arrays.stream(values).allMatch(Double::isFinite) ? values : null;
  }
}
