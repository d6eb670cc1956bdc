package ecall.ivs.incident;

import ecall.ivs.time.Dates;
import ecall.msd.Msd;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * An incident as it outlasts a restart. Each duration counts from its trigger.
 *
 * @param dates the date of the trigger
 * @param lastCall when it last dialled or was connected; null if it never has
 * @param timestamp the MSD's, in seconds since 1970; 0 if unknown
 * @param messageId that of the last MSD that was sent, or 0
 * @param lastMsd the last MSD that was made, for its position
 */
public record StoredIncident(
    long id,
    Trigger trigger,
    Mode mode,
    Duration age,
    Dates dates,
    Progress progress,
    Duration stageBegan,
    @Nullable Duration lastCall,
    int attempts,
    long timestamp,
    int messageId,
    @Nullable Msd lastMsd) {}
