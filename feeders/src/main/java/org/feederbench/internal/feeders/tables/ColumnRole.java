package org.feederbench.internal.feeders.tables;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feederbench.internal.feeders.text.HeaderWords;
import org.feederbench.internal.feeders.text.Vocabulary;

/**
 * The columns of feeder tables, under their usual names. A name is matched in lower case, without
 * spaces, punctuation and filler, and may end in a unit.
 */
enum ColumnRole {
  FROM(
      "from",
      "from|f|fb|fbus|fnode|frombus|fromnode|send|sending(end)?|se|start(ing)?|initial|origin|source|parent|upstream|i|1|von|de|desde|origen|(首端?|起始|始端)节点|首端|起点",
      Filler.END,
      ""),
  TO(
      "to",
      "to|t|tb|tbus|tnode|tobus|tonode|recv?|receiv(e|ing)(end)?|recieving(end)?|re|end(ing)?|final|destination|target|sink|child|downstream|j|2|nach|para|hasta|destino|(末端?|终止|终端)节点|末端|终点",
      Filler.END,
      ""),
  /** Both ends in one cell, as in 1-2, where they have no columns of their own. */
  ENDS("", "fromto|line|branch|section", Filler.END, ""),
  R(
      "r_ohm",
      "r|rij|r1|brr|res|resistance(r|rij)?|rresistance|resistencia|(支路)?电阻r?",
      Filler.LINE,
      Unit.IMPEDANCE),
  X(
      "x_ohm",
      "x|xij|x1|xl|brx|reac|reactance(x|xij)?|xreactance|reactancia|reatancia|(支路)?电抗x?",
      Filler.LINE,
      Unit.IMPEDANCE),
  /** Without the filler, "Bus" would be B in µS. */
  B("b", "b|bij|bc|bsh|brb|susceptance|charging", Filler.LINE + " bus", "pu|s|[uμ]s"),
  LENGTH("length_km", "length|len|l|distance", Filler.LINE, Unit.LENGTH),
  RATING(
      "max_a",
      "max|maxi|imax|maxcurrent|ampacity|rating|ratea|ratedcurrent|currentlimit|limit|capacity|smax|thermallimit",
      Filler.LINE,
      "a|amps?|ka|kva|mva"),
  CLOSED(
      "status",
      "(status|brstatus|state|switch(status|state)?)(01|10|onoff|1(closed?|on)(0(open|off))?)?|(in)?service|(is)?closed|active|enabled|connected",
      Filler.LINE,
      ""),
  OPEN("open", "(is|normally)?open|(is)?tie(switch)?|outofservice|disabled", Filler.LINE, ""),
  BUS(
      "bus",
      "(bus|buses|node|nodes|barra|nodo|knoten|节点)(i|no|nr|num|number|id|index|编?号)?",
      Filler.NONE,
      ""),
  /** Names the bus where nothing better does. */
  LABEL("bus", "(bus|node)?name|id|no|nr|number|index|i|n", Filler.NONE, ""),
  P(
      "p_kw",
      "(p|pd|pl)j?|pload|(real|active)(p|pd|pl)?|有功(负荷|功率)?p?|(?=[km]w$)",
      Filler.LOAD,
      Unit.REAL),
  Q(
      "q_kvar",
      "(q|qd|ql)j?|qload|reactive(q|qd|ql)?|无功(负荷|功率)?q?|(?=[km]var$)",
      Filler.LOAD,
      Unit.REACTIVE),
  S("s_kva", "(s|sd|sl|sload|apparents?)(?=[km]va$|pu$)|(?=[km]va$)", Filler.LOAD, "[km]va|pu"),
  POWER_FACTOR("pf", "pf|factor|cos(phi|φ|ϕ)", Filler.LOAD, ""),
  GENERATION_P("pg", "pg|pgen|genp|generation(p)?", Filler.NONE, Unit.REAL),
  GENERATION_Q("qg", "qg|qgen|genq|generationq", Filler.NONE, Unit.REACTIVE),
  BASE_KV(
      "base_kv",
      "(base|v|u|vn|un|vnom|vbase|basev|(base|nominal|rated)?voltage(level)?)?kv(base|ll)?",
      Filler.NONE,
      ""),
  VOLTAGE("vm", "vm|v|vset|voltage(magnitude)?", Filler.NONE, "pu"),
  TYPE("type", "(bus|node)?type|tb|(bus)?code|(is)?slack(bus)?", Filler.NONE, ""),

  /** These would change the result, and tables have no place for them: they must be 0. */
  UNMODELLED(
      "",
      "[gb]s|g|gsh|c|capacitance|conductance|[pq]?shunt\\w*|qc|qsh|qinj\\w*|cap(acitors?)?|[iz]ct|const[iz]\\w*|(half|12)b|b2",
      Filler.NONE,
      "pu|s|([uμ]s|[nuμ]f)(per)?(km)?|" + Unit.REACTIVE),
  /** And these must be 1, or 0 for none. */
  FACTOR("", "tap(ratio)?|ratio|parallel|circuits|scaling|pct", Filler.NONE, "pu");

  private static final class Filler {
    static final String NONE = "in";
    static final String END = "bus node nodo barra no nr num number id name index";
    static final String LINE = "line branch series impedance";
    static final String LOAD =
        "load loads demand power at of the in receiving end to bus node nominal peak";
  }

  private static final class Unit {
    static final String LENGTH = "km|m|mi|miles?|ft|feet|kft";
    static final String IMPEDANCE =
        "(in)?(pu|percent|(m|milli)?ohms?((per)?(" + LENGTH + "))?((per)?phase)?)";
    static final String REAL = "[km]?w|pu";
    static final String REACTIVE = "[km]?(var|w)|pu";
  }

  private static final Set<String> LEADING_UNITS = Set.of("ohm", "ohms", "pu");

  /** The name that we write. */
  final String usualName;

  private final Pattern pattern;

  @SuppressWarnings("ImmutableEnumChecker") // Vocabulary.words gives an unmodifiable set.
  private final Set<String> filler;

  ColumnRole(String usualName, String names, String filler, String units) {
    this.usualName = usualName;
    this.filler = Vocabulary.words(filler);
    pattern = Pattern.compile("(?:" + names + ")(?<unit>" + units + ")?");
  }

  /** If a column of this name has this role, the unit in its name, which may be empty. */
  Optional<String> unitIn(HeaderWords name) {
    Matcher match = pattern.matcher(name.without(filler).joined());
    List<String> words = name.without(filler).list();
    if (!match.matches() && words.size() > 1 && LEADING_UNITS.contains(words.get(0))) {
      // Under a heading that spans columns, the unit comes first: "Impedance (ohm)" above "R".
      match = pattern.matcher(String.join("", words.subList(1, words.size())) + words.get(0));
    }
    // A bare 1 or 2 is a number, and "Bus 1" an end of a line.
    return match.matches() && !name.joined().matches("\\d*")
        ? Optional.of(
            Objects.requireNonNullElse(match.group("unit"), "").replaceAll("^in|(per)?phase$", ""))
        : Optional.empty();
  }

  boolean isIn(List<HeaderWords> names) {
    return names.stream().anyMatch(name -> unitIn(name).isPresent());
  }
}
