package ecall.ivs.line;

import org.jspecify.annotations.Nullable;

/** What the controller asks of the module. Each answer comes later, through {@link Events}. */
public interface Phone {
  /** How the module answered a dial, an answer or an update. */
  enum Outcome {
    TAKEN,
    REFUSED,
    /** It tried, and said {@code NO CARRIER}, {@code BUSY} or the like. */
    FAILED,
    /** It said nothing, and may have done it all the same. */
    SILENCE,
    /** It said nothing to the loading of the MSD, so the dial itself was not sent. */
    NOT_DIALLED
  }

  /** What the module reports. Times are monotonic. */
  interface Events {
    /** The module takes commands; {@code restarted} if it has forgotten its calls and its MSD. */
    void moduleReady(boolean restarted, long nowMs);

    /** It is absent, silent or restarting. No answer that is outstanding will come. */
    void moduleLost(long nowMs);

    void networkFound(long nowMs);

    void ringing(long nowMs);

    void carrierLost(long nowMs);

    /** The PSAP asks for an MSD, or pulls the one that the module holds. */
    void msdRequested(long nowMs);

    void transferred(Transfer result, long nowMs);

    /** The PSAP asks the unit to hang up. */
    void clearDownRequested(long nowMs);

    /** The answer to a dial or to {@link Phone#answer}. The detail is the module's error. */
    void dialAnswered(Outcome outcome, String detail, long nowMs);

    void updateAnswered(Outcome outcome, long nowMs);

    void listed(Listing listing, long nowMs);

    void causeTold(Cause cause, long nowMs);
  }

  /** Whether the PSAP pulls an MSD that was loaded earlier, and gives no time to make one. */
  boolean preloadsMsd();

  void dialEcall(CallType type, byte @Nullable [] msd, long timeoutMs);

  void dialNumber(String number, long timeoutMs);

  void answer();

  void update(CallType type, byte[] msd);

  /** Takes back the update. False if it has been written. */
  boolean withdrawUpdate();

  /** Hangs up, and then surveys. */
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
