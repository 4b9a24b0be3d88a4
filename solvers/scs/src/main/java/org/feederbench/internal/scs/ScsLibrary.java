package org.feederbench.internal.scs;

import java.util.Optional;
import org.feederbench.internal.natives.Arena;
import org.feederbench.internal.natives.SharedLibrary;
import org.feederbench.internal.natives.Struct;

/** SCS 3.3.1 with 32-bit indices; the layouts follow scs.h, and differ in other versions. */
final class ScsLibrary {
  static final String VERSION = "3.3.1";

  static final Struct.Layout MATRIX = new Struct.Layout().pointers("x i p").ints("m n");
  static final Struct.Layout DATA = new Struct.Layout().ints("m n").pointers("A P b c");
  static final Struct.Layout SOLUTION = new Struct.Layout().pointers("x y s");

  // The rest is for other cones, and stays 0.
  static final Struct.Layout CONE =
      new Struct.Layout()
          .ints("z l")
          .pointers("bu bl")
          .ints("bsize")
          .pointers("q")
          .ints("qsize")
          .skip(256);

  static final Struct.Layout INFO =
      new Struct.Layout()
          .ints("iter")
          .skip(2 * 128)
          .ints("status_val scale_updates")
          .doubles("pobj")
          .skip(512);

  static final Struct.Layout SETTINGS =
      new Struct.Layout()
          .ints("normalize")
          .doubles("scale")
          .ints("adaptive_scale adaptive_diag_scale")
          .doubles("rho_x")
          .ints("max_iters")
          .doubles("eps_abs eps_rel eps_infeas alpha time_limit_secs")
          .ints(
              "verbose warm_start acceleration_lookback acceleration_interval acceleration_type_1")
          .doubles("acceleration_regularization acceleration_relaxation")
          // Two file names, and room for a 64-bit build to show itself without overrunning.
          .skip(128);

  static final SharedLibrary SCS =
      SharedLibrary.load(
          "scs",
          SharedLibrary.inCache("scs", VERSION),
          "run scripts/setup-solvers, or ",
          library -> {
            String found = library.getFunction("scs_version").invokeString(new Object[0], false);
            if (!found.equals(VERSION)) {
              return Optional.of("is SCS " + found + ", not " + VERSION);
            }
            try (Arena arena = new Arena()) {
              Struct settings = SETTINGS.allocate(arena);
              library
                  .getFunction("scs_set_default_settings")
                  .invokeVoid(new Object[] {settings.address()});
              boolean expected =
                  settings.number("max_iters") == 100_000 && settings.number("alpha") == 1.5;
              return expected ? Optional.empty() : Optional.of("was built with DLONG or SFLOAT");
            }
          });

  private ScsLibrary() {}
}
