package org.feederbench.internal.feeders.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;

/**
 * What a text says of a price's unit. Either half may be unsaid, as in "Price (EUR)".
 *
 * @param money in the main unit of the currency: 0.01 for cents
 * @param perMegawattHour how many of its units of energy make a MWh
 * @param inDoubt it says something of a unit that we don't understand
 */
record PriceUnit(OptionalDouble money, OptionalDouble perMegawattHour, boolean inDoubt) {
  static final PriceUnit UNSAID =
      new PriceUnit(OptionalDouble.empty(), OptionalDouble.empty(), false);

  /**
   * Signs, and forms whose letter case matters, in words. Each applies to what those above leave.
   */
  private static final List<Map.Entry<String, String>> SIGNS =
      List.of(
          Map.entry("â‚¬", "€"),
          Map.entry("(?<!\\p{L})([kKTMm]€|[kKMm][$£]|[kKTMm](EUR|USD|GBP))", " thousand eur "),
          Map.entry(
              "(?<!\\p{L})((?i:c(ts?)?\\.?(€|eur(os?)?(?!\\p{L})))|c\\$|c(USD|AUD)|GBp|ZAc)|¢",
              " cent "),
          Map.entry("(?i)(€|\\$|(?<!\\p{L})(eur|usd?|aud?))-?c(ts?)?(?!\\p{L})", " cent "),
          Map.entry("(?<!\\p{L})коп(?!\\p{L})|分(?=/)", " cent "),
          Map.entry("[€$£¥₹₩₺₽元円]|(?<!\\p{L})(Ft|Kč|руб|грн)(?!\\p{L})", " eur "),
          Map.entry("/", " per "),
          Map.entry("[(\\[]", " bracket "),
          Map.entry("[×*]", " x "),
          Map.entry("кВт.?ч|千瓦时|(?<=per )度", " kwh "),
          Map.entry("МВт.?ч|兆瓦时", " mwh "));

  private static final List<Map.Entry<String, String>> SPELLINGS =
      List.of(
          Map.entry(" (pro|je|par|por|pr) ", " per "),
          Map.entry(
              " (kilo ?watts? ?(h|hours?|hrs?|stunden?|heures?)|k ?w (h|hrs?|hours?)|k wh|kwh [rs])"
                  + " ",
              " kwh "),
          Map.entry(
              " (mega ?watts? ?(h|hours?|hrs?|stunden?|heures?)|m ?w (h|hrs?|hours?)|m wh|mwh [rs])"
                  + " ",
              " mwh "),
          Map.entry(" watts? ?(h|hours?) ", " wh "),
          Map.entry(" (" + String.join("|", Vocabulary.CURRENCY) + ")(?= )", " eur"),
          Map.entry(" (" + String.join("|", Vocabulary.CENTS) + ")(?= )", " cent"),
          Map.entry(" (" + String.join("|", Vocabulary.PRICE) + ")(?= )", " price"),
          // Short forms, which are cents only beside their unit of energy.
          Map.entry(
              " ((cts?|rp|gr)(?= (per )?[kmg]?wh )|[cp](?= per [kmg]?wh )|c(?= kwh ))", " cent"),
          Map.entry(" (cts?(?= eur (per )?kwh | $)|(?<=bracket )[cp](?= $))", " cent"),
          Map.entry(" (eur cent|cent (de |d )?eur) ", " cent "),
          Map.entry(" per bracket ", " per "));

  private static final Map<String, Double> MONEY = Map.of("eur", 1.0, "cent", 0.01, "mills", 0.001);
  private static final Map<String, Double> ENERGY =
      Map.of("wh", 1e6, "kwh", 1e3, "mwh", 1.0, "gwh", 1e-3);

  /** Multiples, other denominators, and an unknown word where the money should be. */
  private static final Pattern DOUBT =
      Pattern.compile(
          " (thousands?|millions?|mio|tsd|milli|tenths?|hundredths?|k eur|c eur (per )?kwh|x"
              + " 10+|10+ x|(10+|0 0*1|000) (eur|cent)|per \\d+ [kmg]?wh|per"
              + " (kw|w|gj|mj|mmbtu|therm)|(eur|cent) pu|(eur|cent) per (?![kmg]?wh |mw )\\S+) ");

  static PriceUnit in(String text) {
    String plain = text.substring(0, Math.min(text.length(), 1000));
    for (Map.Entry<String, String> sign : SIGNS) {
      plain = plain.replaceAll(sign.getKey(), sign.getValue());
    }
    String words = HeaderWords.of(plain).spaced();
    for (Map.Entry<String, String> spelling : SPELLINGS) {
      words = words.replaceAll(spelling.getKey(), spelling.getValue());
    }
    double[] money = factors(words, MONEY);
    double[] energy = factors(words, ENERGY);
    boolean strangeMoney = words.matches(".* (?!(eur|cent|mills|price|bracket) )\\S+ per k?wh .*");
    return new PriceUnit(
        Arrays.stream(money).findFirst(),
        Arrays.stream(energy).findFirst(),
        money.length > 1
            || energy.length > 1
            || DOUBT.matcher(words).find()
            || (strangeMoney && money.length > 0));
  }

  private static double[] factors(String words, Map<String, Double> units) {
    return units.entrySet().stream()
        .filter(unit -> words.contains(" " + unit.getKey() + " "))
        .mapToDouble(Map.Entry::getValue)
        .toArray();
  }

  boolean isWhole() {
    return money.isPresent() && perMegawattHour.isPresent();
  }

  boolean isUnsaid() {
    return money.isEmpty() && perMegawattHour.isEmpty();
  }

  /** What both say; in doubt if they disagree. */
  PriceUnit and(PriceUnit other) {
    return new PriceUnit(
        money.isPresent() ? money : other.money,
        perMegawattHour.isPresent() ? perMegawattHour : other.perMegawattHour,
        inDoubt
            || other.inDoubt
            || differ(money, other.money)
            || differ(perMegawattHour, other.perMegawattHour));
  }

  private static boolean differ(OptionalDouble one, OptionalDouble other) {
    return one.isPresent() && other.isPresent() && !one.equals(other);
  }

  /**
   * What makes it a price per MWh, which is the unit where nothing says otherwise. Empty for half a
   * unit such as "per kWh" or "cents", which could be off by a factor of 100 or 1000.
   */
  OptionalDouble factor() {
    boolean usual = money.orElse(1) == 1 && perMegawattHour.orElse(1) == 1;
    return inDoubt || !(isWhole() || usual)
        ? OptionalDouble.empty()
        : OptionalDouble.of(money.orElse(1) * perMegawattHour.orElse(1));
  }
}
