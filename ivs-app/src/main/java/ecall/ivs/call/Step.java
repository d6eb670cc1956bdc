package ecall.ivs.call;

import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Transfer;
import ecall.ivs.text.Spelling;

/** One thing that happened in an incident, for its record and for the fleet. */
public sealed interface Step {
  /** The word that {@code ivs fleet watch} and {@code ivs incident} use for it. */
  String name();

  /** The rest, for people. It holds nothing personal. */
  default String detail() {
    return "";
  }

  /** The incident began; or a crash joined its call, and then this comes a second time. */
  record Triggered(Trigger trigger, Mode mode) implements Step {
    @Override
    public String name() {
      return "triggered";
    }

    @Override
    public String detail() {
      return Spelling.of(trigger) + ", in " + Spelling.of(mode) + " mode";
    }
  }

  /** The unit started again in the middle of the incident. */
  record Resumed() implements Step {
    @Override
    public String name() {
      return "resumed";
    }
  }

  /** A dial went to the module. Attempts count from 1, and each can take several routes. */
  record Dialled(int attempt, Route route, CallType type) implements Step {
    @Override
    public String name() {
      return "dialled";
    }

    @Override
    public String detail() {
      return Spelling.of(type) + ", " + Spelling.of(route) + ", attempt " + attempt;
    }
  }

  /** The module took an MSD, or one went to the private service. These are its exact octets. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record MsdSent(byte[] octets) implements Step {
    @Override
    public String name() {
      return "msd-sent";
    }

    @Override
    public String detail() {
      return octets.length + " octets";
    }
  }

  /** The module told how an in-band transfer went. */
  record Transferred(Transfer result) implements Step {
    @Override
    public String name() {
      return "transferred";
    }

    @Override
    public String detail() {
      return Spelling.of(result);
    }
  }

  /** The far end has answered. */
  record Connected() implements Step {
    @Override
    public String name() {
      return "connected";
    }
  }

  /** An incoming call within T9 was answered. */
  record CalledBack() implements Step {
    @Override
    public String name() {
      return "called-back";
    }
  }

  /** A call or an attempt is over. The cause is that of TS 24.008, or -1 if none is known. */
  record Ended(Ending ending, int cause) implements Step {
    @Override
    public String name() {
      return "ended";
    }

    @Override
    public String detail() {
      return Spelling.of(ending) + (cause < 0 ? "" : ", cause " + cause);
    }
  }

  /** The private service is left, or left out, for the 112 eCall. */
  record FellBack(Fallback reason) implements Step {
    @Override
    public String name() {
      return "fell-back";
    }

    @Override
    public String detail() {
      return Spelling.of(reason);
    }
  }

  /** The ways of getting through, in the order in which they are tried. */
  enum Route {
    SERVICE,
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

  /** Why the private service does not get, or does not keep, an incident. */
  enum Fallback {
    LINK_DOWN,
    NO_SIM,
    DIAL_FAILED,
    NOT_ANSWERED,
    DROPPED,
    CLEARED_EARLY,
    RESTARTED,
    SOS_HELD,
    T2_EXPIRED
  }
}
