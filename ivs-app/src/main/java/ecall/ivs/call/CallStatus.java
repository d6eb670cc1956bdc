package ecall.ivs.call;

import ecall.ivs.incident.Trigger;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The controller, as people see it.
 *
 * @param failing whether a crash or an SOS is not getting through, or has been given up
 * @param trigger that of the incident in hand; null if there is none
 * @param timers how long each running timer has left
 */
public record CallStatus(
    State state,
    boolean failing,
    @Nullable Trigger trigger,
    int attempt,
    Map<Timer, Duration> timers) {

  /** Where the call stands. */
  public enum State {
    IDLE,
    /** A manual eCall is about to be dialled, unless the button is pressed again. */
    CANCELLABLE,
    /** A call is wanted, and waits for the module or for its next attempt. */
    WAITING,
    DIALLING,
    CONNECTED,
    /** The call is over, and an incoming one would be answered. */
    AWAITING_CALL_BACK
  }
}
