package org.feederbench.internal.feeders.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.Units;
import org.feederbench.internal.feeders.network.Bus;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.scenario.Clock;
import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.feeders.text.YamlTree;

/** Reads {@code generation} and {@code inverters}, which turn a feeder's generators into plants. */
final class GeneratorsReader {
  private final YamlTree root;
  private final boolean followProfile;
  private final boolean curtail;
  private final double kvaRatio;

  GeneratorsReader(YamlTree root, Faults faults) {
    this.root = root;
    followProfile =
        new ScenarioNumbers(root, faults).word("generation", "constant", "pv").equals("pv");
    YamlTree inverters = root.get("inverters");
    faults.check(() -> inverters.withKeys("curtail", "kva_ratio"));
    curtail = faults.or(false, () -> inverters.field("curtail", "false").flag());
    kvaRatio =
        inverters.get("kva_ratio").isEmpty()
            ? PvPlant.NO_KVA
            : faults.or(PvPlant.NO_KVA, () -> inverters.field("kva_ratio").positive());
  }

  /** Adds the plants to the list, and returns the feeder without their power. */
  Feeder extract(Feeder feeder, List<PvPlant> pv) {
    double supplied = feeder.buses().stream().mapToDouble(bus -> bus.generation().p()).sum();
    if (supplied != 0 && root.get("generation").isEmpty()) {
      Notes.add(
          feeder.name(),
          "its generators supply "
              + Units.plain(Units.toKilo(supplied))
              + " kW day and night; with 'generation: pv' they follow the PV profile");
    }
    boolean controlled = curtail || kvaRatio < PvPlant.NO_KVA;
    if (!followProfile && !controlled) {
      return feeder;
    }
    int before = pv.size();
    List<Bus> buses = new ArrayList<>();
    for (Bus bus : feeder.buses()) {
      Power own = controlled ? bus.generation().plus(bus.storage().times(-1)) : bus.generation();
      Power taken = Power.NONE;
      if (own.p() > 0) {
        PvPlant plant =
            new PvPlant(buses.size(), own.p(), curtail, kvaRatio * own.p(), !followProfile);
        pv.add(plant);
        taken = new Power(own.p(), plant.hasKva() ? own.q() : 0);
      }
      if (taken.q() != 0) {
        Notes.add(
            feeder.name(),
            "with inverters.kva_ratio the controller sets its generators' reactive power, in place"
                + " of the values in the file");
      }
      buses.add(bus.withGeneration(bus.generation().plus(taken.times(-1))));
    }
    if (controlled && pv.size() == before) {
      Notes.add(
          feeder.name(),
          "it has no static generator that supplies power, so 'inverters' has no effect; a plant"
              + " under 'pv' takes curtail and kva itself");
    }
    return feeder.withBuses(buses);
  }

  /** Refuses a plant that can't be curtailed, and has more power than its inverter can pass. */
  void checkInverters(Scenario scenario, Faults faults) {
    int sunniest =
        IntStream.range(0, scenario.clock().referenceSteps())
            .boxed()
            .max(Comparator.comparingDouble(scenario::pvFactor))
            .orElse(0);
    double sun = scenario.pvFactor(sunniest);
    List<YamlTree> listed = root.get("pv").items();
    for (int i = 0; i < scenario.pv().size(); i++) {
      PvPlant plant = scenario.pv().get(i);
      if (!plant.curtail() && plant.clipped(sun) > Clock.NOISE * plant.kva()) {
        YamlTree key =
            i < listed.size() ? listed.get(i).get("kva") : root.get("inverters").get("kva_ratio");
        faults.add(
            key.error(
                "the plant at bus "
                    + scenario.feeder().busName(plant.bus())
                    + " has "
                    + Units.plain(Units.toKilo(plant.available(sun)))
                    + " kW at hour "
                    + Units.plain(scenario.clock().hours(sunniest))
                    + ", more than its inverter's "
                    + Units.plain(Units.toKilo(plant.kva()))
                    + " kVA; raise that, or add curtail: true"));
        if (i >= listed.size()) {
          return; // One ratio holds for all the file's generators.
        }
      }
    }
  }
}
