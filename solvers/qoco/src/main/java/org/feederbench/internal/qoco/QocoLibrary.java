package org.feederbench.internal.qoco;

import java.util.Map;
import java.util.Optional;
import org.feederbench.internal.natives.Arena;
import org.feederbench.internal.natives.SharedLibrary;
import org.feederbench.internal.natives.Struct;

/** QOCO 0.3.2 with 32-bit indices. Its layouts change from release to release. */
final class QocoLibrary {
  static final String VERSION = "0.3.2";

  static final Struct.Layout MATRIX = new Struct.Layout().ints("m n nnz").pointers("i p x");

  static final int SOLVER_BYTES = 256;
  static final Struct.Layout SOLVER =
      new Struct.Layout().pointers("settings work linsys linsys_data sol");

  static final Struct.Layout SOLUTION = new Struct.Layout().pointers("x s y z").ints("iters");

  static final Struct.Layout SETTINGS =
      new Struct.Layout()
          .ints("max_iters ruiz_iters max_ir_iters")
          .doubles("ir_tol kkt_static_reg_P kkt_static_reg_A kkt_static_reg_G kkt_dynamic_reg")
          .doubles("abstol reltol abstol_inacc reltol_inacc")
          .bytes("verbose")
          // Room for another version to show itself without overrunning.
          .skip(256);

  private static final Map<String, Double> DEFAULTS =
      Map.of(
          "max_iters",
          200.0,
          "max_ir_iters",
          5.0,
          "ir_tol",
          1e-6,
          "kkt_static_reg_G",
          1e-13,
          "kkt_dynamic_reg",
          1e-11,
          "abstol",
          1e-7,
          "reltol_inacc",
          1e-5);

  // QOCO doesn't report its version, so its default settings stand in for it.
  static final SharedLibrary QOCO =
      SharedLibrary.load(
          "qoco",
          SharedLibrary.inCache("qoco", VERSION),
          "run scripts/setup-solvers, or ",
          library -> {
            try (Arena arena = new Arena()) {
              Struct settings = SETTINGS.allocate(arena);
              library
                  .getFunction("set_default_settings")
                  .invokeVoid(new Object[] {settings.address()});
              boolean expected =
                  DEFAULTS.entrySet().stream()
                      .allMatch(entry -> settings.number(entry.getKey()) == entry.getValue());
              return expected
                  ? Optional.empty()
                  : Optional.of("doesn't have the settings of QOCO " + VERSION);
            }
          });

  private QocoLibrary() {}
}
