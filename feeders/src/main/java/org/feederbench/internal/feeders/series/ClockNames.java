package org.feederbench.internal.feeders.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;

/** The names of clocks in headers, titles and cells. */
final class ClockNames {
  /**
   * Each abbreviation's offset from UTC, which is its meaning beside a time; then the clocks that
   * it may stand for at the head of a column. Markets write CET for a clock with summer time,
   * whereas EST is used both with it and without.
   */
  private static final String ABBREVIATIONS =
      """
      utc Z Z
      gmt Z Z
      zulu Z Z
      wet Z Europe/Lisbon
      west +01:00 Europe/Lisbon
      bst +01:00 Europe/London
      cet +01:00 Europe/Brussels
      cest +02:00 Europe/Brussels
      mez +01:00 Europe/Brussels
      mesz +02:00 Europe/Brussels
      eet +02:00 Europe/Athens
      eest +03:00 Europe/Athens
      est -05:00 -05:00 America/New_York
      edt -04:00 America/New_York
      cst -06:00 -06:00 America/Chicago +08:00
      cdt -05:00 America/Chicago
      mst -07:00 -07:00 America/Denver
      mdt -06:00 America/Denver
      pst -08:00 -08:00 America/Los_Angeles
      pdt -07:00 America/Los_Angeles
      aest +10:00 +10:00 Australia/Sydney
      aedt +11:00 Australia/Sydney
      awst +08:00 +08:00
      nzst +12:00 +12:00 Pacific/Auckland
      nzdt +13:00 Pacific/Auckland
      jst +09:00 +09:00
      kst +09:00 +09:00
      """;

  /** Names that have no one offset, by a pattern on a name's words. */
  private static final Map<String, String> REGIONS =
      Map.of(
          "ept|et|(?<!australian )eastern (prevailing|time)|eastern(?= $)", "America/New_York",
          "cpt|ct|(?<!australian )central (prevailing|time)|central(?= $)", "America/Chicago",
          "mpt|mt|mountain (prevailing|time)|mountain(?= $)", "America/Denver",
          "ppt|pt|pacific (prevailing|time)|pacific(?= $)", "America/Los_Angeles",
          "central europe(an)?|hour dk|time dk", "Europe/Brussels",
          "eastern europe(an)?", "Europe/Athens",
          "uk time|(?:date)?time uk", "Europe/London",
          "nem time", "+10:00",
          "coordinated universal|universal time|greenwich", "Z");

  /** Also ordinary words or other abbreviations, as in "Est. departure". */
  private static final Set<String> ALSO_WORDS = Vocabulary.words("est west wet et ct mt pt");

  private static final Map<String, List<ZoneId>> KNOWN =
      ABBREVIATIONS
          .lines()
          .map(line -> List.of(line.split(" ")))
          .collect(
              Collectors.toMap(
                  line -> line.get(0), line -> line.stream().skip(1).map(ZoneId::of).toList()));

  private static final Map<String, String> CITIES =
      ZoneId.getAvailableZoneIds().stream()
          .filter(
              id -> id.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Pacific|US)/\\w+"))
          .sorted()
          .collect(
              Collectors.toMap(
                  id -> " " + id.toLowerCase(Locale.ROOT).replaceAll("[/_]", " ") + " ",
                  id -> id,
                  (first, second) -> first,
                  TreeMap::new));

  private static final Pattern OFFSET =
      Pattern.compile(
          "(?i)(?:utc|gmt|[(\\[]|^)[ _]?(?<sign>[+−–-]|plus|minus)["
              + " _]?(?<hours>0?\\d|1[0-4])(?::?(?<minutes>00|30|45))?(?![\\d.,])");

  /** Something speaks of a clock, although it may name none that we know. */
  private static final Pattern SOME_CLOCK =
      Pattern.compile(
          "(?<![\\p{L}])(?!END|EST|WEST|WET|OUT|START|NEXT|LAST|FIRST|TEXT|EVENT|SLOT|POINT|UNIT|SPOT|AT|DT|RT)[A-Z]{1,4}T(?![\\p{L}])|(?i:(utc|gmt)["
              + " _]?[+-]?\\d|standard|daylight|summer|winter|sommer|normalzeit|solar time|market"
              + " time|[(\\[](?!local|date|start|end)\\p{L}+ time)");

