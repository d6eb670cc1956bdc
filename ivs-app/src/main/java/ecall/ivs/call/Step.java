package ecall.ivs.call;

import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Transfer;

/** One thing that happened in an incident, for the log and the fleet. */
public sealed interface Step {
  /** The incident began; or a crash joined a manual one, and then this comes a second time. */
  record Triggered(Trigger trigger, Mode mode) implements Step {}

  /** The unit started again in the middle of the incident. */
  record Resumed() implements Step {}

  /** A dial went to the module. Attempts count from 1, and each has up to three routes. */
  record Dialled(int attempt, Route route, CallType type) implements Step {}

  /** The module took an MSD. These are its octets, exactly as sent. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record MsdSent(byte[] octets) implements Step {}

  /** The module told how an in-band transfer went. */
  record Transferred(Transfer result) implements Step {}

  /** The call is active. */
  record Connected() implements Step {}

  /** An incoming call within T9 was answered. */
  record CalledBack() implements Step {}

  /** A call or an attempt is over. The cause is that of TS 24.008, or -1 if none is known. */
  record Ended(Ending ending, int cause) implements Step {}

  /** The three steps of getting through, in order. */
  enum Route {
    ECALL_WITH_MSD,
    ECALL,
    VOICE
  }

  /** Why a call, or the trying, ended. */
  enum Ending {
    CLEARED_DOWN,
    DROPPED,
    NOT_CONNECTED,
    T2_EXPIRED,
    CANCELLED,
    OUTRANKED,
    GAVE_UP
  }
}
