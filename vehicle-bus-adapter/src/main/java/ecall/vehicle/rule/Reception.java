package ecall.vehicle.rule;

import ecall.vehicle.can.Frame;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.e2e.E2eCheck;
import java.time.Duration;
import java.util.Optional;

/**
 * Which frames count as a message, and for how long.
 *
 * @param message the message
 * @param idMask the bits of the id that must agree
 * @param freshFor how long a signal's value is used after its frame
 * @param e2e the check that a frame must pass
 */
public record Reception(Message message, int idMask, Duration freshFor, Optional<E2eCheck> e2e) {
  /** The exact id and no E2E check; fresh for three cycles, and for 1.5 s at least. */
  public static Reception of(Message message) {
    Duration freshFor = Duration.ofMillis(Math.max(1500, 3 * message.cycleTime().toMillis()));
    return new Reception(message, Frame.MAX_EXTENDED_ID, freshFor, Optional.empty());
  }

  /** The same, with that mask. */
  public Reception withIdMask(int mask) {
    return new Reception(message, mask, freshFor, e2e);
  }

  /** The same, fresh for that long. */
  public Reception withFreshFor(Duration duration) {
    return new Reception(message, idMask, duration, e2e);
  }

  /** The same, with that check. */
  public Reception withE2e(E2eCheck check) {
    return new Reception(message, idMask, freshFor, Optional.of(check));
  }

  /** Whether a frame of that id is this message. */
  public boolean matches(int id, boolean extended) {
    return ((id ^ message.id()) & idMask) == 0 && extended == message.extended();
  }
}
