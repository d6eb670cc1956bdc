package ecall.ivs.line;

/** What the line asks of the module. Each answer comes later, through {@link Events}. */
public interface Phone {
  /** How the module replied to a dial, to the answering of a ring, or to an update. */
  enum Reply {
    TAKEN,
    /** It does not take that command: {@code ERROR}, not supported, wrong parameters. */
    NOT_SUPPORTED,
    /** It cannot call just now: a busy SIM, no network, {@code BUSY} or {@code NO ANSWER}. */
    NOT_NOW,
    /** It tried, and said {@code NO CARRIER}. The cause is still to be asked for. */
    FAILED,
    /** It said nothing, and may have done it all the same. */
    SILENCE,
    /** The dial itself was never written, because a step before it got no answer. */
    NOT_SENT
  }

  /** What the module reports. Each time is the running time in milliseconds. */
  interface Events {
    /** The module takes commands; {@code restarted} if it seems to have forgotten its calls. */
    void moduleReady(boolean restarted, long nowMs);

    /** It is absent, silent or restarting. No answer that is outstanding will come. */
    void moduleLost(long nowMs);

    /** It has registered with a network. */
    void networkFound(long nowMs);

    /** It was registered, and no longer is. */
    void networkLost(long nowMs);

    void ringing(long nowMs);

    /** {@code NO CARRIER} or the like, which may also be about a data session. */
    void carrierLost(long nowMs);

    /** The PSAP asks for an MSD, or pulls the one that the module holds. */
    void msdRequested(long nowMs);

    /** The PSAP has asked for an MSD, and the module answers by itself. */
    void msdRequestServed(long nowMs);

    void transferred(Transfer result, long nowMs);

    /** The PSAP asks the unit to hang up. */
    void clearDownRequested(long nowMs);

    /** The reply to {@link Phone#dial} or {@link Phone#answer}, with the module's error if any. */
    void dialAnswered(Reply reply, String detail, long nowMs);

    void updateAnswered(Reply reply, long nowMs);

    void listed(Listing listing, long nowMs);

    void causeTold(Cause cause, long nowMs);
  }

  Capabilities capabilities();

  /** False only if the module is known to be registered with no network. */
  boolean registered();

  /** False only if the SIM is known to be absent or locked. */
  boolean hasUsableSim();

  /** Whether the number is one of the emergency numbers in force now. */
  boolean isEmergencyNumber(String number);

  void dial(Dial dial);

  void answer();

  /** Gives the module a new MSD. Outside a call, only for a module that holds its MSD. */
  void update(CallType type, byte[] msd);

  /** Takes back the update. False if it has been written. */
  boolean withdrawUpdate();

  /** Hangs up, also during a dial, and then surveys. */
  void hangUp();

  /** Lists the calls when the port is free. It replaces a listing that is outstanding. */
  void poll();

  /** Lists the calls at once, with the type of an eCall. It also replaces one outstanding. */
  void survey();

  void askCause();

  /** Drops every request that is not yet written, and the answers to those that are. */
  void forget();

  /** Restarts a module that does not obey. */
  void reset();

  /** Tells the side features that an emergency dial did not get through. */
  void emergencyDialFailed();
}
