package org.feederbench.internal.feeders.matpower;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.InputException;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Feeder;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.topology.Branch;
import org.feederbench.internal.feeders.topology.Complex;
import org.feederbench.internal.feeders.topology.ListedNetwork;

/**
 * Reads a MATPOWER case: runs its statements, and takes the tables as MATPOWER's power flow would.
 */
public final class MatpowerCase {
  private static final int PV = 2;
  private static final int REFERENCE = 3;
  private static final int ISOLATED = 4;

  /** A row of a table; its columns count from 1, as in MATPOWER's manual. */
  private record Row(String place, Matrix table, int row) {
    double get(int column, String name) {
      double value = table.get(row, column - 1);
      if (!(Math.abs(value) <= 1e15)) {
        throw error(name + " is " + value + ", not a finite number");
      }
      return value;
    }

    /** For a column that the power flow doesn't need: 0 unless it holds a usable number. */
    double positiveOrZero(int column) {
      double value = column <= table.columns() ? table.get(row, column - 1) : 0;
      return value > 0 && value <= 1e15 ? value : 0;
    }

    String busNumber(int column) {
      double number = get(column, "the bus number");
      if (number != Math.rint(number)) {
        throw error("the bus number " + number + " is not whole");
      }
      return Long.toString((long) number);
    }

    InputException error(String cause) {
      return new InputException(place, cause);
    }
  }

  /** The index is the network's, and negative for an isolated bus. */
  private record Node(Row row, int index, int type) {}

  private final String file;
  private final Map<String, Matrix> fields;
  private final Faults faults = new Faults();
  private final ListedNetwork network;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Set<String> withGenerator = new HashSet<>();

  private MatpowerCase(String file, String text) {
    this.file = file;
    fields = CaseScript.run(file, text);
    network = new ListedNetwork(file, faults);
  }

  public static Feeder read(String name, String file, String text) {
    return new MatpowerCase(file, text).feeder(name);
  }

  private Feeder feeder(String name) {
    Matrix base = field("baseMVA");
    if (base.size() != 1 || !(base.get(0, 0) > 1e-15 && base.get(0, 0) < 1e15)) {
      throw new InputException(file, "baseMVA must be one number above 0");
    }
    if (fields.containsKey("dcline") && field("dcline").size() > 0) {
      faults.add(file, "DC lines are not supported; replace them by loads");
    }
    Limits.check(field("bus").rows(), Limits.BUSES, "buses", file);
    each("bus", 9, this::addBus);
    faults.throwIfAny();
    each("gen", 8, this::addGenerator);
    nodes.forEach(
        (number, node) -> {
          if (node.type == REFERENCE && !withGenerator.contains(number)) {
            faults.check(
                () -> network.addSource(node.index, node.row.get(8, "Vm"), node.row.place));
          }
        });
    each("branch", 11, row -> addBranch(row, base.get(0, 0)));
    network.mergeParallels();
    return network.toFeeder(name);
  }

  private Matrix field(String name) {
    Matrix value = fields.get(name);
    if (value == null) {
      throw new InputException(
          file, "mpc." + name + " is missing; a MATPOWER case has baseMVA, bus, gen and branch");
    }
    return value;
  }

  private void each(String name, int columns, Consumer<Row> reader) {
    Matrix table = field(name);
    if (table.rows() > 0 && table.columns() < columns) {
      throw new InputException(
          file,
          "mpc." + name + " has " + table.columns() + " columns, and needs at least " + columns);
    }
    Limits.check(table.rows(), Limits.ELEMENTS, "rows of mpc." + name, file);
    for (int i = 0; i < table.rows(); i++) {
      Row row =
          new Row(
              file
                  + (table.lineOf(i) > 0
                      ? ", line " + table.lineOf(i)
                      : ", row " + (i + 1) + " of mpc." + name),
              table,
              i);
      faults.check(() -> reader.accept(row));
    }
  }

  private void addBus(Row row) {
    String number = row.busNumber(1);
    double type = row.get(2, "the type");
    if (type < 1 || type > ISOLATED || type != Math.rint(type)) {
      throw row.error("the type of bus " + number + " must be 1, 2, 3 or 4");
    }
    if (nodes.containsKey(number)) {
      throw row.error("bus " + number + " is repeated");
    }
    int index = type == ISOLATED ? -1 : network.addBus(number, row.place);
    nodes.put(number, new Node(row, index, (int) type));
    if (index < 0) {
      Notes.add(row.place, "bus " + number + " is marked as isolated, and is left out");
    } else {
      network.setBaseKv(index, row.positiveOrZero(10));
      network.addLoad(index, new Power(row.get(3, "Pd"), row.get(4, "Qd")));
      network.addShunt(index, new Complex(row.get(5, "Gs"), row.get(6, "Bs")).draw());
    }
  }

  private Node node(Row row, int column) {
    Node node = nodes.get(row.busNumber(column));
    if (node == null) {
      throw row.error("bus " + row.busNumber(column) + " is not in mpc.bus");
    }
    return node;
  }

  private void addGenerator(Row row) {
    Node node = node(row, 1);
    withGenerator.add(row.busNumber(1));
    if (row.get(8, "the status") <= 0 || node.type == ISOLATED) {
      return;
    }
    if (node.type == PV) {
      throw row.error(
          "the generator at bus "
              + row.busNumber(1)
              + " controls its voltage (a PV bus), which the model can't; set the bus's type to 1"
              + " to hold it at its Pg and Qg");
    }
    if (node.type == REFERENCE) {
      network.addSource(node.index, row.get(6, "Vg"), row.place);
    } else {
      network.addGeneration(node.index, new Power(row.get(2, "Pg"), row.get(3, "Qg")));
    }
  }

  private void addBranch(Row row, double baseMva) {
    Node from = node(row, 1);
    Node to = node(row, 2);
    if (row.get(11, "the status") == 0 || from.type == ISOLATED || to.type == ISOLATED) {
      return;
    }
    double ratio = row.get(9, "the ratio");
    if (row.get(3, "r") < 0 || ratio < 0) {
      throw row.error("r and the ratio must be 0 or more");
    }
    if (!(row.table.get(row.row, 5) >= 0)) {
      Notes.add(row.place, "RATE_A is not a number of 0 or more, so the branch has no rating");
    }
    Complex series = new Complex(row.get(3, "r") / baseMva, row.get(4, "x") / baseMva);
    Complex half = new Complex(0, row.get(5, "b") * baseMva / 2);
    network.add(
        new Branch(
                row.place,
                "branch " + row.busNumber(1) + "-" + row.busNumber(2),
                from.index,
                to.index,
                series,
                half,
                half,
                ratio == 0 ? 1 : ratio,
                row.get(10, "the angle"))
            .rated(row.positiveOrZero(6)));
  }
}
