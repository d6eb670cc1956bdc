package ecall.ivs.call;

import ecall.msd.Msd;

/** What the controller may ask about the vehicle and the world. No method waits. */
public interface Surroundings {
  /** An MSD with all that is known of the vehicle now; for a crash, with its additional data. */
  Msd observe(boolean crash, long nowMs);

  /** UTC in milliseconds as GNSS has given it, or 0. */
  long gnssUtcMs(long nowMs);

  /** UTC in milliseconds by the system clock, or 0 if that has plainly never been set. */
  long systemUtcMs();

  /** A number that is not 0, and that no other incident has. */
  long newIncidentId();
}
