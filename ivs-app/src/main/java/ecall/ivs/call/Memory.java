package ecall.ivs.call;

import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.msd.Msd;
import org.jspecify.annotations.Nullable;

/**
 * What the controller needs to know again after a restart.
 *
 * @param crashLatched the crash signal has been acted on, and has not been seen clear since
 * @param msdHeldFor the incident whose MSD the module may still hold, or 0
 * @param waiting a trigger that has not had its turn on the line
 */
public record Memory(
    boolean crashLatched, long msdHeldFor, @Nullable Stored incident, @Nullable Stored waiting) {
  public static final Memory EMPTY = new Memory(false, 0, null, null);

  /** How far an incident has come. */
  public enum Stage {
    /** It is dialled until a call connects. */
    OWED,
    IN_CALL,
    /** Its call dropped, and it is dialled for a while. */
    REDIAL,
    /** Only a call-back can follow. */
    OVER
  }

  /**
   * An incident. Its times are ages, in milliseconds since its trigger.
   *
   * @param timestamp the MSD's, in seconds
   * @param triggerUtcMs the best knowledge of when the trigger was, or 0
   * @param gnssDated whether that knowledge is from GNSS
   * @param stageAgeMs when the stage began
   * @param lastCallAgeMs when a call was last connected, or -1
   * @param finished the PSAP cleared it down, or T2 ran out: it is not dialled again
   * @param doubtSpent it has had its one redial after an unknown cause
   * @param messageId that of the last MSD that the module took, or 0
   * @param facts the last MSD that was made, for its position
   */
  public record Stored(
      long id,
      Trigger trigger,
      Mode mode,
      long timestamp,
      long triggerUtcMs,
      boolean gnssDated,
      long ageMs,
      Stage stage,
      long stageAgeMs,
      long lastCallAgeMs,
      int attempts,
      int redials,
      boolean finished,
      boolean doubtSpent,
      int messageId,
      @Nullable Msd facts) {}
}
