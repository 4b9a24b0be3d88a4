import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.feederbench.api.Feederbench;
import org.feederbench.api.Scenario;
import org.feederbench.api.Simulator;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** A solver of plain cones alone, which bridges turn into one for a mixed-integer problem. */
public class OwnSolver implements Solver {
  private static final Solver IPM = Feederbench.solver("ipm");

  public static void main(String[] arguments) throws IOException {
    // The problem that decides request r5. Its optimum is the delay, in steps.
    Path file = Path.of(arguments.length > 0 ? arguments[0] : "r5.cbf");
    Feederbench.writeProblem(
        Simulator.using(IPM).plugAndPlayProblem(Scenario.read("small"), "r5"), file);
    Problem problem = Feederbench.readProblem(file);

    Solver solver = Feederbench.withBridges(new OwnSolver());
    SolveOptions options = SolveOptions.DEFAULT;
    Solution answer = ResidualChecker.checked(problem, solver.solve(problem, options), options);
    System.out.printf(
        Locale.ROOT, "%s %.3f through %s%n", answer.status(), answer.objective(), answer.bridges());
  }

  @Override
  public String name() {
    return "mine";
  }

  @Override
  public String version() {
    return "1.0";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PLAIN_CONES);
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    // Your algorithm goes here. It meets only the features that it declares.
    return IPM.solve(problem, options);
  }
}
