package ecall.ivs.line;

import ecall.ivs.line.CallEnd.Kind;
import ecall.ivs.time.Uptime;
import java.time.Duration;

/** What was seen during a call that bears on its cause, and the meaning of that cause. */
final class Evidence {
  /** A call that went on for this long without a registration did not end for the lack of one. */
  private static final Duration OUTLASTED_LOSS = Duration.ofSeconds(30);

  /** What a failed set-up just before this call left in the module. */
  private final Cause leftBySetUp;

  private boolean awaitsTransfer;
  private Uptime networkLostAt = Uptime.NEVER;

  Evidence(Cause leftBySetUp, boolean awaitsTransfer) {
    this.leftBySetUp = leftBySetUp;
    this.awaitsTransfer = awaitsTransfer;
  }

  boolean awaitsTransfer() {
    return awaitsTransfer;
  }

  void transferReported(Transfer result) {
    awaitsTransfer &= result == Transfer.SYNC_LOST; // The transfer goes on after that.
  }

  void networkLost(Uptime now) {
    networkLostAt = now;
  }

  void networkFound() {
    networkLostAt = Uptime.NEVER;
  }

  Kind afterConnection(Cause cause, Uptime lastUpAt) {
    if (!networkLostAt.isNever() && lastUpAt.isBefore(networkLostAt.plus(OUTLASTED_LOSS))) {
      return Kind.DROPPED;
    }
    boolean mayBeStale = cause.sameAs(leftBySetUp);
    return switch (cause.kind()) {
      case NORMAL_CLEARING -> mayBeStale || awaitsTransfer ? Kind.UNKNOWN : Kind.CLEARED_DOWN;
      case FAILURE -> Kind.DROPPED;
      case UNKNOWN -> Kind.UNKNOWN;
    };
  }

  /** A call that rang at the far end and was not answered was not rejected by the network. */
  static Kind beforeConnection(Cause cause, boolean rang, boolean registered) {
    boolean rangOut = rang && cause.kind() != Cause.Kind.FAILURE;
    return cause.isTemporary() || rangOut || !registered ? Kind.UNAVAILABLE : Kind.REJECTED;
  }
}
