package ecall.ivs.line;

import ecall.ivs.time.Uptime;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Asks why a call ended. A module may give an earlier call's cause for a second or more, so an
 * answer counts only if it is the same a little later.
 */
final class CauseReader {
  private static final Duration SETTLE = Duration.ofMillis(1_500);
  private static final int MAX_READINGS = 3;

  private final Phone phone;
  private @Nullable Cause latest;
  private int readingsLeft;
  private Uptime askAgainAt = Uptime.NEVER;

  /** Without {@code confirm}, the first answer counts. */
  CauseReader(Phone phone, boolean confirm) {
    this.phone = phone;
    readingsLeft = confirm ? MAX_READINGS : 1;
  }

  /** Returns the cause once it is settled. */
  @Nullable Cause told(Cause cause, Uptime now) {
    boolean repeated = latest != null && cause.sameAs(latest);
    latest = cause;
    if (repeated || --readingsLeft == 0) {
      return cause;
    }
    askAgainAt = now.plus(SETTLE);
    return null;
  }

  /** Settles for the answer so far. If one is on its way, returns null and takes that. */
  @Nullable Cause settleNow() {
    readingsLeft = 1;
    return askAgainAt.isNever() ? null : latest;
  }

  Uptime deadline() {
    return askAgainAt;
  }

  void tick(Uptime now) {
    if (now.hasReached(askAgainAt)) {
      askAgainAt = Uptime.NEVER;
      phone.askCause();
    }
  }
}
