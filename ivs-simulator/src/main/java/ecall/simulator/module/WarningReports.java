package ecall.simulator.module;

import ecall.simulator.at.Interpreter;
import ecall.simulator.network.Country;
import ecall.simulator.network.Warning;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntSupplier;

/** {@code +CPNER} (TS 27.007 8.70). */
final class WarningReports {
  static final long FORGET_AFTER_MS = 3 * 3_600_000L;
  private static final int MAX_REMEMBERED = 4096;

  private record Key(int messageId, int serial, Country network) {}

  private final Interpreter at;
  private final IntSupplier reporting;
  private final Set<Key> seen = new HashSet<>();
  private long lastMs;

  WarningReports(Interpreter at) {
    this.at = at;
    this.reporting = at.commands().setting("+CPNER", 0, 1);
  }

  boolean enabled() {
    return reporting.getAsInt() == 1;
  }

  void received(Warning warning, Country network, long nowMs) {
    if (!enabled()) {
      return;
    }
    if (nowMs - lastMs >= FORGET_AFTER_MS || seen.size() == MAX_REMEMBERED) {
      seen.clear();
    }
    lastMs = nowMs;
    if (seen.add(new Key(warning.messageId(), warning.serial(), network))) {
      at.report(
          String.format(
              Locale.ROOT,
              "+CPNERU: \"%04X\",\"%04X\",\"%04X\"",
              warning.messageId(),
              warning.serial(),
              warning.type()));
    }
  }
}
