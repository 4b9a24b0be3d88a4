import java.util.Locale;
import org.feederbench.api.AdmissionResult;
import org.feederbench.api.Feederbench;
import org.feederbench.api.Scenario;
import org.feederbench.api.Simulation;
import org.feederbench.api.Simulator;
import org.feederbench.api.StepResult;

/** Changes a scenario, and reads what the controller did: what does a larger battery change? */
public class AddABattery {
  public static void main(String[] arguments) {
    Simulator simulator = Simulator.using(Feederbench.solver("ipm"));
    Scenario small = Scenario.read("small");

    print("as bundled", simulator.simulate(small));
    print("with 1 MW at bus j", simulator.simulate(small.withBattery("j", 1000, 4000, 0.1)));
  }

  private static void print(String name, Simulation run) {
    double lowest = 1;
    for (StepResult step : run.steps()) {
      lowest = Math.min(lowest, step.voltages().get("j"));
    }
    System.out.printf(
        Locale.ROOT,
        "%s: peak %.0f kW, exact at %d of %d steps, bus j at least %.3f p.u.%n",
        name,
        run.figures().peakKw(),
        run.figures().exactSteps(),
        run.figures().steps(),
        lowest);
    for (AdmissionResult admission : run.admissions()) {
      if (admission.decision() != AdmissionResult.Decision.ADMITTED) {
        System.out.println("  " + admission.request().id() + " is " + admission.decision());
      } else if (admission.delayHours() > 0) {
        System.out.println(
            "  " + admission.request().id() + " waits " + admission.delayHours() + " h");
      }
    }
  }
}
