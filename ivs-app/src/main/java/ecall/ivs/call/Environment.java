package ecall.ivs.call;

import ecall.ivs.time.Dates;
import ecall.msd.Msd;

/** What the controller may ask about the vehicle and the world. No method waits. */
public interface Environment {
  /** An MSD with all that is known of the vehicle now; for a crash, with its additional data. */
  Msd observe(boolean crash);

  Dates today();

  /** Whether an event would reach the fleet's broker now. */
  boolean fleetOnline();

  /** An odd number that no other incident has. */
  long newIncidentId();
}