  /**
   * What a name says of its clock.
   *
   * @param readings the clocks that it may mean; none if we don't know the name
   */
  record Named(String text, List<ZoneId> readings) {}

  private ClockNames() {}

  /** For a pattern. */
  static String abbreviations() {
    return String.join("|", new TreeSet<>(KNOWN.keySet()));
  }

  /** Of an abbreviation that stands beside one time. */
  static Optional<ZoneOffset> offset(String abbreviation) {
    return Optional.ofNullable(KNOWN.get(abbreviation.toLowerCase(Locale.ROOT)))
        .map(zones -> (ZoneOffset) zones.get(0));
  }

  /** Empty if the name doesn't speak of a clock. */
  static Optional<Named> in(String name) {
    List<ZoneId> offsets =
        OFFSET.matcher(name).results().<ZoneId>map(ClockNames::offset).distinct().toList();
    String rest = OFFSET.matcher(name).replaceAll(" ");
    List<List<ZoneId>> names = names(rest);
    if (names.isEmpty() && offsets.size() == 1) {
      return Optional.of(new Named(name, offsets));
    }
    if (names.isEmpty()) {
      return offsets.isEmpty() && !SOME_CLOCK.matcher(rest).find()
          ? Optional.empty()
          : Optional.of(new Named(name, List.of()));
    }
    // EST/EDT is what both may mean, and "CET (UTC+1)" may be either.
    List<ZoneId> readings = new ArrayList<>(names.get(0));
    names.forEach(readings::retainAll);
    if (offsets.size() == 1 && !readings.contains(offsets.get(0))) {
      readings.add(0, offsets.get(0));
    }
    return Optional.of(
        new Named(name, rest.matches("(?i).*(utc|gmt)[ _]?\\d.*") ? List.of() : readings));
  }

  /** Without the words that name a clock. */
  static HeaderWords without(HeaderWords words) {
    return words.without(KNOWN.keySet()).without(Set.of("ept", "cpt", "mpt", "ppt", "dk"));
  }

  private static List<List<ZoneId>> names(String name) {
    HeaderWords words = HeaderWords.of(name);
    String spaced = words.spaced();
    Optional<String> city =
        CITIES.entrySet().stream()
            .filter(id -> spaced.contains(id.getKey()) || namesCity(name, id.getValue()))
            .map(Map.Entry::getValue)
            .max(Comparator.comparing(String::length));
    if (city.isPresent() && !words.has("utc")) {
      return List.of(List.of(ZoneId.of(city.get())));
    }
    List<List<ZoneId>> names = new ArrayList<>();
    city.ifPresent(id -> names.add(List.of(ZoneId.of(id))));
    HeaderWords meant =
        words.without(
            ALSO_WORDS.stream()
                .filter(word -> !isClock(word, name, words))
                .collect(Collectors.toSet()));
    for (String word : meant.list()) {
      List<ZoneId> zones = KNOWN.get(word);
      if (zones != null && !(word.equals("gmt") && meant.has("bst"))) {
        names.add(zones.subList(1, zones.size()));
      }
    }
    REGIONS.forEach(
        (pattern, zone) -> {
          if (Pattern.compile(" (" + pattern + ") ").matcher(meant.spaced()).find()) {
            names.add(List.of(ZoneId.of(zone)));
          }
        });
    return names;
  }

  /** As in "Time (Berlin)" or "Sydney time". */
  private static boolean namesCity(String name, String id) {
    String city = id.substring(id.indexOf('/') + 1).replace('_', ' ').toLowerCase(Locale.ROOT);
    String lower = name.toLowerCase(Locale.ROOT);
    return (lower.contains("(" + city + ")")
            || (" " + lower.replace('(', ' ')).contains(" " + city + " time"))
        && !city.matches("eastern|central|mountain|pacific|west|north|south|act");
  }

  /** It is one if it comes last, or with nothing but words for a time. */
  private static boolean isClock(String word, String name, HeaderWords words) {
    return words.spaced().endsWith(" " + word + " ")
        || name.contains("(" + word.toUpperCase(Locale.ROOT))
        || words.without(Vocabulary.MOMENT).list().equals(List.of(word));
  }

  private static ZoneOffset offset(MatchResult match) {
    int sign = match.group(1).matches("(?i)\\+|plus") ? 1 : -1;
    int minutes = match.group(3) == null ? 0 : Integer.parseInt(match.group(3));
    return ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(match.group(2)), sign * minutes);
  }
}
