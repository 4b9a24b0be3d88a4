package org.feederbench.internal.ir.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;
import org.jspecify.annotations.Nullable;

/**
 * Reads a solution in our format or Gurobi's, which is its plain part, or in SCIP's or MIPLIB's.
 */
final class SolutionReader {
  private static final Pattern OBJECTIVE =
      Pattern.compile("(?i)(?:#\\s*objective value\\s*=|objective value:|=obj=)\\s*(\\S+)");
  private static final Pattern SCIP_STATUS = Pattern.compile("solution status:\\s*(.*)");
  private static final Pattern SCIP_COST = Pattern.compile("\\s\\(obj:[^()]*\\)$");

  private final ProblemFile file;
  private final Lines lines;
  private final NamedValues.Names variables;
  private final NamedValues point;
  private final CertificateReader certificate;
  private @Nullable Status status;
  private double objective = Double.NaN;

  /** SCIP and MIPLIB leave out the variables that are 0. */
  private boolean omitsZeros;

  SolutionReader(ProblemFile file, Lines lines) {
    this.file = file;
    this.lines = lines;
    variables = NamedValues.Names.of(file.variables(), "variable");
    point = new NamedValues(variables);
    certificate = new CertificateReader(file, variables, lines);
  }

  Solution read() {
    while (lines.hasNext()) {
      read(SCIP_COST.matcher(Lines.decoded(lines.next("more")).strip()).replaceFirst("").strip());
    }
    Solution answer = withPoint(status == null ? Status.OPTIMAL : status);
    return certificate.finish().map(answer::withCertificate).orElse(answer);
  }

  private void read(String line) {
    Matcher stated = OBJECTIVE.matcher(line);
    Matcher scip = SCIP_STATUS.matcher(line);
    if (variables.opens(line)) {
      point.add(line, lines);
    } else if (line.startsWith(SolutionWriter.MARK)) {
      String[] parts = line.substring(SolutionWriter.MARK.length()).strip().split("\\s+", 2);
      readMarked(parts[0], parts.length > 1 ? parts[1] : "");
    } else if (stated.matches()) {
      objective = lines.number(stated.group(1));
      omitsZeros |= !line.startsWith("#");
    } else if (scip.matches()) {
      setStatus(scipStatus(scip.group(1)));
    } else if (line.equals("=infeas=")) {
      setStatus(Status.INFEASIBLE);
    } else if (!line.startsWith("#") && !line.equals("no solution available")) {
      point.add(line, lines);
    }
  }

  private void readMarked(String keyword, String rest) {
    if (keyword.equals("format")) {
      if (!rest.equals(SolutionWriter.FORMAT)) {
        throw lines.error(
            "this version of feederbench reads format "
                + SolutionWriter.FORMAT
                + ", not '"
                + Lines.shorten(rest)
                + "'");
      }
    } else if (keyword.equals("status")) {
      setStatus(
          Stream.of(Status.values())
              .filter(each -> each.label().equals(rest))
              .findFirst()
              .orElseThrow(
                  () ->
                      lines.error(
                          "'"
                              + Lines.shorten(rest)
                              + "' is not a status; write optimal, infeasible or unbounded")));
    } else {
      certificate.add(keyword, rest);
    }
  }

  private void setStatus(Status stated) {
    if (status != null) {
      throw lines.error("the status is repeated");
    }
    status = stated;
  }

  private static Status scipStatus(String words) {
    return switch (words) {
      case "optimal solution found" -> Status.OPTIMAL;
      case "infeasible" -> Status.INFEASIBLE;
      case "unbounded" -> Status.UNBOUNDED;
      case "infeasible or unbounded" -> Status.INFEASIBLE_OR_UNBOUNDED;
      case "time limit reached" -> Status.TIME_LIMIT;
      default -> Status.INACCURATE;
    };
  }

  private Solution withPoint(Status claimed) {
    if (point.given.isEmpty() && claimed != Status.OPTIMAL && !omitsZeros) {
      return Solution.withoutPoint(claimed, "");
    }
    int missing = point.values.length - point.given.cardinality();
    if (missing > 0 && !omitsZeros) {
      throw lines.errorInWhole(
          "there is no value for the variable '"
              + Lines.shorten(file.variables().get(point.given.nextClearBit(0)))
              + "'"
              + (missing > 1 ? ", nor for " + (missing - 1) + " more" : "")
              + "; list every variable, or begin with '=obj= VALUE' as MIPLIB does to say that the"
              + " rest are 0");
    }
    return Solution.at(
        claimed,
        point.values,
        Double.isNaN(objective) ? file.problem().objective().valueAt(point.values) : objective);
  }
}
