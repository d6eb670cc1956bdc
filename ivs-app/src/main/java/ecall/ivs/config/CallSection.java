package ecall.ivs.config;

import ecall.ivs.config.table.Durations;
import ecall.ivs.config.table.Table;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code [call]}.
 *
 * @param mode null if the file does not tell
 * @param settings in test mode if the file does not tell, so that the rest can still be checked
 */
record CallSection(@Nullable Mode mode, CallSettings settings, Duration sosHold) {
  private static final Duration SHORTEST = Duration.ofMillis(100);
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final Duration HALF_MINUTE = Duration.ofSeconds(30);
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration LONGEST = CallSettings.MAX_ERASE_AFTER;

  static CallSection read(Table root) {
    Table call =
        root.table("call")
            .allow(
                "mode",
                "sos_hold",
                "sos_cancel",
                "retry_interval",
                "retry_window",
                "slow_retry_interval",
                "redial_window",
                "t2",
                "t9",
                "erase_after",
                "test_number");
    call.require("mode", "write \"test\", or \"live\" to reach the emergency services");
    String name = call.choice("mode", List.of("test", "live"));
    Mode mode = "live".equals(name) ? Mode.LIVE : Mode.TEST;
    CallSettings usual = CallSettings.defaults(mode);
    CallSettings settings =
        new CallSettings(
            mode,
            call.duration("sos_cancel", Duration.ZERO, HALF_MINUTE, usual.sosCancel()),
            call.duration("retry_interval", SHORTEST, HOUR, usual.retryInterval()),
            call.duration("retry_window", SECOND, LONGEST, usual.retryWindow()),
            call.duration("slow_retry_interval", SHORTEST, HOUR, usual.slowRetryInterval()),
            call.duration("redial_window", Duration.ZERO, LONGEST, usual.redialWindow()),
            call.duration("t2", SECOND, LONGEST, usual.t2()),
            call.duration("t9", Duration.ZERO, LONGEST, usual.t9()),
            call.duration("erase_after", SECOND, LONGEST, usual.eraseAfter()));
    if (mode == Mode.LIVE) {
      warnOfTimers(call, settings);
    }
    return new CallSection(name == null ? null : mode, settings, sosHoldIn(call));
  }

  static Duration sosHoldIn(Table call) {
    return call.duration("sos_hold", Duration.ZERO, HALF_MINUTE, SECOND);
  }

  private static void warnOfTimers(Table call, CallSettings settings) {
    if (settings.t2().compareTo(HOUR) < 0) {
      call.warning("t2", "an emergency call is hung up after " + Durations.format(settings.t2()));
    }
    if (settings.t9().compareTo(HOUR) < 0) {
      call.warning("t9", "a call-back is ignored after " + Durations.format(settings.t9()));
    }
    if (settings.t9().compareTo(HOUR) > 0) {
      call.warning(
          "t9",
          "is above an hour; type approval checks that a call after 63 minutes is not answered");
    }
    if (settings.eraseAfter().compareTo(settings.t2().plus(settings.t9())) < 0) {
      call.warning("erase_after", "is less than t2 and t9 together, and can cut an incident short");
    }
  }
}
