package ecall.ivs.unit;

import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.ivs.time.Utc;
import ecall.ivs.time.Utc.Source;
import ecall.vehicle.gnss.GnssSnapshot;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads the date from the receiver and the system clock, and says how credible each is. */
final class DateReader {
  /** 2026-01-01. A system clock from before this software existed has never been set. */
  private static final long EARLIEST_UTC_MS = 1_767_225_600_000L;

  private static final long SAME_MS = 2_000;

  /** How long fixes from before a pause may still be read after it. */
  private static final Duration STALE_FIXES = Duration.ofSeconds(2);

  private @Nullable Long systemLeadMs;
  private @Nullable Uptime steppedAt;

  synchronized Dates read(GnssSnapshot gnss, long systemUtcMs, Uptime now) {
    long leadMs = systemUtcMs - now.ms();
    if (systemLeadMs != null && Math.abs(leadMs - systemLeadMs) > SAME_MS) {
      steppedAt = now;
    }
    systemLeadMs = leadMs;
    return new Dates(
        gnssDate(gnss, now),
        systemUtcMs < EARLIEST_UTC_MS ? null : new Utc(systemUtcMs, Source.SYSTEM_CLOCK));
  }

  private @Nullable Utc gnssDate(GnssSnapshot gnss, Uptime now) {
    if (gnss.utcMs().isEmpty()) {
      return null;
    }
    long latestMs = gnss.utcMs().getAsLong();
    // The step may be a pause that the running time missed. A date from before it is then behind,
    // and would make a new trigger look old as soon as the receiver gives the true one.
    Uptime fixedAt = now.minus(Duration.ofMillis(gnss.fixAgeMs().orElse(0)));
    boolean predatesStep = steppedAt != null && fixedAt.isBefore(steppedAt.plus(STALE_FIXES));
    if (predatesStep || gnss.confirmedUtcMs().isEmpty()) {
      return new Utc(latestMs, Source.GNSS_UNCONFIRMED);
    }
    long confirmedMs = gnss.confirmedUtcMs().getAsLong();
    boolean disputed = Math.abs(latestMs - confirmedMs) > SAME_MS;
    return new Utc(confirmedMs, disputed ? Source.GNSS_UNCONFIRMED : Source.GNSS);
  }
}
