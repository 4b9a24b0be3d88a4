import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.feederbench.api.Campaign;
import org.feederbench.api.CampaignReport;
import org.feederbench.api.CellResult;
import org.feederbench.api.Scenario;

/** Times two solvers on a changed scenario, and saves the files of {@code bench} in a folder. */
public class TimeSolvers {
  public static void main(String[] arguments) throws IOException {
    CampaignReport report =
        Campaign.of(Scenario.read("small").withDurationHours(1))
            .withSolvers("ipm", "ipm-general")
            .withProblems(Campaign.Timed.STAGE2)
            .withQuick(true) // Leave this out for times that you publish.
            .run(Path.of(arguments.length > 0 ? arguments[0] : "timings"));

    for (CellResult cell : report.cells()) {
      System.out.printf(
          Locale.ROOT,
          "%s: %s, solved %d of %d, %.2f ms +- %.2f%n",
          cell.solver(),
          cell.status(),
          cell.solved(),
          cell.instances(),
          cell.meanMillis(),
          cell.ciMillis());
    }
    report.warnings().forEach(System.err::println);
  }
}
