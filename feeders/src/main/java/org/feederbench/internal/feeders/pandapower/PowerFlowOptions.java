package org.feederbench.internal.feeders.pandapower;

import java.util.Map;
import java.util.Set;
import org.feederbench.internal.feeders.Faults;
import org.feederbench.internal.feeders.Notes;
import org.feederbench.internal.feeders.network.Power;
import org.feederbench.internal.feeders.text.Vocabulary;

/**
 * The options that a network stores for {@code runpp}. Each is followed, has no effect, or is
 * refused.
 */
final class PowerFlowOptions {
  private static final Set<String> FOLLOWED =
      Vocabulary.words(
          "trafo_model switch_rx_ratio voltage_depend_loads enforce_p_lims enforce_q_lims");

  /** They say how to solve, or what to report, or concern elements that are refused anyway. */
  private static final Set<String> WITHOUT_EFFECT =
      Vocabulary.words(
          "algorithm calculate_voltage_angles check_connectivity copy_constraints_to_ppc delta"
              + " delta_q init init_results init_va_degree init_vm_pu lightsim2grid max_iteration"
              + " numba only_v_results permc_spec recycle tdpf_delay_s tdpf_update_r_theta"
              + " tolerance_mva tolerance_kva trafo3w_losses trafo_loading use_umfpack v_debug"
              + " run_control");

  /** The only value that we can follow. */
  private static final Map<String, String> FIXED =
      Map.of(
          "consider_line_temperature", "false",
          "tdpf", "false",
          "distributed_slack", "false",
          "neglect_open_switch_branches", "false",
          "ac", "true",
          "mode", "pf");

  private PowerFlowOptions() {}

  static void check(PandapowerFile net, Faults faults) {
    PandapowerRow settings = net.settings();
    for (String option : net.options()) {
      String value = settings.text(option);
      String plain = value.equals("0.0") ? "false" : value.equals("1.0") ? "true" : value;
      boolean allowed =
          FIXED.containsKey(option)
              ? value.isEmpty() || plain.equals(FIXED.get(option))
              : option.equals("trafo_model")
                  ? value.matches("t|pi")
                  : FOLLOWED.contains(option) || WITHOUT_EFFECT.contains(option);
      if (!allowed) {
        faults.add(
            settings.file(),
            "the option "
                + option
                + " is not supported"
                + (value.isEmpty() ? "" : " as '" + value + "'")
                + "; remove it from user_pf_options");
      }
    }
  }

  /** A static generator's power before its scaling: within its limits, where the options say so. */
  static Power limited(PandapowerRow sgen, PandapowerRow settings) {
    boolean limitsQ = settings.flag("enforce_q_lims", false);
    if (limitsQ && sgen.flag("reactive_capability_curve", false)) {
      throw sgen.error(
          "enforce_q_lims with a capability curve is not supported; enter min_q_mvar and"
              + " max_q_mvar, and switch the curve off");
    }
    return new Power(
        settings.flag("enforce_p_lims", false) ? clipped(sgen, "p_mw") : sgen.number("p_mw"),
        limitsQ ? clipped(sgen, "q_mvar") : sgen.number("q_mvar"));
  }

  private static double clipped(PandapowerRow sgen, String column) {
    double value = sgen.number(column);
    double least = sgen.limit("min_" + column, Double.NEGATIVE_INFINITY);
    double most = sgen.limit("max_" + column, Double.POSITIVE_INFINITY);
    if (least > most) {
      throw sgen.error("min_" + column + " is above max_" + column);
    }
    double clipped = Math.min(most, Math.max(least, value));
    if (clipped != value) {
      Notes.add(
          sgen.file(),
          "static generators are held to their limits on "
              + column
              + ", as its stored options ask");
    }
    return clipped;
  }
}
