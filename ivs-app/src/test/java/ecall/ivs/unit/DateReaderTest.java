package ecall.ivs.unit;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.time.Dates;
import ecall.ivs.time.Uptime;
import ecall.ivs.time.Utc;
import ecall.ivs.time.Utc.Source;
import ecall.vehicle.gnss.GnssSnapshot;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class DateReaderTest {
  private static final long TODAY = 1_797_811_200_000L;
  private static final long TWO_DAYS = 172_800_000;

  private final DateReader reader = new DateReader();

  private Utc read(long nowMs, long systemMs, long fixAgeMs, long latestMs, Long confirmedMs) {
    var fix =
        new GnssSnapshot(
            Optional.empty(),
            false,
            List.of(),
            OptionalDouble.empty(),
            OptionalLong.of(fixAgeMs),
            OptionalLong.of(latestMs),
            confirmedMs == null ? OptionalLong.empty() : OptionalLong.of(confirmedMs),
            0);
    return reader.read(fix, systemMs, new Uptime(nowMs)).gnss();
  }

  @Test
  void aSystemClockThatWasNeverSetGivesNoDate() {
    assertThat(reader.read(GnssSnapshot.NONE, 5_000, new Uptime(0))).isEqualTo(Dates.NONE);
    assertThat(reader.read(GnssSnapshot.NONE, TODAY, new Uptime(0)).best())
        .isEqualTo(new Utc(TODAY, Source.SYSTEM_CLOCK));
  }

  @Test
  void aDateIsConfirmedAlsoInATunnelButNotByOneFixOrWhileOneDisputesIt() {
    assertThat(read(0, TODAY, 0, TODAY, null)).isEqualTo(new Utc(TODAY, Source.GNSS_UNCONFIRMED));
    assertThat(read(0, TODAY, 600_000, TODAY, TODAY)).isEqualTo(new Utc(TODAY, Source.GNSS));
    assertThat(read(0, TODAY, 0, TODAY + TWO_DAYS, TODAY))
        .isEqualTo(new Utc(TODAY, Source.GNSS_UNCONFIRMED));
  }

  @Test
  void afterAPauseThatTheRunningTimeMissedOnlyNewFixesConfirmADate() {
    read(0, TODAY, 0, TODAY, TODAY);
    long later = TODAY + TWO_DAYS;
    assertThat(read(1_000, later, 1_000, TODAY, TODAY).isConfirmed()).isFalse();
    assertThat(read(61_000, later + 60_000, 61_000, TODAY, TODAY).isConfirmed()).isFalse();
    assertThat(read(62_000, later + 61_000, 0, later, later))
        .isEqualTo(new Utc(later, Source.GNSS));
  }
}
