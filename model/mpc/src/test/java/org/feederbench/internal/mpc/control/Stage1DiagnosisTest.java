package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.formulation.Stage1;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Stage1DiagnosisTest {
  private static final Solver SOLVER = Backends.named("ipm");

  private static Scenario small(String... settings) {
    return ScenarioReader.read("small", List.of(settings));
  }

  private static String diagnosis(Scenario scenario) {
    return Stage1Diagnosis.of(scenario, TestSolvers.checked(SOLVER, scenario));
  }

  private static Status stage1(String... settings) {
    return SOLVER.solve(Stage1.of(small(settings)).problem(), SolveOptions.DEFAULT).status();
  }

  private static String advice(String sentence, String key) {
    Matcher matcher = Pattern.compile(key + " to ([\\d.]*\\d)").matcher(sentence);
    assertThat(matcher.find()).as(sentence).isTrue();
    return matcher.group(1);
  }

  @Test
  void namesTheBusAndHourOfThePowerFlowWhenThereAreNoDevices() {
    Scenario scenario =
        small("feeder=baran33", "load_scale=1", "batteries=[]", "capacitors=[]", "requests=null");
    int peak =
        IntStream.range(0, scenario.clock().referenceSteps())
            .boxed()
            .max(Comparator.comparingDouble(scenario::loadFactor))
            .orElseThrow();
    assertThat(diagnosis(scenario))
        .contains(
            "at best 0.9131 p.u. at bus 18 at hour "
                + Units.plain(scenario.clock().hours(peak))
                + ",",
            "voltage.min to 0.913");
  }

  @Test
  void eachRemedyForALowVoltageWorks() {
    assertThat(stage1("load_scale=3")).isEqualTo(Status.INFEASIBLE);
    String sentence = diagnosis(small("load_scale=3"));
    double min = Double.parseDouble(advice(sentence, "voltage.min"));
    assertThat(stage1("load_scale=3", "voltage.min=" + min)).isEqualTo(Status.OPTIMAL);
    assertThat(stage1("load_scale=3", "voltage.min=" + (min + 0.002))).isEqualTo(Status.INFEASIBLE);
    assertThat(stage1("load_scale=" + advice(sentence, "load_scale"))).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void explainsCollapse() {
    String sentence = diagnosis(small("load_scale=500"));
    assertThat(sentence).contains("can't carry the load at hour 0");
    assertThat(stage1("load_scale=" + advice(sentence, "load_scale"))).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void explainsAHighVoltage() {
    String sentence = diagnosis(small("voltage.substation=1.4"));
    assertThat(sentence).contains("above voltage.max (1.05)");
    assertThat(stage1("voltage.substation=1.4", "voltage.max=" + advice(sentence, "voltage.max")))
        .isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"network=socp", "network=linear"})
  void eachRemedyForAnOverloadWorks(String network) {
    String rating = "ratings={enforce: true, lines: [{from: sub, to: a, max_a: 40}]}";
    assertThat(stage1(rating, network)).isEqualTo(Status.INFEASIBLE);
    String sentence = diagnosis(small(rating, network));
    assertThat(sentence).contains("line sub-a", "of its rating at hour").doesNotContain("voltage");
    double factor =
        Double.parseDouble(advice(sentence.replace("scale by", "scale to"), "ratings.scale"));
    assertThat(stage1(rating, network, "ratings.scale=" + factor)).isEqualTo(Status.OPTIMAL);
    assertThat(stage1(rating, network, "ratings.scale=" + (factor - 0.02)))
        .isEqualTo(Status.INFEASIBLE);
    assertThat(stage1(rating, network, "load_scale=" + advice(sentence, "load_scale")))
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void namesBothWhenVoltagesAndRatingsFail() {
    String rating = "ratings={enforce: true, lines: [{from: sub, to: a, max_a: 150}]}";
    String sentence = diagnosis(small(rating, "load_scale=3"));
    assertThat(sentence).contains("below voltage.min", "line sub-a");
    assertThat(stage1(rating, "load_scale=" + advice(sentence, "load_scale")))
        .isEqualTo(Status.OPTIMAL);
  }
}
