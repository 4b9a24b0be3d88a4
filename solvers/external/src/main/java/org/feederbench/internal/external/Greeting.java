package org.feederbench.internal.external;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.feederbench.ir.Feature;

/**
 * What a child says of itself when it starts.
 *
 * @param name only in a list of greetings
 * @param unavailable why it can't solve; empty if it can
 */
record Greeting(
    String name,
    String version,
    Set<Feature> features,
    boolean certificates,
    boolean variant,
    String unavailable) {
  static final String PROTOCOL = "1";

  private static final String OPENING = "feederbench ";
  private static final int MOST_LINES_BEFORE = 1000;
  private static final Map<String, Feature> WORDS =
      Map.of(
          "cones",
          Feature.PLAIN_CONES,
          "quadratic",
          Feature.QUADRATIC_OBJECTIVE,
          "integers",
          Feature.INTEGER_VARIABLES);

  static Greeting unavailable(String reason) {
    return new Greeting("", "unknown", Set.of(), true, false, reason);
  }

  /** What comes before it, such as a library's banner, counts as printed. */
  static Greeting read(Channel channel, LastWords printed) throws IOException {
    for (int skipped = 0; skipped < MOST_LINES_BEFORE; skipped++) {
      String line = channel.line();
      if (line.equals(OPENING + PROTOCOL)) {
        return of(channel.fields());
      }
      if (line.matches(OPENING + "\\d{1,9}")) {
        throw new Channel.Nonsense(
            "speaks version "
                + line.substring(OPENING.length())
                + " of the protocol, and this feederbench speaks version "
                + PROTOCOL);
      }
      printed.add(line + "\n");
    }
    throw new Channel.Nonsense("printed on and on, and sent no greeting");
  }

  private static Greeting of(Map<String, String> fields) throws IOException {
    if (fields.containsKey("unavailable")) {
      return unavailable("it says: " + fields.get("unavailable"));
    }
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (String word : fields.getOrDefault("takes", "").split(" ", -1)) {
      if (WORDS.containsKey(word)) {
        features.add(WORDS.get(word));
      } else if (!word.isEmpty()) {
        throw new Channel.Nonsense(
            "takes '" + word + "', which is none of cones, quadratic, integers");
      }
    }
    String version = fields.getOrDefault("version", "");
    String certificates = fields.getOrDefault("certificates", "yes");
    if (version.isEmpty() || !certificates.matches("yes|no")) {
      throw new Channel.Nonsense(
          "must greet with a version, and with certificates yes or no if at all");
    }
    return new Greeting(
        fields.getOrDefault("name", ""),
        version,
        Set.copyOf(features),
        certificates.equals("yes"),
        fields.containsKey("variant_of"),
        "");
  }
}
