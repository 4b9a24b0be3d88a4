package org.feederbench.internal.feeders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.PowerFlow;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.scenario.Warnings;
import org.feederbench.internal.feeders.text.YamlTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged files, from a seed: each gives a result or a message, and never a stack trace. */
@Tag("slow")
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 400);
  private static final List<String> PIECES =
      List.of(
          ("~0~-1~1e308~1e-320~99999999999~NaN~Inf~null~true~\"~'~[~]~[]~{~}~{}~(~)~:~,~;~\n"
               + "~ ~\t~%~%{~...~*~/0~\\~end~1,234~24:00~31.02.2024~9999-12-31~é~\0~&a~*a~|~-~1~2~3~=~if"
               + " ~UTC~+14:30~kWh~<~>")
              .split("~"));
  private static final Map<String, String> FILES =
      Map.of(
          "c.m",
              """
              function mpc = c
              mpc.version = '2'; mpc.baseMVA = 50/5; mpc.bus_name = {'a'; 'b'};
              mpc.bus = [1 3 0 0 0 0 1 1 0 12; 2 1 100 50 0 0.1 1 1 0 12 % load
                3 1 2^5 -sqrt(4) 0 0 1 1 0 12];
              mpc.gen = [1 0 0 9 -9 1.02 1 1];
              mpc.branch = [1 2 0.01 0.02 0.001 0 0 0 0 0 1; 3 2 0.01 0.02 0 0 0 0 1.025 0 1];
              [PQ, PV, REF, NONE, BUS_I, ...
                BUS_TYPE, PD, QD] = idx_bus;
              for k = 1:2, cost(k) = numel('a'); end; mpc.bus(:, 9) = zeros(3, 1);
              mpc.bus(2:end, [PD QD]') = mpc.bus(2:end, [PD, QD]) ./ 1e3;
              """,
          "n.json",
              "{\"_class\": \"pandapowerNet\", \"_object\": {\"f_hz\": 50"
                  + frame("bus", "vn_kv", "[20,true],[20,true],[0.4,true]")
                  + frame("ext_grid", "bus vm_pu", "[0,1,true]")
                  + frame("load", "bus p_mw q_mvar scaling", "[2,0.1,0,1,true]")
                  + frame(
                      "line",
                      "from_bus to_bus length_km r_ohm_per_km x_ohm_per_km c_nf_per_km",
                      "[0,1,1,0.2,0.1,200,true],[1,0,1,0.2,0.1,200,true]")
                  + frame(
                      "asymmetric_load",
                      "bus p_a_mw p_b_mw p_c_mw q_a_mvar q_b_mvar q_c_mvar",
                      "[2,0.01,0,0,0,0,0,true]")
                  + frame("sgen", "bus p_mw q_mvar max_p_mw", "[2,0.1,0,0.05,true]")
                  + ",\"user_pf_options\": {\"enforce_p_lims\": true}"
                  + frame("switch", "bus element et closed", "[0,1,\\\"l\\\",false,true]")
                  + frame(
                      "trafo",
                      "hv_bus lv_bus sn_mva vn_hv_kv vn_lv_kv vk_percent vkr_percent pfe_kw"
                          + " i0_percent tap_side tap_pos tap_neutral tap_step_percent",
                      "[1,2,0.4,20,0.4,6,1,1,0.3,\\\"hv\\\",1,0,2.5,true]")
                  + "}}",
          "s.yaml",
              """
              format: 1
              feeder: f
              start: 2024-10-27 01:00
              time_zone: Europe/Berlin
              duration_hours: 2
              horizon_hours: 0:30
              profiles: p.csv
              requests: r.csv
              series: {price: {file: t.csv, column: price, gaps: interpolate, repeat_hours: 4, where: {zone: A}}}
              charging: {file: e.csv, columns: {energy: kwh, arrival: [day, at]}, buses: [b], seed: 2}
              batteries: [{bus: b, kw: 1, kwh: 2}]
              voltage: {substation: 1.01}
              """,
          "f/buses.csv", "bus,base_kv,p_kw,q_kvar\na,10,0,0\nb,10,100,50\n",
          "f/lines.csv", "Lines\nfrom;to;r_ohm;x_ohm\na;b;0,5;1\n",
          "p.csv", "hour,load\n0:00,1\n12:00,0.5\n",
          "r.csv",
              "id,kind,bus,arrival_h,power_kw,departure_h,energy_kwh,duration_h,max_delay_h,shape\n"
                  + "x,shapeable,b,1,5,3,2,,,\n"
                  + "y,deferrable,b,1,5,,,1:30,1,1|0.5\n",
          "t.csv",
              "time;zone;price\n"
                  + "27.10.2024 01:00;A;1,5\n"
                  + "27.10.2024 02:00;A;-\n"
                  + "27.10.2024 02:00;A;1.022,27\n"
                  + "27.10.2024 04:00;A;-3\n",
          "e.csv", "id,day,at,departure,kwh\nq,27 Oct 2024,1:10 AM,2024-10-27T03:30:00+01:00,4\n");

  @TempDir Path folder;

  /** Other people's layouts. Each is read by the keys in {@link #KEYS}. */
  private static final Map<String, String> LAYOUTS =
      Map.of(
          "ercot.csv",
          """
          DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointPrice,DSTFlag
          11/03/2024,2,3,5,N
          11/03/2024,2,4,6,N
          11/03/2024,2,1,7,Y
          """,
          "units.csv",
          """
          Prices for each hour ending
          time_utc;time;zone;price;currency;unit
          2024-11-03 07:00;2024-11-03 01:00;CST;1,5;USD;ct/kWh
          2024-11-03 08:00;2024-11-03 02:00;CST;20;USD;$/MWh
          """,
          "acn.json",
          """
          {"_meta": {"a": [1]}, "_items": [{"connectionTime": "Sun, 03 Nov 2024 06:40:00 GMT", "kWhDelivered": 1.5,
            "disconnectTime": "Sun Nov 03 2024 09:00:00 GMT-0600 (CST)", "timezone": "America/Chicago", "inputs": [{}]}]}
          """,
          "paper.csv",
          """
          Table 1
          No.,From bus,To bus,R,X,Length,Imax (A),Status,Tap,P,Q
          ,,,(ohm/km),(ohm/km),(m),,,,(kW),(kvar)
          1,1,2,0.5,0.5,300,100,1,1,10,5
          2,2,3,0.5,0.5,300,,closed,1,10,-
          3,1,3,0.5,0.5,300,,0,1,,
          """,
          "spaced.txt",
          "% Case 3\n1-2 0.5 0.5 10\n2-3 0.5 0.5 -\n",
          "periods.csv",
          IntStream.rangeClosed(1, 25)
              .mapToObj(n -> "2024-11-03," + n + ",$" + n + "\n")
              .collect(Collectors.joining("", "day,period,price\n", "Total,,$1\n")),
          "sheet.xml",
          TestWorkbooks.sheet("Prices~time|price~@45599.0625|=1+1:2~@45599.083333333336|3"));

  private static final String PRICES = "feeder: f, series: {price: {repeat_hours: 0.25, file: ";
  private static final Map<String, String> KEYS =
      Map.of(
          "ercot.csv",
          PRICES + "ercot.csv}}",
          "units.csv",
          PRICES + "units.csv, time: time}}",
          "sheet.xml",
          PRICES + "book.xlsx, start: 2024-11-03 01:30}}",
          "acn.json",
          "feeder: f, charging: acn.json",
          "spaced.txt",
          "feeder: {file: spaced.txt, base_kv: 11, power_factor: 0.9, columns: [line, r_ohm, x_ohm,"
              + " s_kva]}",
          "periods.csv",
          PRICES + "periods.csv, time_zone: America/Chicago}}",
          "paper.csv",
          "feeder: {file: paper.csv, base_kv: 11}");

  private static String frame(String name, String columns, String rows) {
    String index =
        IntStream.range(0, rows.split("],").length)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    return ",\n\""
        + name
        + "\": {\"_object\": \"{\\\"columns\\\":[\\\""
        + (columns + " in_service").replace(" ", "\\\",\\\"")
        + "\\\"],\\\"index\\\":["
        + index
        + "],\\\"data\\\":["
        + rows
        + "]}\"}";
  }

  static Stream<String> names() {
    return Stream.concat(FILES.keySet().stream(), LAYOUTS.keySet().stream()).sorted();
  }

  @BeforeEach
  void writeTheCleanFiles() throws IOException {
    Files.createDirectory(folder.resolve("f"));
    Files.writeString(folder.resolve("flat.csv"), "hour,load,price\n0,1,1\n");
    for (String name : names().toList()) {
      Files.writeString(folder.resolve(name), FILES.getOrDefault(name, LAYOUTS.get(name)));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aDamagedFileGivesAResultOrAMessage(String name) throws IOException {
    String clean = Files.readString(folder.resolve(name));
    read(name);
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(clean, random);
      Files.writeString(folder.resolve(name), text);
      try {
        read(name);
      } catch (InputException e) {
        refused++;
      } catch (RuntimeException | StackOverflowError e) {
        throw new AssertionError(e + " on:\n" + text, e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  @Test
  void aDamagedArchiveGivesAResultOrAMessage() throws IOException {
    byte[] clean =
        Files.readAllBytes(
            TestWorkbooks.write(folder.resolve("book.xlsx"), "Sheet1", LAYOUTS.get("sheet.xml")));
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = clean.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Files.write(folder.resolve("book.xlsx"), bytes);
      try {
        Notes.during(unused -> {}, () -> readLayout("sheet.xml"));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  private Scenario readLayout(String name) {
    Path file = folder.resolve("layout.yaml");
    return ScenarioReader.read(
        file,
        YamlTree.of(
            file,
            "{format: 1, profiles: flat.csv, start: '2024-11-03 01:30-05:00', "
                + KEYS.get(name)
                + "}"));
  }

  private void read(String name) throws IOException {
    if (name.equals("sheet.xml")) {
      TestWorkbooks.write(
          folder.resolve("book.xlsx"), "Sheet1", Files.readString(folder.resolve(name)));
    }
    Notes.during(
        unused -> {},
        () -> {
          if (LAYOUTS.containsKey(name)) {
            return readLayout(name);
          }
          if (name.endsWith(".m") || name.endsWith(".json")) {
            Feeder feeder = FeederReader.read(folder.resolve(name).toString());
            return PowerFlow.solve(feeder, 1, new Draws(feeder, 1));
          }
          return Warnings.of(ScenarioReader.read(folder.resolve("s.yaml").toString(), List.of()));
        });
  }

  private static String damage(String clean, Random random) {
    List<String> tokens =
        new ArrayList<>(
            Pattern.compile("(?s)[\\w.]+|.")
                .matcher(clean)
                .results()
                .map(match -> match.group())
                .toList());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(12)) {
        case 0 -> tokens.subList(at + 1, tokens.size()).clear();
        case 1, 2 -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
        case 3, 4 -> tokens.add(at, PIECES.get(random.nextInt(PIECES.size())));
        default -> tokens.set(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return String.join("", tokens);
  }
}
