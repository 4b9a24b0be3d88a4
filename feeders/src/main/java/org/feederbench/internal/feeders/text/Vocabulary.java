package org.feederbench.internal.feeders.text;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words that headers are known to use, in lower case and without accents. A name that is run
 * together, such as {@code HOURENDING}, is split into these.
 */
public final class Vocabulary {
  public static final Set<String> START =
      words(
          "start starts starting started begin begins beginning from hb von anfang beginn debut"
              + " inicio inizio desde fra fran van alku");
  public static final Set<String> END =
      words(
          "end ends ending ended stop stopped finish finished to until till he bis ende fin fine"
              + " hasta til slut slutt tot eind einde loppu koniec final close closing eoi");
  public static final Set<String> HOUR =
      words("hour hours hr he hb stunde heure hora ora uur timme tunti godzina");

  /** They say that a column has dates or times, and no more. */
  public static final Set<String> MOMENT =
      words(
          "date time datetime timestamp stamp dt ts day hour hours at of on local datum zeit"
              + " uhrzeit zeitpunkt zeitstempel heure fecha hora dato tid tijd");

  public static final Set<String> DURATION =
      words("duration dauer duree length stay dwell elapsed");
  public static final Set<String> PRICE =
      words(
          "price prices lmp lbmp rrp spp preis preise strompreis prix pris spotpris elpris precio"
              + " preco prezzo prijs hinta cena");

  /**
   * A price with one of these in its name is only a part of what is paid, or not of electricity.
   */
  public static final Set<String> PRICE_PART =
      words(
          "congestion loss losses component adder ghg tax fee surcharge gas coal oil fuel co carbon"
              + " eua");

  public static final Set<String> LOAD = words("load demand consumption last netzlast verbrauch");
  public static final Set<String> PV = words("pv solar photovoltaic photovoltaik");

  /** A column with one of these in its name labels its rows, even if it holds numbers. */
  public static final Set<String> LABEL = words("id code version flag type");

  /** The name of a column that holds another column's unit. */
  public static final Set<String> UNIT =
      words(
          "unit units uom per einheit maßeinheit masseinheit unite unita unidad unidade enhet"
              + " eenheid yksikko jednostka 单位");

  public static final Set<String> CURRENCY_COLUMN = words("currency wahrung devise valuta moneda");

  public static final Set<String> CURRENCY =
      words(
          "eur euro euros usd dollar dollars gbp pound pounds chf nok sek dkk kr pln zl czk huf ron"
              + " bgn aud cad nzd sgd inr rs jpy yen cny rmb yuan krw brl mxn zar");

  /** A hundredth of a currency. {@code PriceUnit} has the short forms, which need their context. */
  public static final Set<String> CENTS =
      words(
          "cent cents eurocent eurocents centime centimes centimo centimos centesimi centavos pence"
              + " penny gbx rappen ore oere snt grosz groszy paise paisa");

  public static final Set<String> POWER_OR_ENERGY =
      words("w kw mw gw wh kwh mwh gwh va kva mva var kvar mvar");

  /** A row that begins with one of these sums up the others. */
  public static final Set<String> SUMMARY =
      words("total totals sum summe gesamt average avg mean min minimum max maximum");

  /** These matter only for splitting the names that they are in. */
  private static final Set<String> OTHER =
      words(
          "utc gmt cet cest eet eest ept cpt est edt cst cdt mst mdt pst pdt aest bst zone tz"
              + " offset interval intervall period delivery settlement trading point region name"
              + " number no total spot ahead market system marginal value in ct cts percent pu kilo"
              + " mega watt watts energy power peak max maximum rated sum active reactive"
              + " transaction session event charging charge charger station plug plugged out"
              + " connect connection connected disconnect arrival departure delivered consumed"
              + " requested min mins minutes sec secs seconds ms days bus node line branch sending"
              + " receiving base kv ohm ohms status resistance reactance");

  static final Set<String> ALL =
      Stream.of(
              START,
              END,
              HOUR,
              MOMENT,
              DURATION,
              PRICE,
              PRICE_PART,
              LOAD,
              PV,
              LABEL,
              UNIT,
              CURRENCY_COLUMN,
              CURRENCY,
              CENTS,
              POWER_OR_ENERGY,
              OTHER)
          .flatMap(Set::stream)
          .collect(Collectors.toUnmodifiableSet());

  private Vocabulary() {}

  public static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }
}
